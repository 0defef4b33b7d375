// The lifting steps of the two wavelets (F.3.8), on four samples at a time: integers for 5/3, floats for 9/7.
// The scaling by K that 9/7 begins with is already part of each band's quantisation step.

// Table F.4.
const ALPHA: f32 = -1.586134342059924;
const BETA: f32 = -0.052980118572961;
const GAMMA: f32 = 0.882911075530934;
const DELTA: f32 = 0.443506852043971;

function lift(samples: v128, before: v128, after: v128, weight: f32): v128 {
  return f32x4.sub(samples, f32x4.mul(f32x4.add(before, after), f32x4.splat(weight)));
}

function liftLow53(samples: v128, before: v128, after: v128): v128 {
  return i32x4.sub(samples, i32x4.shr_s(i32x4.add(i32x4.add(before, after), i32x4.splat(2)), 2));
}

function liftHigh53(samples: v128, before: v128, after: v128): v128 {
  return i32x4.add(samples, i32x4.shr_s(i32x4.add(before, after), 1));
}

/** The four samples that start one before `current`. */
function oneBack(previous: v128, current: v128): v128 {
  return v128.shuffle<u32>(previous, current, 3, 4, 5, 6);
}

function storeInterleaved(to: usize, even: v128, odd: v128): void {
  v128.store(to, v128.shuffle<u32>(even, odd, 0, 4, 1, 5));
  v128.store(to, v128.shuffle<u32>(even, odd, 2, 6, 3, 7), 16);
}

/**
 * Makes a row of `pairs` even and odd samples from its low and high halves, whose edges are mirrored. All steps run
 * in one sweep, each a sample behind the one before, so the sweep starts and ends in the margins.
 */
export function synthesizeRow97(low: usize, high: usize, to: usize, pairs: i32): void {
  let lastLow = f32x4.splat(0);
  let lastHigh = lastLow;
  let lastEven = lastLow;
  for (let at = -8; at < pairs * 4 + 8; at += 16) {
    const highBefore = v128.load(high + at - 4);
    const lows = lift(v128.load(low + at), highBefore, v128.load(high + at), DELTA);
    const lowsBefore = oneBack(lastLow, lows);
    const highs = lift(highBefore, lowsBefore, lows, GAMMA);
    const highsBefore = oneBack(lastHigh, highs);
    const evens = lift(lowsBefore, highsBefore, highs, BETA);
    const evensBefore = oneBack(lastEven, evens);
    storeInterleaved(to + 2 * at - 16, evensBefore, lift(highsBefore, evensBefore, evens, ALPHA));
    lastLow = lows;
    lastHigh = highs;
    lastEven = evens;
  }
}

export function synthesizeRow53(low: usize, high: usize, to: usize, pairs: i32): void {
  for (let at = 0; at < pairs * 4; at += 16) {
    const highs = v128.load(high + at);
    const evens = liftLow53(v128.load(low + at), v128.load(high + at - 4), highs);
    const evensAfter = liftLow53(v128.load(low + at, 4), highs, v128.load(high + at, 4));
    storeInterleaved(to + 2 * at, evens, liftHigh53(highs, evens, evensAfter));
  }
}

/** Applies one step, counted from 1, to a row in place. */
export function liftRow(row: usize, above: usize, below: usize, width: i32, step: i32, reversible: bool): void {
  const weight = step === 1 ? DELTA : step === 2 ? GAMMA : step === 3 ? BETA : ALPHA;
  for (let at = 0; at < width * 4; at += 16) {
    const samples = v128.load(row + at);
    const before = v128.load(above + at);
    const after = v128.load(below + at);
    if (!reversible) v128.store(row + at, lift(samples, before, after, weight));
    else v128.store(row + at, step === 1 ? liftLow53(samples, before, after) : liftHigh53(samples, before, after));
  }
}

/** Applies the four steps of 9/7 in one sweep, to rows `e`, `d`, `c` and `b` of six in a row. */
export function liftRows97(a: usize, b: usize, c: usize, d: usize, e: usize, f: usize, width: i32): void {
  for (let at = 0; at < width * 4; at += 16) {
    const oldB = v128.load(b + at);
    const oldC = v128.load(c + at);
    const oldD = v128.load(d + at);
    const newE = lift(v128.load(e + at), oldD, v128.load(f + at), DELTA);
    const newD = lift(oldD, oldC, newE, GAMMA);
    const newC = lift(oldC, oldB, newD, BETA);
    v128.store(b + at, lift(oldB, v128.load(a + at), newC, ALPHA));
    v128.store(c + at, newC);
    v128.store(d + at, newD);
    v128.store(e + at, newE);
  }
}
