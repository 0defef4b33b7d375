// The two-dimensional cosine transform of a picture that is stretched over the unit square. It does not depend on
// the picture's size or aspect, and mirroring or turning the picture only changes signs and swaps the two axes.

/** Where samples lie along one side: sample `k` covers `start + k * step` onward, on a side from 0 to 1. */
export interface Axis {
  count: number;
  start: number;
  step: number;
}

/** Coefficient (u, v) is at `v * size + u`. Those past `columns` or `rows` are finer than the samples, and are 0. */
export interface Spectrum {
  size: number;
  columns: number;
  rows: number;
  values: Float32Array;
}

const bases = new Map<string, Float32Array>();
const KEPT_BASES = 256;

/** Each cosine integrated over each sample. The first and last samples reach to the ends of the side. */
function basisOf({ count, start, step }: Axis, frequencies: number): Float32Array {
  const key = `${count} ${start} ${step} ${frequencies}`;
  const known = bases.get(key);
  if (known) return known;
  const edge = (k: number): number => (k === 0 ? 0 : k === count ? 1 : Math.min(1, start + k * step));
  const integral = (u: number, x: number): number =>
    u === 0 ? x : (Math.SQRT2 * Math.sin(Math.PI * u * x)) / (Math.PI * u);
  const basis = new Float32Array(frequencies * count).map((_, i) => {
    const [u, k] = [Math.floor(i / count), i % count];
    return integral(u, edge(k + 1)) - integral(u, edge(k));
  });
  if (bases.size >= KEPT_BASES) bases.clear();
  bases.set(key, basis);
  return basis;
}

/** Transforms each line of `input`, and writes it as a column of `output`. */
function transformLines(
  input: Float32Array,
  axis: Axis,
  frequencies: number,
  output: Float32Array,
  stride: number,
): void {
  const basis = basisOf(axis, frequencies);
  const { count } = axis;
  for (let line = 0; line * count < input.length; line++) {
    for (let u = 0; u < frequencies; u++) {
      let sum = 0;
      for (let k = 0; k < count; k++) sum += (input[line * count + k] ?? 0) * (basis[u * count + k] ?? 0);
      output[u * stride + line] = sum;
    }
  }
}

/** The lowest `size` by `size` coefficients, in the units of the samples. The first is their mean. */
export function spectrumOf(samples: Float32Array, x: Axis, y: Axis, size: number): Spectrum {
  const [columns, rows] = [Math.min(size, x.count), Math.min(size, y.count)];
  const half = new Float32Array(columns * y.count);
  const values = new Float32Array(size * size);
  transformLines(samples, x, columns, half, y.count);
  transformLines(half, y, rows, values, size);
  return { size, columns, rows, values };
}
