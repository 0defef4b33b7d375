// Confirms a placement on pixels: moves it until the two pictures fit, then scores how well they agree.
import { type Area, outOf, sizeOf, WHOLE } from "./area.ts";
import { agreementOf, improve, overlay } from "./overlay.ts";
import type { Plane } from "./plane.ts";

/** How a query fits a texture in one place. */
export interface Fit {
  frame: Area;
  /** What was compared, in parts of the texture. */
  area: Area;
  columns: number;
  /** The correlation of each block of `area`, row by row. NaN where neither picture has detail. */
  blocks: Float32Array;
  score: number;
}

/** Samples a side: a coarse grid pulls the frame in from afar, and a fine one tells a copy from a look-alike. */
const SIDES = [44, 68, 100];
const MOST_STEPS = 5;
/** In samples. */
const SETTLED = 0.08;
/** The score rests on this best part of the blocks, since the others may have been painted over. */
const COUNTED = 0.6;
/** A few blocks agree by chance. With about this few, a shortfall from a perfect correlation counts double. */
const FEW_BLOCKS = 16;
const FEWEST_BLOCKS = 6;
/** A placement that correlates less than this on a coarse grid is not followed up. */
const HOPELESS = 0.5;
/** A block agrees from this correlation up. */
export const AGREES = 0.6;

const tellingOf = (blocks: Float32Array): Float32Array => blocks.filter((value) => !Number.isNaN(value));

function meanOfBest(telling: Float32Array, part: number): number {
  const best = telling.toSorted().subarray(Math.floor(telling.length * (1 - part)));
  return best.reduce((sum, value) => sum + value, 0) / (best.length || 1);
}

function scoreOf(blocks: Float32Array): number {
  const telling = tellingOf(blocks);
  if (telling.length < FEWEST_BLOCKS) return 0;
  const penalty = FEW_BLOCKS / telling.length;
  return 1 - (1 - meanOfBest(telling, COUNTED) + 0.05 * penalty) * (1 + penalty);
}

function fitOn(query: Plane, found: Plane, start: Area, region: Area, side: number): Fit | undefined {
  let frame = start;
  for (let step = 1; ; step++) {
    const made = overlay(query, found, frame, region, side);
    if (!made) return undefined;
    const better = improve(frame, made);
    if (step < MOST_STEPS && better.moved > SETTLED && better.moved < side / 8) {
      frame = better.frame;
      continue;
    }
    const blocks = agreementOf(made);
    return { frame, area: made.area, columns: made.columns, blocks, score: scoreOf(blocks) };
  }
}

/** The fits on ever finer grids, as far as they are worth making. */
export function align(query: Plane, found: Plane, start: Area, region: Area = WHOLE): Fit[] {
  const fits: Fit[] = [];
  for (const side of SIDES) {
    const last = fits.at(-1);
    const telling = last && tellingOf(last.blocks);
    if (telling && telling.length >= FEWEST_BLOCKS && meanOfBest(telling, 0.3) < HOPELESS + 0.1 * fits.length) break;
    const fit = fitOn(query, found, last?.frame ?? start, region, side);
    if (!fit || fit.blocks.length === last?.blocks.length) break;
    fits.push(fit);
  }
  return fits;
}

/** The rectangle of blocks in which agreement most outweighs the rest, if it is a fair part of what was compared. */
export function agreeingRegion({ area, columns, blocks }: Fit): Area | undefined {
  const rows = blocks.length / columns;
  let best = { gain: 0, region: WHOLE };
  for (let top = 0; top < rows; top++) {
    const gains = new Float32Array(columns);
    for (let bottom = top; bottom < rows; bottom++) {
      for (let column = 0, left = 0, gain = 0; column < columns; column++) {
        gains[column] = (gains[column] ?? 0) + ((blocks[bottom * columns + column] ?? 0) - AGREES || 0);
        if (gain <= 0) [left, gain] = [column, 0];
        gain += gains[column] ?? 0;
        if (gain <= best.gain) continue;
        const [width, height] = [(column + 1 - left) / columns, (bottom + 1 - top) / rows];
        best = { gain, region: { x: left / columns, y: top / rows, width, height } };
      }
    }
  }
  return best.gain >= 4 && sizeOf(best.region) < 0.7 ? outOf(area, best.region) : undefined;
}
