// What the command, the report and the page say and draw of a hit.
import type { MatchRecord } from "./hit.ts";
import { WHOLE } from "./parts/area.ts";
import type { MatchKind } from "./parts/shared.ts";
import { TURN } from "./parts/turn.ts";
import { TRANSFORMS } from "./probe.ts";

export const KINDS: Record<MatchKind, string> = {
  copy: "the whole picture",
  "painted-over": "the whole picture, changed in places",
  crop: "a part of the picture",
  inset: "the picture inside a larger one",
  tiled: "the picture, tiled",
  overlap: "a part that both pictures have",
};

export function describeCommon(uploaders: number): string {
  return `The shared part occurs under ${uploaders} uploaders, so it may be a public template or a free texture.`;
}

/** The first few uses, and how many more there are. */
export function describeUses(usedBy: readonly string[], most = 3): string {
  return usedBy.slice(0, most).join("; ") + (usedBy.length > most ? `; and ${usedBy.length - most} more` : "");
}

/** The SVG transform that lays the query on what was found, where each fills the unit square. */
export function overlayMatrix(hit: Pick<MatchRecord, "transform" | "inQuery" | "inFound">): string {
  const { inQuery: from = WHOLE, inFound: to = WHOLE } = hit;
  const turn = TRANSFORMS.indexOf(hit.transform);
  const [swap, flipX, flipY] = [turn & TURN.swap, turn & TURN.flipX, turn & TURN.flipY];
  const across = ((flipX ? -1 : 1) * to.width) / (swap ? from.height : from.width);
  const down = ((flipY ? -1 : 1) * to.height) / (swap ? from.width : from.height);
  const x = to.x + (flipX ? to.width : 0) - across * (swap ? from.y : from.x);
  const y = to.y + (flipY ? to.height : 0) - down * (swap ? from.x : from.y);
  return `matrix(${(swap ? [0, down, across, 0, x, y] : [across, 0, 0, down, x, y]).join(" ")})`;
}

/** What there is to say of a hit beside its score, in a few words. */
export function remarksOn({ mine, weak, transform, kind, commonTo, state }: MatchRecord): string {
  const remarks = [
    mine !== null && (mine ? "yours" : "SOMEONE ELSE"),
    kind !== "copy" && kind,
    commonTo && `common to ${commonTo} uploaders`,
    transform !== "none" && transform,
    state !== "complete" && state !== "unknown" && state,
    weak && "weaker: thumbnail only",
  ];
  return remarks.filter(Boolean).join(", ");
}

/** What a hit is known by: the path of a loose file, or else its UUID. */
export function placeOf({ uuid, path }: MatchRecord): string {
  return path ?? uuid ?? "an entry without a UUID";
}
