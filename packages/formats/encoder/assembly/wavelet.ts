// The forward wavelet transform (F.4), row by row. Each resolution keeps its last eight rows, and hands finished ones
// to its three bands and to the resolution below. The picture starts at 0, so even rows and columns are low-pass.
import { allocateRows } from "../../decoder/assembly/arena";
import { ALPHA, BETA, DELTA, GAMMA, lift, oneBack, predict53, update53 } from "../../decoder/assembly/lifting";
import { liftAbove, mirror, Ring, ringRow } from "../../decoder/assembly/ring";
import { addBandRow, Band } from "./band";

@unmanaged
export class Resolution extends Ring {
  /** `null` for the lowest, which is just its LL band. */
  lower: Resolution | null;
  /** LL for the lowest, and otherwise HL. */
  first: Band;
  lh: Band;
  hh: Band;
  /** The next row to take. */
  y: i32;
}

/** The two halves of a row on their way to the bands. */
let lowRow: usize = 0;
let highRow: usize = 0;

export function allocateHalves(width: i32): void {
  lowRow = allocateRows(width, 1);
  highRow = allocateRows(width, 1);
}

function evensAt(at: usize): v128 {
  return v128.shuffle<u32>(v128.load(at), v128.load(at, 16), 0, 2, 4, 6);
}

function oddsAt(at: usize): v128 {
  return v128.shuffle<u32>(v128.load(at), v128.load(at, 16), 1, 3, 5, 7);
}

/** All steps run in one sweep, each a sample behind the one before, so the sweep starts and ends in the margins. */
function analyzeRow97(row: usize, low: usize, high: usize, pairs: i32): void {
  let lastEvens = f32x4.splat(0);
  let lastOdds = lastEvens;
  let lastLows = lastEvens;
  let lastHighs = lastEvens;
  let at = -16;
  do {
    const evens = evensAt(row + 2 * at + 16);
    const evensBefore = oneBack(lastEvens, evens);
    const odds = lift(evensAt(row + 2 * at + 12), evensBefore, evens, -ALPHA);
    const oddsBefore = oneBack(lastOdds, odds);
    const lows = lift(evensBefore, oddsBefore, odds, -BETA);
    const lowsBefore = oneBack(lastLows, lows);
    const highs = lift(oddsBefore, lowsBefore, lows, -GAMMA);
    v128.store(low + at, lift(lowsBefore, oneBack(lastHighs, highs), highs, -DELTA));
    v128.store(high + at, highs);
    lastEvens = evens;
    lastOdds = odds;
    lastLows = lows;
    lastHighs = highs;
    at += 16;
  } while (at < pairs * 4);
}

function analyzeRow53(row: usize, low: usize, high: usize, pairs: i32): void {
  let lastHighs = i32x4.splat(0);
  let at = -16;
  do {
    const evens = evensAt(row + 2 * at);
    const highs = i32x4.sub(oddsAt(row + 2 * at), predict53(evens, evensAt(row + 2 * at + 8)));
    v128.store(low + at, i32x4.add(evens, update53(oneBack(lastHighs, highs), highs)));
    v128.store(high + at, highs);
    lastHighs = highs;
    at += 16;
  } while (at < pairs * 4);
}

/** Mirrors four samples into each margin (F.3.7). Zeros go beyond them, since stray bits can make very slow floats. */
function extend(row: usize, width: i32): void {
  v128.store(row - 32, i32x4.splat(0));
  v128.store(row + width * 4, i32x4.splat(0), 16);
  v128.store(row + width * 4, i32x4.splat(0), 32);
  for (let distance = 1; distance <= 4; distance++) {
    const after = width - 1 + distance;
    store<u32>(row - distance * 4, load<u32>(row + mirror(-distance, width) * 4));
    store<u32>(row + after * 4, load<u32>(row + mirror(after, width) * 4));
  }
}

/** Transforms row `y`, which has had its vertical steps, and passes its halves on. */
function finishRow(resolution: Resolution, lower: Resolution, y: i32): void {
  const row = ringRow(resolution, y);
  const width = resolution.width;
  const low = y & 1 ? lowRow : nextRowOf(lower);
  if (width === 1) {
    v128.store(low, v128.load32_zero(row));
  } else {
    extend(row, width);
    if (resolution.reversible) analyzeRow53(row, low, highRow, (width + 1) >> 1);
    else analyzeRow97(row, low, highRow, (width + 1) >> 1);
  }
  addBandRow(y & 1 ? resolution.hh : resolution.first, highRow);
  if (y & 1) addBandRow(resolution.lh, low);
  else takeRow(lower);
}

/** Where the next row of a resolution is to be put, before `takeRow` is called. */
export function nextRowOf(resolution: Resolution): usize {
  return ringRow(resolution, resolution.y);
}

export function takeRow(resolution: Resolution): void {
  const lower = resolution.lower;
  const height = resolution.height;
  const taken = resolution.y++;
  if (!lower) {
    addBandRow(resolution.first, ringRow(resolution, taken));
    return;
  }
  const steps = resolution.reversible ? 2 : 4;
  // After the last row, the steps run on until they have finished every row.
  const end = taken + 1 < height ? taken + 1 : height + steps;
  for (let y = (taken + 1) & ~1; y < end; y += 2) {
    if (height > 1) liftAbove(resolution, y, true);
    for (let done = max(0, y - steps); done < min(height, y - steps + 2); done++) finishRow(resolution, lower, done);
  }
}
