// The MQ decoder (Annex C), without branches on the data. All of its registers are one 64-bit value, the coder, which
// the coding passes keep in a local variable:
//
//   bits 63-48   the upper half of C, which is compared with Qe
//   bits 47-16   the code bits to come, then a single 1 that marks their end and so replaces the counter CT
//   bits 15-0    A, which one shift renormalises together with C
//
// A decision is taken in three steps, since a function has only one result: `stateOf`, `decide` and `advance`.
import { learn } from "./probabilities";
import { wordAt } from "./segment";

/** Holds the offset of the segment's next word. A global would cost the passes a register for its address. */
const CURSOR: usize = memory.data(4, 4);

/** The coder at the start of the loaded segment (C.3.5). */
export function startCoder(): u64 {
  store<usize>(CURSOR, 4);
  return (u64(wordAt(0)) << 31) | (1 << 30) | 0x8000;
}

/** How many bits of the segment have had a part in the decisions so far. */
export function bitsTaken(coder: u64): i32 {
  return load<i32>(CURSOR) * 8 - 31 + i32(ctz(coder >> 16));
}

/**
 * Negative where the next symbol is the less probable one. That has the lower part of the interval, of size Qe,
 * unless this is the larger part (C.3.2).
 */
function unlikelihood(coder: u64, state: u32): i32 {
  const qe = state & 0xffff;
  return (u32(coder >> 48) - qe) ^ ((u32(coder) & 0xffff) - qe - qe);
}

/** The next decision, in the sign bit. */
export function decide(coder: u64, state: u32): i32 {
  return unlikelihood(coder, state) ^ state;
}

/** The coder after the next decision. The context learns from it. */
export function advance(coder: u64, context: usize, state: u32): u64 {
  const qe = state & 0xffff;
  const boundary = u64(state) << 48;
  const narrowed = coder - select<u64>(u64((u32(coder) & 0xffff) - qe), boundary + u64(qe), coder < boundary);
  const shift = clz(u32(narrowed) << 16);
  learn(context, state, shift, unlikelihood(coder, state) < 0);

  let next = narrowed << u64(shift);
  if (u32(next >> 16) === 0) {
    // The end mark has moved into C. It gives way to 32 more bits and a new mark.
    const cursor = load<usize>(CURSOR);
    store<usize>(CURSOR, cursor + 4);
    next += (2 * i64(i32(wordAt(cursor) ^ 0x80000000)) + 1) << (ctz(next >> 16) - 16);
  }
  return next;
}

/** Whether the next `count` decisions in one context are all 0 and need no renormalising, so that `skipZeros` can take them. */
export function hasZeros(coder: u64, state: u32, count: u32): bool {
  const total = (state & 0xffff) * count;
  return i32(state) >= 0 && total <= min(u32(coder) & 0x7fff, u32(coder >> 48));
}

export function skipZeros(coder: u64, state: u32, count: u32): u64 {
  const total = u64((state & 0xffff) * count);
  return coder - total - (total << 48);
}
