// The lifting steps of the two wavelets (F.3.8), on four samples at a time: integers for 5/3, floats for 9/7.
// The scaling by K that 9/7 begins with is already part of each band's quantisation step.
// Loops over a row test their end last: only then does V8 keep constants and addresses out of the loop.

// Table F.4.
export const ALPHA: f32 = -1.586134342059924;
export const BETA: f32 = -0.052980118572961;
export const GAMMA: f32 = 0.882911075530934;
export const DELTA: f32 = 0.443506852043971;

export function lift(samples: v128, before: v128, after: v128, weight: f32): v128 {
  return f32x4.sub(samples, f32x4.mul(f32x4.add(before, after), f32x4.splat(weight)));
}

/** What 5/3 adds to a low-pass sample, from the high-pass ones beside it. */
export function update53(before: v128, after: v128): v128 {
  return i32x4.shr_s(i32x4.add(i32x4.add(before, after), i32x4.splat(2)), 2);
}

/** What 5/3 takes from a high-pass sample, from the low-pass ones beside it. */
export function predict53(before: v128, after: v128): v128 {
  return i32x4.shr_s(i32x4.add(before, after), 1);
}

/** The four samples that start one before `current`. */
export function oneBack(previous: v128, current: v128): v128 {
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
  let at = -8;
  do {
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
    at += 16;
  } while (at < pairs * 4 + 8);
}

export function synthesizeRow53(low: usize, high: usize, to: usize, pairs: i32): void {
  let at = 0;
  do {
    const highs = v128.load(high + at);
    const evens = i32x4.sub(v128.load(low + at), update53(v128.load(high + at - 4), highs));
    const evensAfter = i32x4.sub(v128.load(low + at, 4), update53(highs, v128.load(high + at, 4)));
    storeInterleaved(to + 2 * at, evens, i32x4.add(highs, predict53(evens, evensAfter)));
    at += 16;
  } while (at < pairs * 4);
}
