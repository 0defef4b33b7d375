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

/** The `Resampler` that runs anywhere. It holds one row beside the two pictures. */
export function resample(pixels: Pixels, width: number, height: number, filter: Filter): Pixels {
  const { components, data } = pixels;
  const row = new Float32Array(pixels.width * components);
  const scaled = new Uint8ClampedArray(width * height * components);
  const columns = tapsAlong(pixels.width, width, filter);
  let to = 0;
  for (const down of tapsAlong(pixels.height, height, filter)) {
    row.fill(0);
    for (let k = 0; k < down.weights.length; k++) {
      const weight = down.weights[k] ?? 0;
      const start = (down.first + k) * row.length;
      for (let i = 0; i < row.length; i++) row[i] = (row[i] ?? 0) + weight * (data[start + i] ?? 0);
    }
    for (const { first, weights } of columns) {
      for (let c = 0; c < components; c++) {
        let sum = 0;
        for (let k = 0; k < weights.length; k++) sum += (weights[k] ?? 0) * (row[(first + k) * components + c] ?? 0);
        scaled[to++] = sum;
      }
    }
  }
  return { width, height, components, data: new Uint8Array(scaled.buffer) };
}
