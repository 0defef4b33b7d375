// What each context has learnt of its decisions (C.2.5). The arithmetic decoder and encoder both go by it.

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

export const STATES_SIZE: usize = 19 * 4;
/** The state of each context. */
export const STATES: usize = memory.data(i32(STATES_SIZE), 64);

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

/** Moves a context on after a decision that renormalised the interval by `shift` bits. */
export function learn(context: usize, state: u32, shift: u32, wasUnlikely: bool): void {
  const afterLikely = select<u32>(load<u32>(state >> 16, SUCCESSORS), state, shift);
  store<u32>(context, select<u32>(load<u32>(state >> 16, SUCCESSORS + 4), afterLikely, wasUnlikely), STATES);
}
