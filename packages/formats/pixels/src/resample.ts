import type { Pixels } from "@gridlens/decoder";

export type Filter = "lanczos3" | "linear";

/** Stretches each component to a size, apart from the others. */
export type Resampler = (pixels: Pixels, width: number, height: number, filter: Filter) => Pixels | Promise<Pixels>;

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

const FILTERS: Record<Filter, { radius: number; weightAt(distance: number): number }> = {
  lanczos3: { radius: 3, weightAt: (distance) => sinc(distance) * sinc(distance / 3) },
  linear: { radius: 1, weightAt: (distance) => 1 - Math.abs(distance) },
};

/** The run of samples that make one new sample. The weights add up to 1. */
interface Taps {
  first: number;
  weights: Float32Array;
}

function tapsAlong(from: number, to: number, filter: Filter): Taps[] {
  const { radius, weightAt } = FILTERS[filter];
  // In shrinking, the filter widens so that every sample counts.
  const spread = Math.max(1, from / to);
  return Array.from({ length: to }, (_, i) => {
    const centre = ((i + 0.5) * from) / to - 0.5;
    const first = Math.max(0, Math.ceil(centre - radius * spread));
    const last = Math.min(from - 1, Math.floor(centre + radius * spread));
    const weights = Float32Array.from({ length: last - first + 1 }, (_, k) => weightAt((first + k - centre) / spread));
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return { first, weights: weights.map((weight) => weight / total) };
  });
}

/** In shrinking, each sample counts for as much of it as the new one covers. Enlarging is linear. */
function areaTapsAlong(from: number, to: number): Taps[] {
  if (to > from) return tapsAlong(from, to, "linear");
  return Array.from({ length: to }, (_, i) => {
    const [start, end] = [(i * from) / to, ((i + 1) * from) / to];
    const first = Math.floor(start);
    const share = (k: number): number => (Math.min(end, first + k + 1) - Math.max(start, first + k)) / (end - start);
    return { first, weights: Float32Array.from({ length: Math.ceil(end) - first }, (_, k) => share(k)) };
  });
}

function addRow(sums: Float32Array, row: Uint8Array, weight: number): void {
  for (let i = 0; i < sums.length; i++) sums[i] = (sums[i] ?? 0) + weight * (row[i] ?? 0);
}

/** A clear pixel still counts a little, so that its colour is kept where there is no other. */
const CLEAR_WEIGHT = 1 / 1024;

function addRowByAlpha(sums: Float32Array, row: Uint8Array, weight: number): void {
  for (let i = 0; i < sums.length; i += 4) {
    const share = weight * ((row[i + 3] ?? 0) + CLEAR_WEIGHT);
    for (let c = i; c < i + 3; c++) sums[c] = (sums[c] ?? 0) + share * (row[c] ?? 0);
    sums[i + 3] = (sums[i + 3] ?? 0) + share;
  }
}

function sumAcross(sums: Float32Array, columns: Taps[], components: number, row: Float32Array): void {
  let to = 0;
  for (const { first, weights } of columns) {
    for (let c = 0; c < components; c++) {
      let sum = 0;
      for (let k = 0, at = first * components + c; k < weights.length; k++, at += components) {
        sum += (weights[k] ?? 0) * (sums[at] ?? 0);
      }
      row[to++] = sum;
    }
  }
}

function divideByAlpha(row: Float32Array): void {
  for (let i = 0; i < row.length; i += 4) {
    for (let c = i; c < i + 3; c++) row[c] = (row[c] ?? 0) / (row[i + 3] ?? 1);
  }
}

/** It holds two rows beside the two pictures. */
function convolve(pixels: Pixels, columns: Taps[], rows: Taps[], byAlpha = false): Pixels {
  const { components, data } = pixels;
  const sums = new Float32Array(pixels.width * components);
  const row = new Float32Array(columns.length * components);
  const scaled = new Uint8ClampedArray(rows.length * row.length);
  const add = byAlpha ? addRowByAlpha : addRow;
  for (const [y, { first, weights }] of rows.entries()) {
    sums.fill(0);
    for (const [k, weight] of weights.entries()) add(sums, data.subarray((first + k) * sums.length), weight);
    sumAcross(sums, columns, components, row);
    if (byAlpha) divideByAlpha(row);
    scaled.set(row, y * row.length);
  }
  return { width: columns.length, height: rows.length, components, data: new Uint8Array(scaled.buffer) };
}

/** The `Resampler` that runs anywhere. */
export function resample(pixels: Pixels, width: number, height: number, filter: Filter): Pixels {
  return convolve(pixels, tapsAlong(pixels.width, width, filter), tapsAlong(pixels.height, height, filter));
}

/**
 * Shrinks by the mean of the area that each new pixel covers, and enlarges bilinearly. With `byAlpha`, a pixel of RGBA
 * counts for as much as can be seen of it; otherwise each component is scaled apart.
 */
export function averageAreas(pixels: Pixels, width: number, height: number, byAlpha = false): Pixels {
  if (pixels.width === width && pixels.height === height) return pixels;
  return convolve(pixels, areaTapsAlong(pixels.width, width), areaTapsAlong(pixels.height, height), byAlpha);
}
