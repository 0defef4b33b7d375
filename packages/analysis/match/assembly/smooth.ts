const MOST_TAPS = 512;
const WEIGHTS = memory.data(4 * MOST_TAPS, 16);
/** The address of the row that each tap reads. */
const ROWS = memory.data(4 * MOST_TAPS, 16);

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

/** Four filtered rows wait here, to be written as four columns at once. Each has room for the widest plane. */
const LINE: usize = 4 * 528;
const LINES = memory.data(4 * 4 * 528, 16);

/** Writes the first `count` waiting rows as columns. */
function storeColumns(to: usize, pitch: usize, width: i32, count: i32): void {
  let x = 0;
  for (; count === 4 && x + 4 <= width; x += 4, to += 4 * pitch) {
    const from = LINES + 4 * x;
    const first = v128.load(from);
    const second = v128.load(from + LINE);
    const third = v128.load(from + 2 * LINE);
    const fourth = v128.load(from + 3 * LINE);
    const topLeft = v128.shuffle<f32>(first, second, 0, 4, 1, 5);
    const topRight = v128.shuffle<f32>(first, second, 2, 6, 3, 7);
    const bottomLeft = v128.shuffle<f32>(third, fourth, 0, 4, 1, 5);
    const bottomRight = v128.shuffle<f32>(third, fourth, 2, 6, 3, 7);
    v128.store(to, v128.shuffle<f64>(topLeft, bottomLeft, 0, 2));
    v128.store(to + pitch, v128.shuffle<f64>(topLeft, bottomLeft, 1, 3));
    v128.store(to + 2 * pitch, v128.shuffle<f64>(topRight, bottomRight, 0, 2));
    v128.store(to + 3 * pitch, v128.shuffle<f64>(topRight, bottomRight, 1, 3));
  }
  for (; x < width; x++, to += pitch) {
    for (let line = 0; line < count; line++) store<f32>(to + 4 * line, load<f32>(LINES + line * LINE + 4 * x));
  }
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
    for (let tap = 0; tap < taps; tap++)
      store<usize>(ROWS + 4 * tap, source + 4 * min(max(first + tap, 0), height - 1) * width);
    // Four sums at a time do not wait for each other.
    for (let x = 0; x < width; x += 16) {
      let a = f32x4.splat(0);
      let b = a;
      let c = a;
      let d = a;
      for (let tap: usize = 0; tap < usize(4 * taps); tap += 4) {
        const at = load<usize>(tap, ROWS) + 4 * x;
        const weight = v128.load32_splat(tap, WEIGHTS);
        a = f32x4.add(a, f32x4.mul(weight, v128.load(at)));
        b = f32x4.add(b, f32x4.mul(weight, v128.load(at, 16)));
        c = f32x4.add(c, f32x4.mul(weight, v128.load(at, 32)));
        d = f32x4.add(d, f32x4.mul(weight, v128.load(at, 48)));
      }
      const to = LINES + (place & 3) * LINE + 4 * x;
      v128.store(to, f32x4.mul(a, scale));
      v128.store(to, f32x4.mul(b, scale), 16);
      v128.store(to, f32x4.mul(c, scale), 32);
      v128.store(to, f32x4.mul(d, scale), 48);
    }
    if ((place & 3) === 3 || place === count - 1)
      storeColumns(target + 4 * (place & ~3), pitch, width, (place & 3) + 1);
  }
}

/** Takes `other` from `plane`, in place. */
export function subtract(plane: usize, other: usize, area: i32): void {
  for (let at = 0; at < 4 * area; at += 16) {
    v128.store(plane + at, f32x4.sub(v128.load(plane + at), v128.load(other + at)));
  }
}
