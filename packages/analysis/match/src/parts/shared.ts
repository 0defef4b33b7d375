// What a fit says about two pictures: the kind of copy, where it lies in each, and who else has that part.
import { AGREES } from "./align.ts";
import { type Area, into, sizeOf, WHOLE } from "./area.ts";
import type { Part } from "./compare.ts";
import { turnArea, undo } from "./turn.ts";

/**
 * What was found is: a `copy` of the whole query, that copy `painted-over` in places, a `crop` of the query, a larger
 * picture with the query `inset` (a border or an atlas), a `tiled` version (or the tile), or another picture with an
 * `overlap`.
 */
export type MatchKind = "copy" | "painted-over" | "crop" | "inset" | "tiled" | "overlap";

export interface Shared {
  kind: MatchKind;
  inQuery: Area;
  inFound: Area;
}

/** An area of this size is the whole picture. */
const NEARLY_ALL = 0.96;
/** How far an edge may be off, in parts of a side. */
const IN_PLACE = 0.05;
/** With this part of its blocks unlike the query's, and the rest sharp, a copy was painted over. */
const PAINTED = { unlike: 0.025, below: 0.4, score: 0.88 };
/** Cells a side, in the map of what a hit shares with the query. */
const CELLS = 16;
/** Another hit has the same part if it covers this much of it. */
const COVERS = 0.75;
/** The maker and one thief are two. */
const SEVERAL_UPLOADERS = 3;

function rounded(area: Area): Area {
  if (sizeOf(area) >= NEARLY_ALL) return { ...WHOLE };
  const round = (value: number): number => Math.max(0, Math.round(value * 1000) / 1000);
  return { x: round(area.x), y: round(area.y), width: round(area.width), height: round(area.height) };
}

function isPaintedOver({ blocks, score }: Part): boolean {
  const unlike = blocks.filter((value) => value < PAINTED.below).length;
  return score >= PAINTED.score && unlike >= PAINTED.unlike * blocks.length;
}

/** Whether the query lies edge on edge on the texture, however little of the two agrees. */
export function liesInPlace({ frame: { x, y, width, height } }: Part): boolean {
  return [x, y, width - 1, height - 1].every((offset) => Math.abs(offset) < IN_PLACE);
}

/** What a partial texture lacks cannot be told from what was painted over. */
export function sharedOf(part: Part, partial: boolean): Shared {
  const inQuery = turnArea(into(part.frame, part.area), undo(part.turn));
  const [allOfQuery, allOfFound] = [sizeOf(inQuery) >= NEARLY_ALL, sizeOf(part.area) >= NEARLY_ALL];
  let kind: MatchKind = allOfQuery ? "inset" : allOfFound ? "crop" : "overlap";
  if (allOfQuery && allOfFound) kind = !partial && isPaintedOver(part) ? "painted-over" : "copy";
  else if (part.repeats) kind = "tiled";
  return { kind, inQuery: rounded(inQuery), inFound: rounded(part.area) };
}

/** For each cell of the query, the correlation there: NaN where it has no detail, and -1 outside the shared part. */
export function mapOf(part: Part | undefined): Float32Array {
  return Float32Array.from({ length: CELLS * CELLS }, (_, cell) => {
    if (!part) return 1;
    const centre = {
      x: ((cell % CELLS) + 0.5) / CELLS,
      y: (Math.floor(cell / CELLS) + 0.5) / CELLS,
      width: 0,
      height: 0,
    };
    const { x, y } = into(into(part.frame, part.area), turnArea(centre, part.turn));
    if (Math.min(x, y) < 0 || Math.max(x, y) >= 1) return -1;
    const { blocks, columns } = part;
    return blocks[Math.floor((y * blocks.length) / columns) * columns + Math.floor(x * columns)] ?? -1;
  });
}

/** How many uploaders have what `map` shares with the query, or `null` unless they are several. */
export function commonTo(map: Float32Array, hits: { uploader: string; map: Float32Array }[]): number | null {
  const cells = [...map.keys()].filter((cell) => (map[cell] ?? 0) >= AGREES);
  const uploaders = new Set<string>();
  for (const other of hits) {
    if (uploaders.has(other.uploader)) continue;
    const lacking = cells.filter((cell) => (other.map[cell] ?? 0) < AGREES).length;
    if (lacking < (1 - COVERS) * cells.length) uploaders.add(other.uploader);
  }
  return uploaders.size >= SEVERAL_UPLOADERS ? uploaders.size : null;
}
