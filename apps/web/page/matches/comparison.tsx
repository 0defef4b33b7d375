import type { Area, MatchRecord } from "@gridlens/match";
import { overlayMatrix, WHOLE } from "@gridlens/match/internal";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useThumbnail } from "../parts/use-thumbnail.ts";
import { entriesUrl } from "../requests.ts";

const UNIT = { width: 1, height: 1, preserveAspectRatio: "none" };

/** The largest box of these proportions within a square. */
function fitted(aspect: number): { width: string; height: string } {
  return { width: `${100 * Math.min(1, aspect)}%`, height: `${100 * Math.min(1, 1 / aspect)}%` };
}

interface OutlinedProps {
  url: string | undefined;
  /** Its width over its height. */
  aspect: number;
  area?: Area;
  caption: string;
}

function Outlined({ url, aspect, area = WHOLE, caption }: OutlinedProps): VNode {
  return (
    <figure>
      <div class="square">
        <svg
          class="checker"
          viewBox="0 0 1 1"
          preserveAspectRatio="none"
          style={fitted(aspect)}
          role="img"
          aria-label={caption}
        >
          <image {...UNIT} href={url} />
          {area.width * area.height < 1 && ["under", "over"].map((line) => <rect key={line} class={line} {...area} />)}
        </svg>
      </div>
      <figcaption class="muted small">{caption}</figcaption>
    </figure>
  );
}

interface Props {
  source: string;
  entry: string;
  match: MatchRecord;
  /** The address of a small copy of what was searched for, and its proportions. */
  preview: string;
  aspect: number;
}

/** Both pictures with their shared part outlined, and that part of the one laid over the other, with a wipe. */
export function Comparison({ source, entry, match, preview: query, aspect }: Props): VNode {
  const [wipe, setWipe] = useState(50);
  const [foundAspect, setFoundAspect] = useState(1);
  const found = useThumbnail(`${entriesUrl(source, entry, "thumbnail")}?side=512`) ?? undefined;
  const { x, y, width, height } = match.inFound ?? WHOLE;
  const layer = { class: "checker", viewBox: `${x} ${y} ${width} ${height}`, preserveAspectRatio: "none" };
  return (
    <div class="match-pair">
      {/* An entry that is an image has no size until it is decoded. */}
      <img
        hidden
        alt=""
        src={found}
        onLoad={({ currentTarget: image }) => setFoundAspect(image.naturalWidth / image.naturalHeight)}
      />
      <Outlined url={query} aspect={aspect} area={match.inQuery} caption="Searched for" />
      <Outlined url={found} aspect={foundAspect} area={match.inFound} caption="Found" />
      <figure>
        <div class="square">
          <div style={fitted((foundAspect * width) / height)}>
            <svg {...layer} aria-hidden="true">
              <image {...UNIT} href={found} />
            </svg>
            <svg {...layer} aria-hidden="true" style={{ clipPath: `inset(0 ${100 - wipe}% 0 0)` }}>
              <image {...UNIT} href={query} transform={overlayMatrix(match)} />
            </svg>
            <span class="wipe-mark" style={{ left: `${wipe}%` }} />
            <input
              type="range"
              aria-label="Wipe between the two"
              value={wipe}
              onInput={({ currentTarget }) => setWipe(currentTarget.valueAsNumber)}
            />
          </div>
        </div>
        <figcaption class="muted small">Searched for on the left, found on the right. Drag the line.</figcaption>
      </figure>
    </div>
  );
}
