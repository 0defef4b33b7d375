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

/** The two states that can follow each state. The odd spacing puts the more probable symbol in bit 0 of the offset. */
const SPACING: u32 = 9;
const SUCCESSORS: usize = memory.data(2 * ROWS * SPACING, 16);

/** The state of each context: Qe in the upper half, and its offset in `SUCCESSORS` in the lower. */
const STATES: usize = memory.data(19 * 4, 64);

/** The offset of the segment's next word. */
let cursor: usize = 0;

function makeState(row: u32, symbol: u32): u32 {
  return (u32(load<u16>(row * 8, ESTIMATES)) << 16) | ((2 * row + symbol) * SPACING);
}

for (let i: u32 = 0; i < 2 * ROWS; i++) {
  const row = ESTIMATES + (i >> 1) * 8;
  store<u32>(i * SPACING, makeState(load<u16>(row, 2), i & 1), SUCCESSORS);
  store<u32>(i * SPACING + 4, makeState(load<u16>(row, 4), (i & 1) ^ load<u16>(row, 6)), SUCCESSORS);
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
  cursor = 4;
  return (u64(wordAt(0)) << 31) | (1 << 30) | 0x8000;
}

/** How many bits of the segment have had a part in the decisions so far. */
export function bitsTaken(coder: u64): i32 {
  return i32(cursor) * 8 - 31 + i32(ctz(coder >> 16));
}

function inLowerPart(coder: u64, state: u32): bool {
  return coder < u64(state >> 16) << 48;
}

/** The lower part of the interval is that of the less probable symbol, unless it is the larger one (C.3.2). */
function isUnlikely(coder: u64, state: u32): u32 {
  const qe = state >> 16;
  return u32(inLowerPart(coder, state)) ^ u32((u32(coder) & 0xffff) < qe + qe);
}

/** The next decision, 0 or 1. */
export function decide(coder: u64, state: u32): u32 {
  return (state & 1) ^ isUnlikely(coder, state);
}

/** The coder after the next decision. The context learns from it. */
export function advance(coder: u64, context: usize, state: u32): u64 {
  const qe = u64(state >> 16);
  const narrowed = select<u64>((coder & ~0xffff) | qe, coder - qe - (qe << 48), inLowerPart(coder, state));
  const shift = clz(u32(narrowed) << 16);
  const afterLikely = select<u32>(load<u32>(state & 0xffff, SUCCESSORS), state, shift);
  store<u32>(
    context,
    select<u32>(load<u32>(state & 0xffff, SUCCESSORS + 4), afterLikely, isUnlikely(coder, state)),
    STATES,
  );

  let next = narrowed << u64(shift);
  if (u32(next >> 16) === 0) {
    // The end mark has moved into C. It gives way to 32 more bits and a new mark.
    next += ((u64(wordAt(cursor)) << 1) + 1 - (1 << 32)) << (ctz(next >> 16) - 16);
    cursor += 4;
  }
  return next;
}

/** Whether the next `count` decisions in one context are all 0 and need no renormalising, so that `skipZeros` can take them. */
export function hasZeros(coder: u64, state: u32, count: u32): bool {
  const total = (state >> 16) * count;
  return (state & 1) === 0 && total <= min(u32(coder) & 0x7fff, u32(coder >> 48));
}

export function skipZeros(coder: u64, state: u32, count: u32): u64 {
  const total = u64((state >> 16) * count);
  return coder - total - (total << 48);
}
