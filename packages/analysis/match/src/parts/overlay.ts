// Two pictures laid over each other, and compared block by block.
import { type Area, intersect, into, outOf, WHOLE } from "./area.ts";
import { BLOCK, compareBlocks, RIM, SUMS } from "./kernel.ts";
import type { Plane } from "./plane.ts";

/** Offsets among the sums of a block. Each product has its values first, then slopes across, mixed, and down. */
const SUM = { query: 0, found: 4, both: 8, shiftX: 12, shiftY: 13 } as const;
/** The energy of slopes in a block that compression alone gives it. */
const NOISE = BLOCK * BLOCK * 0.03 ** 2;
/** The part of an edge's energy that resampling leaves along it. */
const LEAK = 0.002;
const FEWEST_BLOCKS_A_SIDE = 2;

export interface Overlay {
  /** What is compared, in parts of the texture. */
  area: Area;
  columns: number;
  rows: number;
  sums: Float32Array;
}

/** Compares what the turned query, in `frame`, has in common with `region` of a texture, on up to `side` samples a side. */
export function overlay(query: Plane, found: Plane, frame: Area, region: Area, side: number): Overlay | undefined {
  const area = intersect(intersect(frame, region), WHOLE);
  const inQuery = into(frame, area);
  const blocks = (...samples: number[]): number => Math.round((Math.min(side, ...samples) - 2 * RIM) / BLOCK);
  const columns = blocks(area.width / found.x.step, inQuery.width / query.x.step);
  const rows = blocks(area.height / found.y.step, inQuery.height / query.y.step);
  if (!(Math.min(columns, rows) >= FEWEST_BLOCKS_A_SIDE)) return undefined;
  return { area, columns, rows, sums: compareBlocks(query, inQuery, found, area, columns, rows).slice() };
}

/** One step of Lucas and Kanade's method along an axis: the shift of the area's middle, and its growth. */
function stepAlong({ columns, rows, sums }: Overlay, axis: 0 | 1): [number, number] {
  const count = axis ? rows : columns;
  const samples = count * BLOCK + 2 * RIM;
  // Where blocks say nothing, as along stripes, these keep the frame where it is.
  let [total, first, second, shift, growth] = [0.003, 0, 0.001, 0, 0];
  for (let block = 0; block < columns * rows; block++) {
    const at = block * SUMS;
    const [a, b] = [(sums[at + SUM.query] ?? 0) + 4 * NOISE, (sums[at + SUM.found] ?? 0) + 4 * NOISE];
    // A block that was painted over hardly correlates, and so has no say.
    const correlation = Math.max(0, (sums[at + SUM.both] ?? 0) / Math.sqrt(a * b));
    const weight = correlation ** 2;
    const slope = 1 + 2 * axis;
    const steepness =
      (correlation * ((sums[at + SUM.query + slope] ?? 0) / a + (sums[at + SUM.found + slope] ?? 0) / b)) / 2;
    const pull = (sums[at + SUM.shiftX + axis] ?? 0) / Math.sqrt(a * b) / samples;
    const place = (((axis ? Math.floor(block / columns) : block % columns) + 0.5 - count / 2) * BLOCK) / samples;
    total += weight * steepness;
    first += weight * steepness * place;
    second += weight * steepness * place * place;
    shift += weight * pull;
    growth += weight * pull * place;
  }
  const determinant = total * second - first * first;
  return [(second * shift - first * growth) / determinant, (total * growth - first * shift) / determinant];
}

/** A frame that fits better than the one that the overlay was made with, and how many samples it moved. */
export function improve(frame: Area, made: Overlay): { frame: Area; moved: number } {
  const [[x, wider], [y, taller]] = [stepAlong(made, 0), stepAlong(made, 1)];
  const area = outOf(made.area, { x: x - wider / 2, y: y - taller / 2, width: 1 + wider, height: 1 + taller });
  const moved = Math.max(
    made.columns * (Math.abs(x) + Math.abs(wider) / 2),
    made.rows * (Math.abs(y) + Math.abs(taller) / 2),
  );
  return { frame: outOf(area, into(made.area, frame)), moved: moved * BLOCK };
}

/**
 * The correlation of each block, or NaN where neither picture has detail. It is taken along the direction in which the
 * block changes least: any two straight edges look alike, but what runs along them is a picture's own.
 */
export function agreementOf({ columns, rows, sums }: Overlay): Float32Array {
  return Float32Array.from({ length: columns * rows }, (_, block) => {
    const sum = (offset: number): number => sums[block * SUMS + offset] ?? 0;
    const [a, b] = [sum(SUM.query + 1) + sum(SUM.query + 3), sum(SUM.found + 1) + sum(SUM.found + 3)];
    const mixed = (i: number): number => sum(SUM.query + i) / (a + NOISE) + sum(SUM.found + i) / (b + NOISE);
    const angle = Math.atan2(2 * mixed(2), mixed(1) - mixed(3)) / 2;
    const [x, y] = [-Math.sin(angle), Math.cos(angle)];
    const along = (at: number): number => x * x * sum(at + 1) + 2 * x * y * sum(at + 2) + y * y * sum(at + 3);
    const [query, found] = [along(SUM.query), along(SUM.found)];
    if (query < 2 * (NOISE + LEAK * a) && found < 2 * (NOISE + LEAK * b)) return Number.NaN;
    return along(SUM.both) / Math.sqrt((query + 0.1 * NOISE) * (found + 0.1 * NOISE));
  });
}
