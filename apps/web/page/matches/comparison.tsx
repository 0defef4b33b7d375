import type { Area } from "@gridlens/match";
import { overlayMatrix, WHOLE } from "@gridlens/match/internal";
import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { PlacedMatch } from "../../src/search-api.ts";
import { useThumbnail } from "../parts/use-thumbnail.ts";
import { entriesUrl } from "../requests.ts";

const UNIT = { width: 1, height: 1, preserveAspectRatio: "none" };

function Outlined({ url, area = WHOLE, caption }: { url: string | undefined; area?: Area; caption: string }): VNode {
  return (
    <figure>
      <svg class="checker" viewBox="0 0 1 1" role="img" aria-label={caption}>
        <image {...UNIT} href={url} />
        {area.width * area.height < 1 && ["under", "over"].map((line) => <rect key={line} class={line} {...area} />)}
      </svg>
      <figcaption class="muted small">{caption}</figcaption>
    </figure>
  );
}

/** Both pictures with their shared part outlined, and that part of the one laid over the other, with a wipe. */
export function Comparison({ source, match, preview }: { source: string; match: PlacedMatch; preview: string }): VNode {
  const [wipe, setWipe] = useState(50);
  const found = useThumbnail(`${entriesUrl(source, match.entry.id, "thumbnail")}?side=512`) ?? undefined;
  const query = useMemo(() => {
    const png = Uint8Array.from(atob(preview), (letter) => letter.charCodeAt(0));
    return URL.createObjectURL(new Blob([png], { type: "image/png" }));
  }, [preview]);
  useEffect(() => () => URL.revokeObjectURL(query), [query]);
  const { x, y, width, height } = match.inFound ?? WHOLE;
  const layer = { class: "checker", viewBox: `${x} ${y} ${width} ${height}`, preserveAspectRatio: "none" };
  return (
    <div class="match-pair">
      <Outlined url={query} area={match.inQuery} caption="Searched for" />
      <Outlined url={found} area={match.inFound} caption="Found" />
      <figure>
        <svg {...layer} aria-hidden="true">
          <image {...UNIT} href={found} />
        </svg>
        <svg {...layer} aria-hidden="true" style={{ clipPath: `inset(0 ${100 - wipe}% 0 0)` }}>
          <image {...UNIT} href={query} transform={overlayMatrix(match)} />
        </svg>
        <input
          type="range"
          aria-label="Wipe between the two"
          value={wipe}
          onInput={({ currentTarget }) => setWipe(currentTarget.valueAsNumber)}
        />
      </figure>
    </div>
  );
}
