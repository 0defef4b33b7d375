// The second stage of an upload: bilinear_scale in llimage.cpp. It works in fixed point, and rounds down.
import type { Pixels } from "@gridlens/decoder";
import { fittedSize, uploadSize } from "./rules.ts";

/** The run of samples that make one new sample. */
interface Taps {
  first: number;
  weights: number[];
}

/** The weights of a side that grows or stays add up to 2 to the first of these, and those of one that shrinks to the second. */
const [GROW_BITS, SHRINK_BITS] = [8, 14];
/** Where both sides shrink, a row's sums lose so many bits, so that the total stays within 32. */
const SPARED_BITS = 5;

/** Places are in 65,536ths of a sample. */
function tapsAlong(from: number, to: number): Taps[] {
  const step = Math.floor((from * 65_536) / to);
  const whole = Math.floor((to * 2 ** SHRINK_BITS) / from) + 1;
  return Array.from({ length: to }, (_, index): Taps => {
    const place = index * step + (to >= from ? Math.floor((32_768 * from) / to) - 32_768 : 0);
    const [first, fraction] = [Math.floor(place / 65_536), (place >> 8) & 255];
    if (to >= from) {
      const isAtEdge = first < 0 || first >= from - 1 || fraction === 0;
      return { first: Math.max(0, first), weights: isAtEdge ? [256] : [256 - fraction, fraction] };
    }
    const opening = ((256 - fraction) * whole) >> 8;
    const weights = [opening];
    for (let left = 2 ** SHRINK_BITS - opening; left > 0; left -= whole) weights.push(Math.min(left, whole));
    return { first, weights };
  });
}

/** The taps of a row in one list, which is quicker to walk: for each new pixel its offset, its count and its weights. */
function flatten(columns: Taps[], { width, components }: Pixels): Int32Array {
  return Int32Array.from(
    columns.flatMap(({ first, weights }) => {
      // Rounding can leave a little weight for a pixel past the end. The last one takes it.
      const inside = weights.slice(0, width - first - 1);
      const rest = weights.slice(inside.length).reduce((sum, weight) => sum + weight, 0);
      if (rest > 0) inside.push(rest);
      return [first * components, inside.length, ...inside];
    }),
  );
}

function sumAcross(row: Uint8Array, taps: Int32Array, components: number, shift: number, sums: Int32Array): void {
  for (let tap = 0, to = 0; tap < taps.length; to += components) {
    let at = taps[tap++] as number;
    let red = 0;
    let green = 0;
    let blue = 0;
    let alpha = 0;
    for (let left = taps[tap++] as number; left > 0; left--, at += components) {
      const weight = taps[tap++] as number;
      red += weight * (row[at] as number);
      green += weight * (row[at + 1] as number);
      blue += weight * (row[at + 2] as number);
      if (components === 4) alpha += weight * (row[at + 3] as number);
    }
    sums[to] = red >> shift;
    sums[to + 1] = green >> shift;
    sums[to + 2] = blue >> shift;
    if (components === 4) sums[to + 3] = alpha >> shift;
  }
}

function addRow(totals: Int32Array, sums: Int32Array, weight: number): void {
  for (let at = 0; at < totals.length; at++) totals[at] = (totals[at] as number) + weight * (sums[at] as number);
}

/** Scales the stored values of RGB or RGBA, each channel alone, so that hidden colour leaks into the edges. */
export function scaleTo(pixels: Pixels, width: number, height: number): Pixels {
  if (pixels.width === width && pixels.height === height) return pixels;
  const { components } = pixels;
  const shrinking = Number(width < pixels.width) + Number(height < pixels.height);
  const spared = shrinking === 2 ? SPARED_BITS : 0;
  const shift = shrinking * SHRINK_BITS + (2 - shrinking) * GROW_BITS - spared;
  const columns = tapsAlong(pixels.width, width);
  const blended = flatten(columns, pixels);
  const unblended = flatten(
    columns.map(({ first }) => ({ first, weights: [256] })),
    pixels,
  );
  const [stride, length] = [pixels.width * components, width * components];
  const [totals, sums, data] = [new Int32Array(length), new Int32Array(length), new Uint8Array(height * length)];
  let summed: { row: number; taps: Int32Array } | undefined;

  // The viewer holds a picture with its bottom row first.
  for (const [y, { first, weights }] of tapsAlong(pixels.height, height).entries()) {
    // Where neither side shrinks, a row that needs no blending with the next gets none along itself either.
    const taps = shrinking === 0 && weights.length === 1 ? unblended : blended;
    totals.fill(0);
    for (const [k, weight] of weights.entries()) {
      const row = Math.max(0, pixels.height - 1 - first - k);
      if (summed?.row !== row || summed.taps !== taps) {
        sumAcross(pixels.data.subarray(row * stride, (row + 1) * stride), taps, components, spared, sums);
      }
      summed = { row, taps };
      addRow(totals, sums, weight);
    }
    for (let at = 0, to = (height - 1 - y) * length; at < length; at++) data[to++] = (totals[at] as number) >> shift;
  }
  return { width, height, components, data };
}

/** Takes an image to its upload size, in the viewer's two steps. */
export function scaleAsViewer(pixels: Pixels, maxSize?: number): Pixels {
  const steps = [fittedSize(pixels, maxSize), uploadSize(pixels, maxSize)];
  return steps.reduce<Pixels>((scaled, { width, height }) => scaleTo(scaled, width, height), pixels);
}
