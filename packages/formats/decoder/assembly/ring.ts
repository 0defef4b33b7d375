// The vertical half of the wavelet transform, in either direction, on the last eight rows of a resolution.
import { allocateRows, pitchOf } from "./arena";
import { ALPHA, BETA, DELTA, GAMMA, lift, predict53, update53 } from "./lifting";

const RING_ROWS = 8;

@unmanaged
export class Ring {
  width: i32;
  height: i32;
  reversible: bool;
  rows: usize;
}

export function openRing(ring: Ring, width: i32, height: i32, reversible: bool): void {
  ring.width = width;
  ring.height = height;
  ring.reversible = reversible;
  ring.rows = allocateRows(width, min(height, RING_ROWS));
}

export function ringRow(ring: Ring, y: i32): usize {
  return ring.rows + usize(y & (RING_ROWS - 1)) * pitchOf(ring.width);
}

/** Reflects an index into a signal of two or more samples (F.3.7). */
export function mirror(index: i32, length: i32): i32 {
  const last = length - 1;
  const once = last - abs(last - abs(index));
  return once >= 0 ? once : last - abs(last - (abs(index) % (2 * last)));
}

/** The weight of a step of 9/7, counted from 1. The forward transform undoes the steps of the inverse, last first. */
function weightOf(step: i32, forward: bool): f32 {
  const inverse = forward ? 5 - step : step;
  const weight = inverse === 1 ? DELTA : inverse === 2 ? GAMMA : inverse === 3 ? BETA : ALPHA;
  return forward ? -weight : weight;
}

/** Applies one step to row `y` in place. */
function liftRow(ring: Ring, y: i32, step: i32, forward: bool): void {
  const row = ringRow(ring, y);
  const above = ringRow(ring, mirror(y - 1, ring.height));
  const below = ringRow(ring, mirror(y + 1, ring.height));
  const reversible = ring.reversible;
  const weight = weightOf(step, forward);
  const updates = step === (forward ? 2 : 1);
  const end = ring.width * 4;
  let at = 0;
  do {
    const samples = v128.load(row + at);
    const before = v128.load(above + at);
    const after = v128.load(below + at);
    if (reversible) {
      const change = updates ? update53(before, after) : predict53(before, after);
      v128.store(row + at, step === 1 ? i32x4.sub(samples, change) : i32x4.add(samples, change));
    } else {
      v128.store(row + at, lift(samples, before, after, weight));
    }
    at += 16;
  } while (at < end);
}

/** Applies the four steps of 9/7 in one sweep, to the four rows above `y`. */
function liftRows97(ring: Ring, y: i32, forward: bool): void {
  const a = ringRow(ring, y - 5);
  const b = ringRow(ring, y - 4);
  const c = ringRow(ring, y - 3);
  const d = ringRow(ring, y - 2);
  const e = ringRow(ring, y - 1);
  const f = ringRow(ring, y);
  const first = weightOf(1, forward);
  const second = weightOf(2, forward);
  const third = weightOf(3, forward);
  const fourth = weightOf(4, forward);
  const end = ring.width * 4;
  let at = 0;
  do {
    const oldB = v128.load(b + at);
    const oldC = v128.load(c + at);
    const oldD = v128.load(d + at);
    const newE = lift(v128.load(e + at), oldD, v128.load(f + at), first);
    const newD = lift(oldD, oldC, newE, second);
    const newC = lift(oldC, oldB, newD, third);
    v128.store(b + at, lift(oldB, v128.load(a + at), newC, fourth));
    v128.store(c + at, newC);
    v128.store(d + at, newD);
    v128.store(e + at, newE);
    at += 16;
  } while (at < end);
}

/**
 * With row `y` in the ring, the row above it can have its first step, the one above that its second, and so on.
 * `y` is a high-pass row for the inverse transform and a low-pass one for the forward, and runs on past the height.
 */
export function liftAbove(ring: Ring, y: i32, forward: bool): void {
  const steps = ring.reversible ? 2 : 4;
  if (steps === 4 && y >= 5 && y < ring.height) {
    liftRows97(ring, y, forward);
    return;
  }
  for (let step = max(1, y - ring.height + 1); step <= min(steps, y); step++) liftRow(ring, y - step, step, forward);
}
