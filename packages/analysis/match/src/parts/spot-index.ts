import type { Picture } from "../picture.ts";
import type { Grid } from "./kernel.ts";
import { BACKDROPS, GREY, isSolid, planeOf } from "./plane.ts";
import { LEVELS, SPOT, turnFor, visitSpots, wordOf } from "./spots.ts";
import { chain, TURN, undo } from "./turn.ts";

/** A spot of a texture that looks like one of the query. Places are from 0 to 1, and the query's are turned. */
export interface Pair {
  /** Which of the texture's spots. */
  spot: number;
  x: number;
  y: number;
  queryX: number;
  queryY: number;
  /** The size of the turned query in parts of the texture, going by the sizes of the two spots. */
  width: number;
  height: number;
  /** The size of a sample of the texture's level. */
  step: number;
  turn: number;
  /** How unlikely the likeness is by chance. */
  weight: number;
}

/** The query is stretched over grids whose sides rise in this many steps to the octave. */
const STEPS = 4;
const SMALLEST_SIDE = 20;
const LARGEST_SIDE = 140;
/** Of 62 bits. Unrelated spots differ in about half. */
const MOST_DIFFERENT = 12;
/** Each quarter of the bits is a key to a table, so a pair is met if any one quarter is alike. */
const KEY_BITS = 15;
const KEYS = 1 << KEY_BITS;
/** A pattern repeats one spot hundreds of times, and a few of those say as much. */
const MOST_PER_KEY = 10;
/** A slope this far off, in parts of a patch's typical coefficient, may have given the copy another turn. */
const SLOPE_TOLERANCE = 0.25;

/** Grids up to twice as long as they are wide, and those of the picture's own shape. */
function gridsFor({ pixels }: Picture, stretch: number): Grid[] {
  const sides: number[] = [];
  for (let side = SMALLEST_SIDE; side < 2 * LARGEST_SIDE; side *= 2 ** (1 / STEPS)) sides.push(Math.round(side));
  const own = Math.log2(pixels.width / pixels.height);
  return sides
    .flatMap((width) => sides.map((height) => ({ width, height })))
    .filter(({ width, height }) => {
      const aspect = Math.log2(width / height);
      if (Math.abs(aspect) > stretch + 0.05 && Math.abs(aspect - own) > 1 / STEPS) return false;
      // The further from square, the rarer, and so the coarser the grids that are worth their room.
      return Math.sqrt(width * height) <= LARGEST_SIDE / (1 + 0.5 * Math.min(Math.abs(aspect), Math.abs(aspect - own)));
    });
}

/** The turns that a copy of this patch may be given, as a set of bits. */
function likelyTurns(coefficients: Float32Array): number {
  let energy = 0;
  for (let i = 0; i < 64; i++) energy += (coefficients[i] ?? 0) ** 2;
  const tolerance = (SLOPE_TOLERANCE * Math.sqrt(energy)) / 8;
  const [across, down] = [coefficients[1] ?? 0, coefficients[8] ?? 0];
  let turns = 0;
  for (let i = 0; i < 4; i++)
    turns |= 1 << turnFor(across + (i & 1 ? tolerance : -tolerance), down + (i & 2 ? tolerance : -tolerance));
  return turns | (1 << turnFor(across, down));
}

function countBits(a: number, b: number): number {
  a -= (a >>> 1) & 0x55555555;
  b -= (b >>> 1) & 0x55555555;
  const sum = (a & 0x33333333) + ((a >>> 2) & 0x33333333) + (b & 0x33333333) + ((b >>> 2) & 0x33333333);
  return Math.imul((sum & 0x0f0f0f0f) + ((sum >>> 4) & 0x0f0f0f0f), 0x01010101) >>> 24;
}

const keyOf = (low: number, high: number, quarter: number): number =>
  quarter * KEYS + (((quarter < 2 ? low : high) >>> (16 * (quarter & 1))) & (KEYS - 1));

const NONE = 0x3fffffff;

/** Most textures are ruled out by the weight of each turn, so pairs are first noted here: four numbers for each. */
const notes = new Float32Array(4 * 1024);
const weights = new Float32Array(8);
/** For each key of each of a texture's spots: where its run starts and ends, and the words there. */
const lookups = new Int32Array(4 * 4 * 512);

const wordAt = (bytes: Uint8Array, at: number): number =>
  (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8) | ((bytes[at + 2] ?? 0) << 16) | ((bytes[at + 3] ?? 0) << 24);

/** The spots of a query at every size and aspect, in tables that find those like a texture's without a search. */
export class SpotIndex {
  /** Four words each: two of bits, the place in 16 bits a side, and the sides of the grid with the turn. */
  readonly #spots: Int32Array;
  /** Where the run of each key starts in `#runs`. */
  readonly #starts = new Int32Array(4 * KEYS + 1);
  /** The spots that have each key: their two words of bits, so that a run is read in one sweep, and their offset. */
  readonly #runs: Int32Array;

  constructor(picture: Picture) {
    const words: number[] = [];
    for (const backdrop of isSolid(picture.pixels) ? [GREY] : BACKDROPS) {
      const plane = planeOf(picture, backdrop);
      for (const grid of gridsFor(picture, backdrop === GREY ? 1 : 0.4)) {
        visitSpots(plane, grid, Number.POSITIVE_INFINITY, (x, y, coefficients) => {
          const turns = likelyTurns(coefficients);
          for (let turn = 0; turn < 8; turn++) {
            if (!(turns & (1 << turn))) continue;
            const [place, shape] = [
              (x * 0x10000) | ((y * 0x10000) << 16),
              (grid.width << 12) | (grid.height << 3) | turn,
            ];
            words.push(wordOf(coefficients, turn, 0), wordOf(coefficients, turn, 1), place, shape);
          }
        });
      }
    }
    this.#spots = Int32Array.from(words);
    this.#runs = this.#sortByKey();
  }

  #sortByKey(): Int32Array {
    const [spots, starts] = [this.#spots, this.#starts];
    const keyAt = (i: number): number => keyOf(spots[i & ~3] ?? 0, spots[(i & ~3) + 1] ?? 0, i & 3);
    const left = new Uint8Array(4 * KEYS);
    for (let i = 0; i < spots.length; i++) left[keyAt(i)] = Math.min(MOST_PER_KEY, (left[keyAt(i)] ?? 0) + 1);
    for (let key = 0; key < left.length; key++) starts[key + 1] = (starts[key] ?? 0) + 3 * (left[key] ?? 0);
    const runs = new Int32Array((starts[left.length] ?? 0) + 1);
    for (let i = 0; i < spots.length; i++) {
      const [key, own] = [keyAt(i), i & ~3];
      if (!left[key]) continue;
      left[key] -= 1;
      const at = (starts[key] ?? 0) + 3 * left[key];
      runs[at] = spots[own] ?? 0;
      runs[at + 1] = spots[own + 1] ?? 0;
      runs[at + 2] = own;
    }
    return runs;
  }

  /**
   * The tables are larger than a processor's cache. Reads that depend on nothing before them are waited for together,
   * so all the runs are fetched before any is compared.
   */
  #lookUp(stored: Uint8Array): void {
    const starts = this.#starts;
    const runs = this.#runs;
    let end = 0;
    for (let at = 0; at + SPOT.bytes <= stored.length; at += SPOT.bytes) {
      const low = wordAt(stored, at + SPOT.low);
      const high = wordAt(stored, at + SPOT.high);
      for (let quarter = 0; quarter < 4; quarter++, end += 4) {
        const key = keyOf(low, high, quarter);
        lookups[end] = starts[key] as number;
        lookups[end + 1] = starts[key + 1] as number;
      }
    }
    for (let i = 0; i < end; i += 4) {
      lookups[i + 2] = runs[lookups[i] as number] as number;
      lookups[i + 3] = runs[lookups[i + 1] as number] as number;
    }
  }

  /** Notes the query's spots that are nearest to the stored one at `at`, and adds their weight to their turn's. */
  #findNearest(stored: Uint8Array, at: number, lookup: number, count: number): number {
    const runs = this.#runs;
    const low = wordAt(stored, at + SPOT.low);
    const high = wordAt(stored, at + SPOT.high);
    // The bits that differ, above the spot's offset.
    let nearest = NONE;
    let second = NONE;
    let alike = 0;
    for (let run = lookup; run < lookup + 16; run += 4) {
      for (let i = lookups[run] as number, end = lookups[run + 1] as number; i < end; i += 3) {
        const different = countBits(low ^ (runs[i] as number), high ^ (runs[i + 1] as number));
        if (different > MOST_DIFFERENT) continue;
        alike++;
        const found = (different << 24) | (runs[i + 2] ?? 0);
        if (found !== nearest) second = Math.min(second, Math.max(nearest, found));
        nearest = Math.min(nearest, found);
      }
    }
    let noted = count;
    for (let found = nearest; found !== NONE; found = found === second ? NONE : second) {
      const own = found & 0xffffff;
      const turn = chain((this.#spots[own + 3] ?? 0) & 7, undo((stored[at + SPOT.shape] ?? 0) & 7));
      // A spot that is like many of the query's says less.
      const weight = (MOST_DIFFERENT + 3 - (found >> 24)) / (1 + 0.05 * alike);
      weights[turn] = (weights[turn] ?? 0) + weight;
      notes[noted++] = at;
      notes[noted++] = own;
      notes[noted++] = turn;
      notes[noted++] = weight;
    }
    return noted;
  }

  /** The pairs between the query and the stored spots of a texture, in the turns whose pairs weigh `least` in all. */
  pairsWith(stored: Uint8Array, least = 0): Pair[] {
    weights.fill(0);
    let count = 0;
    this.#lookUp(stored);
    for (let at = 0, lookup = 0; at + SPOT.bytes <= stored.length; at += SPOT.bytes, lookup += 16)
      count = this.#findNearest(stored, at, lookup, count);
    const pairs: Pair[] = [];
    for (let i = 0; i < count; i += 4) {
      const turn = notes[i + 2] ?? 0;
      if ((weights[turn] ?? 0) < least) continue;
      pairs.push(this.#pairOf(stored, notes[i] ?? 0, notes[i + 1] ?? 0, turn, notes[i + 3] ?? 0));
    }
    return pairs;
  }

  #pairOf(stored: Uint8Array, at: number, own: number, turn: number, weight: number): Pair {
    const [place, shape] = [this.#spots[own + 2] ?? 0, this.#spots[own + 3] ?? 0];
    const theirs = stored[at + SPOT.shape] ?? 0;
    const step = 1 / (LEVELS[theirs >> 3]?.side ?? 1);
    const swap = turn & TURN.swap;
    const x = (swap ? place >>> 16 : place & 0xffff) / 0x10000;
    const y = (swap ? place & 0xffff : place >>> 16) / 0x10000;
    return {
      spot: at,
      x: ((stored[at + SPOT.x] ?? 0) + 0.5) / 256,
      y: ((stored[at + SPOT.y] ?? 0) + 0.5) / 256,
      queryX: turn & TURN.flipX ? 1 - x : x,
      queryY: turn & TURN.flipY ? 1 - y : y,
      width: ((shape >> (swap ? 3 : 12)) & 511) * step,
      height: ((shape >> (swap ? 12 : 3)) & 511) * step,
      step,
      turn,
      weight,
    };
  }
}
