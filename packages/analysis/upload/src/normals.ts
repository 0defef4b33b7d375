// A normal map holds a direction in each pixel: red, green and blue are x, y and z, from -1 to 1.
import type { Pixels } from "@gridlens/decoder";

/** A sample as a part of a vector. */
export const axisOf = (sample = 0): number => sample / 127.5 - 1;

/** Eight bits and a JPEG's noise move a length by less than this. */
const LENGTH_TOLERANCE = 0.1;

function lengthAt(data: Uint8Array, at: number): number {
  return Math.sqrt(axisOf(data[at]) ** 2 + axisOf(data[at + 1]) ** 2 + axisOf(data[at + 2]) ** 2);
}

/** The part of the vectors that are not of unit length. */
export function shareNotUnit({ width, height, components, data }: Pixels): number {
  let count = 0;
  for (let at = 0; at < data.length; at += components) if (Math.abs(lengthAt(data, at) - 1) > LENGTH_TOLERANCE) count++;
  return count / (width * height);
}

/** The map with each vector that is off by more than `tolerance` at unit length. One with no direction becomes flat. */
export function withUnitLength(pixels: Pixels, tolerance: number = LENGTH_TOLERANCE): Pixels {
  const data = new Uint8Array(pixels.data);
  for (let at = 0; at < data.length; at += pixels.components) {
    const length = lengthAt(data, at);
    if (Math.abs(length - 1) <= tolerance) continue;
    if (length < LENGTH_TOLERANCE) data.set([128, 128, 255], at);
    else for (let c = at; c < at + 3; c++) data[c] = Math.round(127.5 * (axisOf(data[c]) / length + 1));
  }
  return { ...pixels, data };
}

/** The mean and the largest angle between the vectors of two maps of one size, in degrees. */
export function anglesBetween(a: Pixels, b: Pixels): { mean: number; max: number } {
  let [sum, max] = [0, 0];
  for (let at = 0; at < a.data.length; at += a.components) {
    let dot = 0;
    for (let c = at; c < at + 3; c++) dot += axisOf(a.data[c]) * axisOf(b.data[c]);
    const cosine = dot / (lengthAt(a.data, at) * lengthAt(b.data, at));
    const angle = (Math.acos(Math.max(-1, Math.min(1, cosine))) * 180) / Math.PI;
    sum += angle;
    max = Math.max(max, angle);
  }
  return { mean: sum / (a.width * a.height), max };
}
