const BLOCK = 8;
const SUMS = 14;

function total(values: v128): f32 {
  const pairs = f32x4.add(values, f32x4.shuffle(values, values, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** The sum of the products of two blocks. */
function dot(a: usize, b: usize): f32 {
  let sum = f32x4.splat(0);
  for (let at = 0; at < 4 * BLOCK * BLOCK; at += 16) {
    sum = f32x4.add(sum, f32x4.mul(v128.load(a + at), v128.load(b + at)));
  }
  return total(sum);
}

const BLOCK_BYTES: usize = 4 * BLOCK * BLOCK;

/** Copies a block, then its slopes across, then its slopes down. */
function gather(corner: usize, pitch: usize, target: usize): void {
  const half = f32x4.splat(0.5);
  for (let i = 0; i < 2 * BLOCK; i++) {
    const at = corner + usize(i >> 1) * pitch + 16 * (i & 1);
    const to = target + 16 * i;
    v128.store(to, v128.load(at));
    v128.store(to + BLOCK_BYTES, f32x4.mul(half, f32x4.sub(v128.load(at + 4), v128.load(at - 4))));
    v128.store(to + 2 * BLOCK_BYTES, f32x4.mul(half, f32x4.sub(v128.load(at + pitch), v128.load(at - pitch))));
  }
}

const A = memory.data(12 * BLOCK * BLOCK, 16);
const B = memory.data(12 * BLOCK * BLOCK, 16);

/** Writes the sums of the products of values, of slopes across, of slopes across and down, and of slopes down. */
function products(a: usize, b: usize, target: usize): void {
  const x = BLOCK_BYTES;
  const y = BLOCK_BYTES * 2;
  store<f32>(target, dot(a, b));
  store<f32>(target, dot(a + x, b + x), 4);
  store<f32>(target, 0.5 * (dot(a + x, b + y) + dot(a + y, b + x)), 8);
  store<f32>(target, dot(a + y, b + y), 12);
}

/**
 * Compares two planes in blocks of 8x8, inside a rim of `rim` samples. For each block it writes the `products` of a
 * with a, b with b and a with b, and then how far the values of each follow the other's slopes, across and down.
 */
export function sumBlocks(a: usize, b: usize, columns: i32, rows: i32, rim: i32, target: usize): void {
  const pitch = usize(4 * (columns * BLOCK + 2 * rim));
  for (let i = 0; i < columns * rows; i++) {
    const corner = usize((i / columns) * BLOCK + rim) * pitch + 4 * ((i % columns) * BLOCK + rim);
    const sums = target + 4 * SUMS * i;
    gather(a + corner, pitch, A);
    gather(b + corner, pitch, B);
    products(A, A, sums);
    products(B, B, sums + 16);
    products(A, B, sums + 32);
    store<f32>(sums, 0.5 * (dot(A, B + BLOCK_BYTES) - dot(B, A + BLOCK_BYTES)), 48);
    store<f32>(sums, 0.5 * (dot(A, B + 2 * BLOCK_BYTES) - dot(B, A + 2 * BLOCK_BYTES)), 52);
  }
}
