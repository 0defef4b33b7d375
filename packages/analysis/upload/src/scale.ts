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

function sumAcross(row: Uint8Array, columns: Taps[], components: number, shift: number, sums: Int32Array): void {
  let to = 0;
  for (const { first, weights } of columns) {
    for (let c = 0; c < components; c++) {
      let sum = 0;
      for (let k = 0, at = first * components + c; k < weights.length; k++, at += components) {
        sum += (weights[k] as number) * (row[at < row.length ? at : row.length - components + c] as number);
      }
      sums[to++] = sum >> shift;
    }
  }
}

function addRow(totals: Int32Array, sums: Int32Array, weight: number): void {
  for (let at = 0; at < totals.length; at++) totals[at] = (totals[at] as number) + weight * (sums[at] as number);
}

/** Scales the stored values, each channel alone, so that hidden colour leaks into the edges. */
export function scaleTo(pixels: Pixels, width: number, height: number): Pixels {
  if (pixels.width === width && pixels.height === height) return pixels;
  const { components } = pixels;
  const shrinking = Number(width < pixels.width) + Number(height < pixels.height);
  const spared = shrinking === 2 ? SPARED_BITS : 0;
  const shift = shrinking * SHRINK_BITS + (2 - shrinking) * GROW_BITS - spared;
  const columns = tapsAlong(pixels.width, width);
  const unblended = columns.map(({ first }) => ({ first, weights: [256] }));
  const [stride, length] = [pixels.width * components, width * components];
  const [totals, sums, data] = [new Int32Array(length), new Int32Array(length), new Uint8Array(height * length)];
  let summed: { row: number; taps: Taps[] } | undefined;

  // The viewer holds a picture with its bottom row first.
  for (const [y, { first, weights }] of tapsAlong(pixels.height, height).entries()) {
    // Where neither side shrinks, a row that needs no blending with the next gets none along itself either.
    const taps = shrinking === 0 && weights.length === 1 ? unblended : columns;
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
