// The MQ decoder (Annex C), without branches on the data. All of its registers are one 64-bit value, the coder, which
// the coding passes keep in a local variable:
//
//   bits 63-48   the upper half of C, which is compared with Qe
//   bits 47-16   the code bits to come, then a single 1 that marks their end and so replaces the counter CT
//   bits 15-0    A, which one shift renormalises together with C
//
// A decision is taken in three steps, since a function has only one result: `stateOf`, `decide` and `advance`.
import { wordAt } from "./segment";

/** Table C.2: Qe, the next row after the more and after the less probable symbol, and whether the two then swap. */
// biome-ignore format: a table
const ESTIMATES: usize = memory.data<u16>([
  0x5601,  1,  1, 1,   0x3401,  2,  6, 0,   0x1801,  3,  9, 0,   0x0ac1,  4, 12, 0,   0x0521,  5, 29, 0,
  0x0221, 38, 33, 0,   0x5601,  7,  6, 1,   0x5401,  8, 14, 0,   0x4801,  9, 14, 0,   0x3801, 10, 14, 0,
  0x3001, 11, 17, 0,   0x2401, 12, 18, 0,   0x1c01, 13, 20, 0,   0x1601, 29, 21, 0,   0x5601, 15, 14, 1,
  0x5401, 16, 14, 0,   0x5101, 17, 15, 0,   0x4801, 18, 16, 0,   0x3801, 19, 17, 0,   0x3401, 20, 18, 0,
  0x3001, 21, 19, 0,   0x2801, 22, 19, 0,   0x2401, 23, 20, 0,   0x2201, 24, 21, 0,   0x1c01, 25, 22, 0,
  0x1801, 26, 23, 0,   0x1601, 27, 24, 0,   0x1401, 28, 25, 0,   0x1201, 29, 26, 0,   0x1101, 30, 27, 0,
  0x0ac1, 31, 28, 0,   0x09c1, 32, 29, 0,   0x08a1, 33, 30, 0,   0x0521, 34, 31, 0,   0x0441, 35, 32, 0,
  0x02a1, 36, 33, 0,   0x0221, 37, 34, 0,   0x0141, 38, 35, 0,   0x0111, 39, 36, 0,   0x0085, 40, 37, 0,
  0x0049, 41, 38, 0,   0x0025, 42, 39, 0,   0x0015, 43, 40, 0,   0x0009, 44, 41, 0,   0x0005, 45, 42, 0,
  0x0001, 45, 43, 0,   0x5601, 46, 46, 0,
]);
const ROWS: u32 = 47;

/**
 * A state has Qe in its lower half. Its upper half is its offset in this table of the two states that can follow it,
 * and the top bit of that is the more probable symbol.
 */
const SUCCESSORS: usize = memory.data(0x8000 + ROWS * 8, 64);

/** The state of each context. */
const STATES: usize = memory.data(19 * 4, 64);

/** Holds the offset of the segment's next word. A global would cost the passes a register for its address. */
const CURSOR: usize = memory.data(4, 4);

function makeState(row: u32, symbol: u32): u32 {
  return (symbol << 31) | ((row * 8) << 16) | load<u16>(row * 8, ESTIMATES);
}

for (let i: u32 = 0; i < 2 * ROWS; i++) {
  const row = ESTIMATES + (i >> 1) * 8;
  const at = makeState(i >> 1, i & 1) >> 16;
  store<u32>(at, makeState(load<u16>(row, 2), i & 1), SUCCESSORS);
  store<u32>(at, makeState(load<u16>(row, 4), (i & 1) ^ load<u16>(row, 6)), SUCCESSORS + 4);
}

/** Puts a context, which is four times its label, in a row of table C.2. */
export function setContext(context: usize, row: u32): void {
  store<u32>(context, makeState(row, 0), STATES);
}

export function stateOf(context: usize): u32 {
  return load<u32>(context, STATES);
}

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
  const afterLikely = select<u32>(load<u32>(state >> 16, SUCCESSORS), state, shift);
  const afterUnlikely = load<u32>(state >> 16, SUCCESSORS + 4);
  store<u32>(context, select<u32>(afterUnlikely, afterLikely, unlikelihood(coder, state) < 0), STATES);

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
