import type { Pixels } from "@gridlens/decoder";
import { anglesBetween } from "./normals.ts";

/** What compression does to an image at its upload size. It is an estimate of the result of the viewer's Kakadu. */
export interface UploadLoss {
  /** The size of the codestream, without the stamp that the grid adds. */
  bytes: number;
  /** The peak signal-to-noise ratio over all channels, in decibels. `null` where nothing is lost. */
  psnr: number | null;
  /** The largest error in each channel, from 0 to 255. */
  maxError: number[];
  /** For a normal map, by how many degrees its vectors turn. */
  angle?: { mean: number; max: number };
  /** Always true: the encoder is gridlens's own, with the viewer's settings. */
  estimate: true;
}

const rounded = (value: number): number => Math.round(100 * value) / 100;

/** Compares pixels with what a codestream of so many `bytes` gives back for them. */
export function measureLoss(before: Pixels, after: Pixels, bytes: number, isNormalMap: boolean): UploadLoss {
  const { components, data } = before;
  let squares = 0;
  const maxError = Array.from({ length: components }, (_, channel) => {
    let [max, sum] = [0, 0];
    for (let at = channel; at < data.length; at += components) {
      const error = Math.abs((data[at] ?? 0) - (after.data[at] ?? 0));
      sum += error * error;
      if (error > max) max = error;
    }
    squares += sum;
    return max;
  });
  const psnr = squares === 0 ? null : rounded(10 * Math.log10((255 ** 2 * data.length) / squares));
  const loss: UploadLoss = { bytes, psnr, maxError, estimate: true };
  if (!isNormalMap) return loss;
  const { mean, max } = anglesBetween(before, after);
  return { ...loss, angle: { mean: rounded(mean), max: rounded(max) } };
}
