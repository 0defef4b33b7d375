// The second stage of an upload: bilinear_scale in llimage.cpp.
import type { Pixels } from "@gridlens/decoder";
import { averageAreas } from "@gridlens/pixels/internal";
import { fittedSize, uploadSize } from "./rules.ts";

/** Scales the stored values, each channel alone, so that hidden colour leaks into the edges. */
export function scaleTo(pixels: Pixels, width: number, height: number): Pixels {
  return averageAreas(pixels, width, height);
}

/** Takes an image to its upload size, in the viewer's two steps. */
export function scaleAsViewer(pixels: Pixels, maxSize?: number): Pixels {
  const steps = [fittedSize(pixels, maxSize), uploadSize(pixels, maxSize)];
  return steps.reduce<Pixels>((scaled, { width, height }) => scaleTo(scaled, width, height), pixels);
}
