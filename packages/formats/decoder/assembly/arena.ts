// Working memory. It is handed out in order and taken back all at once, so a bad file can leave nothing behind.

/** Room on either side of a row of samples, for mirrored edges and for vectors that overshoot. */
export const MARGIN: usize = 64;

/** Memory grows in large steps, since each step may cost a garbage collection and an untouched page costs nothing. */
const MOST_SPARE_PAGES = 256;

let top: usize = 0;

/** Where the next allocation starts. */
export function mark(): usize {
  return (max(top, __heap_base) + 15) & ~15;
}

/** Takes back everything that was allocated after `mark` gave this address. */
export function release(address: usize): void {
  top = address;
}

/** Memory with whatever was in it before. Traps where there is no more. */
export function allocate(bytes: usize): usize {
  const start = mark();
  const end = u64(start) + u64(bytes);
  const missing = i32((end + 0xffff) >> 16) - memory.size();
  if (missing > 0 && memory.grow(max(missing, min(2 * memory.size(), MOST_SPARE_PAGES))) < 0) unreachable();
  top = usize(end);
  return start;
}

/** A record of an unmanaged class. The caller sets every field. */
export function create<T>(): T {
  return changetype<T>(allocate(offsetof<T>()));
}

/** The bytes from one row of 32-bit samples to the next. */
export function pitchOf(width: i32): usize {
  return ((usize(width) * 4 + 15) & ~15) + MARGIN;
}

/** Rows of 32-bit samples, each with its margins. */
export function allocateRows(width: i32, rows: i32): usize {
  return allocate(MARGIN + pitchOf(width) * usize(rows)) + MARGIN;
}
