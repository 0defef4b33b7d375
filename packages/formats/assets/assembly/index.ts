// Looks for many four-byte signatures in sixteen places at once. Each half of each byte picks, from a table, the groups
// of signatures that allow it there. A place where all eight halves leave a group standing may start a signature.

const TABLES: usize = memory.data(128, 16);

/** Where the eight tables go: for each byte of a signature, those of its low and its high half. */
export function tables(): usize {
  return TABLES;
}

/** Gives the address of `length` bytes for the data. */
export function reserve(length: i32): usize {
  return heap.alloc(length);
}

function groupsAt(address: usize, place: usize): v128 {
  const bytes = v128.load(address + place);
  const halves = i8x16.splat(15);
  const low = i8x16.swizzle(v128.load(TABLES + 32 * place), v128.and(bytes, halves));
  const high = i8x16.swizzle(v128.load(TABLES + 32 * place, 16), v128.and(i16x8.shr_u(bytes, 4), halves));
  return v128.and(low, high);
}

/** The first address from `from` at which a signature may start, or one at or past `stop`. */
export function next(from: usize, stop: usize): usize {
  for (let at = from; at < stop; at += 16) {
    const started = v128.and(groupsAt(at, 0), groupsAt(at, 1));
    if (!v128.any_true(started)) continue;
    const groups = v128.and(started, v128.and(groupsAt(at, 2), groupsAt(at, 3)));
    if (v128.any_true(groups)) return at + ctz(i8x16.bitmask(i8x16.ne(groups, i8x16.splat(0))));
  }
  return stop;
}
