/** A patch is this many samples a side, and is described by this many frequencies a side. */
const PATCH = 16;
const FREQUENCIES = 8;

/** For each sample, its weight in each frequency: a cosine under a window, so that the rim counts for less. */
const BASIS = memory.data(4 * PATCH * FREQUENCIES, 16);
const ROW = memory.data(4 * PATCH, 16);
const HALF = memory.data(4 * PATCH * FREQUENCIES, 16);

for (let k = 0; k < PATCH; k++) {
  const angle = (Math.PI * (k + 0.5)) / PATCH;
  for (let u = 0; u < FREQUENCIES; u++) {
    store<f32>(BASIS + 4 * (k * FREQUENCIES + u), f32(Math.cos(u * angle) * Math.sqrt(Math.sin(angle))));
  }
}

/** The size of the Hessian's determinant: large at a blob, a corner or a saddle, and nil along a straight edge. */
function curvature(plane: usize, pitch: usize, area: i32, target: usize): void {
  for (let at = pitch + 4; at < usize(4 * area) - pitch - 4; at += 16) {
    const here = plane + at;
    const twice = f32x4.add(v128.load(here), v128.load(here));
    const xx = f32x4.sub(f32x4.add(v128.load(here - 4), v128.load(here + 4)), twice);
    const yy = f32x4.sub(f32x4.add(v128.load(here - pitch), v128.load(here + pitch)), twice);
    const falling = f32x4.add(v128.load(here - pitch - 4), v128.load(here + pitch + 4));
    const rising = f32x4.add(v128.load(here - pitch + 4), v128.load(here + pitch - 4));
    const xy = f32x4.mul(f32x4.sub(falling, rising), f32x4.splat(0.25));
    v128.store(target + at, f32x4.sqrt(f32x4.abs(f32x4.sub(f32x4.mul(xx, yy), f32x4.mul(xy, xy)))));
  }
}

/** Where a parabola through three samples peaks, from the middle one. */
function vertex(before: f32, middle: f32, after: f32): f32 {
  return (0.5 * (before - after)) / (before - 2 * middle + after);
}

function highestOfThree(at: usize): v128 {
  return f32x4.pmax(v128.load(at - 4), f32x4.pmax(v128.load(at), v128.load(at + 4)));
}

/** A bit for each of four neighbouring samples that is a peak. Of two equal ones, the first counts. */
function peaksOfFour(at: usize, pitch: usize, least: f32): i32 {
  const earlier = f32x4.pmax(highestOfThree(at - pitch), v128.load(at - 4));
  const later = f32x4.pmax(highestOfThree(at + pitch), f32x4.pmax(v128.load(at + 4), f32x4.splat(least)));
  return i32x4.bitmask(v128.and(f32x4.gt(v128.load(at), earlier), f32x4.ge(v128.load(at), later)));
}

/** Writes x, y and strength of each peak of curvature that is `margin` inside the plane, and gives their number. */
export function findPeaks(
  plane: usize,
  width: i32,
  height: i32,
  margin: i32,
  least: f32,
  scratch: usize,
  peaks: usize,
): i32 {
  const pitch = usize(4 * width);
  curvature(plane, pitch, width * height, scratch);
  let count = 0;
  for (let y = margin; y < height - margin; y++) {
    const row = scratch + usize(y) * pitch;
    for (let left = margin; left < width - margin; left += 4) {
      const inside = (1 << min(4, width - margin - left)) - 1;
      for (let bits = peaksOfFour(row + 4 * left, pitch, least) & inside; bits !== 0; bits &= bits - 1) {
        const x = left + ctz(bits);
        const at = row + 4 * x;
        const value = load<f32>(at);
        const peak = peaks + 12 * count++;
        store<f32>(peak, f32(x) + vertex(load<f32>(at - 4), value, load<f32>(at + 4)));
        store<f32>(peak, f32(y) + vertex(load<f32>(at - pitch), value, load<f32>(at + pitch)), 4);
        store<f32>(peak, value, 8);
      }
    }
  }
  return count;
}

function mix(from: v128, to: v128, part: f32): v128 {
  return f32x4.add(from, f32x4.mul(f32x4.sub(to, from), f32x4.splat(part)));
}

/** Writes the sum of `PATCH` rows of eight, each times a weight. The weights lie `stride` bytes apart. */
function combine(rows: usize, weights: usize, stride: usize, target: usize): void {
  let low = f32x4.splat(0);
  let high = f32x4.splat(0);
  for (let k = 0; k < PATCH; k++) {
    const weight = v128.load32_splat(weights + usize(k) * stride);
    low = f32x4.add(low, f32x4.mul(weight, v128.load(rows + 32 * k)));
    high = f32x4.add(high, f32x4.mul(weight, v128.load(rows + 32 * k, 16)));
  }
  v128.store(target, low);
  v128.store(target, high, 16);
}

/** Writes the 8x8 lowest cosine coefficients of the patch around a point. What lies outside the plane counts as 0. */
export function describe(plane: usize, width: i32, height: i32, x: f32, y: f32, target: usize): void {
  const left = i32(floor(x - 7.5));
  const top = i32(floor(y - 7.5));
  const partX = x - 7.5 - f32(left);
  const partY = y - 7.5 - f32(top);
  for (let line = 0; line < PATCH; line++) {
    if (top + line < 0 || top + line + 1 >= height) {
      memory.fill(HALF + 32 * line, 0, 32);
      continue;
    }
    for (let k = 0; k < PATCH; k += 4) {
      const above = plane + 4 * ((top + line) * width + left + k);
      const below = above + 4 * width;
      const upper = mix(v128.load(above), v128.load(above + 4), partX);
      v128.store(ROW + 4 * k, mix(upper, mix(v128.load(below), v128.load(below + 4), partX), partY));
    }
    for (let k = 0; k < -left; k++) store<f32>(ROW + 4 * k, 0);
    for (let k = width - 1 - left; k < PATCH; k++) store<f32>(ROW + 4 * k, 0);
    combine(BASIS, ROW, 4, HALF + 32 * line);
  }
  for (let v = 0; v < FREQUENCIES; v++) combine(HALF, BASIS + 4 * v, 32, target + 32 * v);
}
