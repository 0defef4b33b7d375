// Looks for many four-byte signatures in sixteen places at once. Each half of each byte picks, from a table, the groups
// of signatures that allow it there. A place where all eight halves leave a group standing may start a signature.

const TABLES: usize = memory.data(128, 16);
const HALF: usize = memory.data<u8>([15]);

/** Where the eight tables go: for each byte of a signature, those of its low and its high half. */
export function tables(): usize {
  return TABLES;
}

/** Gives the address of `length` bytes for the data. */
export function reserve(length: i32): usize {
  return heap.alloc(length);
}

function groupsAt(address: usize, low: v128, high: v128, halves: v128): v128 {
  const bytes = v128.load(address);
  const byLow = i8x16.swizzle(low, v128.and(bytes, halves));
  return v128.and(byLow, i8x16.swizzle(high, v128.and(i16x8.shr_u(bytes, 4), halves)));
}

/** The first address from `from` at which a signature may start, or one at or past `stop`. */
export function next(from: usize, stop: usize): usize {
  // An engine would make a constant again in each round, so the mask is loaded.
  const halves = v128.load8_splat(HALF);
  const low0 = v128.load(TABLES);
  const high0 = v128.load(TABLES, 16);
  const low1 = v128.load(TABLES, 32);
  const high1 = v128.load(TABLES, 48);
  for (let at = from; at < stop; at += 16) {
    const started = v128.and(groupsAt(at, low0, high0, halves), groupsAt(at + 1, low1, high1, halves));
    if (!v128.any_true(started)) continue;
    const third = groupsAt(at + 2, v128.load(TABLES, 64), v128.load(TABLES, 80), halves);
    const fourth = groupsAt(at + 3, v128.load(TABLES, 96), v128.load(TABLES, 112), halves);
    const groups = v128.and(started, v128.and(third, fourth));
    if (v128.any_true(groups)) return at + ctz(i8x16.bitmask(i8x16.ne(groups, i8x16.splat(0))));
  }
  return stop;
}
