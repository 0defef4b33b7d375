// Arithmetic on four floats at a time.

/** Adding this float, 1.5 * 2^23, leaves the nearest integer in the low bits. */
const ROUNDER: i32 = 0x4b400000;

export function scale(samples: v128, factor: f32): v128 {
  return f32x4.mul(samples, f32x4.splat(factor));
}

/** The nearest integers, for less than the instruction that also saturates costs. */
export function toNearest(samples: v128): v128 {
  const rounder = i32x4.splat(ROUNDER);
  return i32x4.sub(f32x4.add(samples, rounder), rounder);
}
