// A spot is a place where a picture curves in two directions, with 64 bits that describe the patch around it. Its
// size is not sought, which is the least repeatable step of SIFT: a texture has spots at a few fixed sizes, and the
// query at all sizes and aspects.
import { describe, findPeaks, type Grid } from "./kernel.ts";
import type { Plane } from "./plane.ts";
import { TURN } from "./turn.ts";

/** Offsets in a stored spot. `x` and `y` count 256ths of the picture; `shape` is the level times 8, plus the turn. */
export const SPOT = { low: 0, high: 4, x: 8, y: 9, shape: 10, bytes: 11 } as const;

/** The squares that a texture is stretched over, and how many spots of each a fingerprint keeps. */
export const LEVELS: { side: number; spots: number }[] = [
  { side: 112, spots: 40 },
  { side: 68, spots: 30 },
  { side: 42, spots: 10 },
];

/** A patch may hang over the edge by a little. */
const MARGIN = 5;
/** Fainter curvature, in grey levels, is rounding. */
const FAINTEST = 0.015;
/** Spots are shared out over this many cells a side, so that a loud part of an atlas does not take them all. */
const CELLS = 4;

/** From the lowest frequency up, without the two that choose the turn. */
const FREQUENCIES = Array.from({ length: 64 }, (_, i) => ({ u: i & 7, v: i >> 3 }))
  .filter(({ u, v }) => u + v !== 1)
  .sort((a, b) => a.u ** 2 + a.v ** 2 - b.u ** 2 - b.v ** 2);

/** For each turn and each bit: the coefficient, plus 64 where its sign changes. Each quarter gets its share of the lowest. */
const BITS = Array.from({ length: 8 }, (_, turn) => {
  const bits = new Uint8Array(64);
  for (const [rank, { u, v }] of FREQUENCIES.entries()) {
    const negated = (turn & TURN.flipX ? u : 0) ^ (turn & TURN.flipY ? v : 0);
    bits[16 * (rank & 3) + (rank >> 2)] = (turn & TURN.swap ? 8 * u + v : 8 * v + u) + 64 * (negated & 1);
  }
  return bits;
});

/** The signs of the first or last 32 coefficients of a patch that was turned. */
export function wordOf(coefficients: Float32Array, turn: number, half: 0 | 1): number {
  const bits = BITS[turn] as Uint8Array;
  let word = 0;
  for (let i = 0; i < 32; i++) {
    const bit = bits[32 * half + i] ?? 0;
    word |= (+((coefficients[bit & 63] ?? 0) > 0) ^ (bit >> 6)) << i;
  }
  return half ? word & 0x7fff7fff : word;
}

/** The turn that gives a patch its standard slope: rising to the left, and less so to the top. */
export function turnFor(across: number, down: number): number {
  const swap = Math.abs(down) > Math.abs(across);
  return (
    (swap ? TURN.swap : 0) |
    ((swap ? down : across) < 0 ? TURN.flipX : 0) |
    ((swap ? across : down) < 0 ? TURN.flipY : 0)
  );
}

/** Puts a peak into a list that has the strongest first. */
function insert(list: number[], at: number, peaks: Float32Array): void {
  const strength = peaks[at + 2] as number;
  let place = list.length;
  for (; place > 0 && (peaks[(list[place - 1] as number) + 2] as number) < strength; place--)
    list[place] = list[place - 1] as number;
  list[place] = at;
}

/** The offsets of up to `most` peaks: the strongest of each cell, then the second of each, and so on. */
function choosePeaks(peaks: Float32Array, { width, height }: Grid, most: number): number[] {
  if (peaks.length <= 3 * most) return Array.from({ length: peaks.length / 3 }, (_, index) => 3 * index);
  const cells: number[][] = [];
  for (let cell = 0; cell < CELLS * CELLS; cell++) cells.push([]);
  for (let at = 0; at < peaks.length; at += 3) {
    const row = Math.floor((CELLS * (peaks[at + 1] as number)) / height);
    insert(cells[CELLS * row + Math.floor((CELLS * (peaks[at] as number)) / width)] as number[], at, peaks);
  }
  const chosen: number[] = [];
  for (let round = 0; chosen.length < most; round++) {
    const offered: number[] = [];
    for (const cell of cells) if (round < cell.length) insert(offered, cell[round] as number, peaks);
    for (const at of offered) if (chosen.length < most) chosen.push(at);
  }
  return chosen;
}

/** Calls `visit` with the place, from 0 to 1, and the coefficients of up to `most` spots of a plane on a grid. */
export function visitSpots(
  plane: Plane,
  grid: Grid,
  most: number,
  visit: (x: number, y: number, coefficients: Float32Array) => void,
): void {
  const peaks = findPeaks(plane, grid, MARGIN, FAINTEST);
  for (const at of choosePeaks(peaks, grid, most)) {
    const x = peaks[at] ?? 0;
    const y = peaks[at + 1] ?? 0;
    visit((x + 0.5) / grid.width, (y + 0.5) / grid.height, describe(grid, x, y));
  }
}

/** The spots of a texture, as they are stored: `times` as many as a fingerprint keeps. */
export function spotsOf(plane: Plane, times = 1): Uint8Array {
  const bytes = new Uint8Array(SPOT.bytes * times * LEVELS.reduce((sum, { spots }) => sum + spots, 0));
  const view = new DataView(bytes.buffer);
  let at = 0;
  for (const [level, { side, spots }] of LEVELS.entries()) {
    if (side > 2 * Math.max(plane.x.count, plane.y.count)) continue;
    visitSpots(plane, { width: side, height: side }, times * spots, (x, y, coefficients) => {
      const turn = turnFor(coefficients[1] ?? 0, coefficients[8] ?? 0);
      view.setInt32(at + SPOT.low, wordOf(coefficients, turn, 0), true);
      view.setInt32(at + SPOT.high, wordOf(coefficients, turn, 1), true);
      bytes[at + SPOT.x] = 256 * x;
      bytes[at + SPOT.y] = 256 * y;
      bytes[at + SPOT.shape] = 8 * level + turn;
      at += SPOT.bytes;
    });
  }
  return bytes.subarray(0, at);
}
