const MOST_TAPS = 512;
const WEIGHTS = memory.data(4 * MOST_TAPS, 16);

/** Writes a Gaussian's value at `taps` whole steps from `from` on, and gives their sum. */
function weigh(from: f64, taps: i32, sigma: f64): f32 {
  const k = -0.5 / (sigma * sigma);
  // From one tap to the next, the ratio of the weights changes by a constant factor.
  const factor = Math.exp(2 * k);
  let ratio = Math.exp(k * (2 * from + 1));
  let weight: f64 = 1;
  let sum: f64 = 0;
  for (let tap = 0; tap < taps; tap++) {
    store<f32>(WEIGHTS + 4 * tap, f32(weight));
    sum += weight;
    weight *= ratio;
    ratio *= factor;
  }
  return f32(sum);
}

/** Stores the first `count` lanes down a column. */
function storeColumn(to: usize, pitch: usize, values: v128, count: i32): void {
  if (count > 0) v128.store_lane<f32>(to, values, 0);
  if (count > 1) v128.store_lane<f32>(to + pitch, values, 1);
  if (count > 2) v128.store_lane<f32>(to + 2 * pitch, values, 2);
  if (count > 3) v128.store_lane<f32>(to + 3 * pitch, values, 3);
}

/**
 * Samples each column through a Gaussian, at `count` places from row `start` on, and writes it as a row. Done twice,
 * this blurs, resizes and crops a plane. Beyond the plane, its edge repeats.
 */
export function filterColumns(
  source: usize,
  width: i32,
  height: i32,
  target: usize,
  count: i32,
  start: f64,
  step: f64,
  sigma: f64,
): void {
  const reach = min(3.5 * sigma, f64(MOST_TAPS / 2 - 1));
  const pitch = usize(4 * count);
  let lastFrom: f64 = 1;
  let scale = f32x4.splat(1);
  for (let place = 0; place < count; place++) {
    const centre = start + place * step;
    const first = i32(Math.ceil(centre - reach));
    const taps = i32(Math.floor(centre + reach)) - first + 1;
    if (first - centre !== lastFrom) scale = f32x4.splat(1 / weigh(first - centre, taps, sigma));
    lastFrom = first - centre;
    for (let x = 0; x < width; x += 8) {
      let left = f32x4.splat(0);
      let right = f32x4.splat(0);
      for (let tap = 0; tap < taps; tap++) {
        const at = source + 4 * (min(max(first + tap, 0), height - 1) * width + x);
        const weight = v128.load32_splat(WEIGHTS + 4 * tap);
        left = f32x4.add(left, f32x4.mul(weight, v128.load(at)));
        right = f32x4.add(right, f32x4.mul(weight, v128.load(at, 16)));
      }
      const to = target + usize(x) * pitch + 4 * place;
      storeColumn(to, pitch, f32x4.mul(left, scale), width - x);
      storeColumn(to + 4 * pitch, pitch, f32x4.mul(right, scale), width - x - 4);
    }
  }
}

/** Takes `other` from `plane`, in place. */
export function subtract(plane: usize, other: usize, area: i32): void {
  for (let at = 0; at < 4 * area; at += 16) {
    v128.store(plane + at, f32x4.sub(v128.load(plane + at), v128.load(other + at)));
  }
}
