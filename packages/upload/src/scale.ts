import { GridlensError } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import { type Resampler, resize } from "@gridlens/pixels";
import { DEFAULT_MAX_SIZE, MAX_SIZES, uploadSide } from "./rules.ts";

export interface ScaleOptions {
  /** The longest side that the grid allows: a power of two, 2048 unless given. */
  maxSize?: number;
  /** A faster resampler than the one in plain TypeScript, where there is one. */
  resampler?: Resampler;
}

/** Scales RGB or RGBA pixels to the size that an upload gives them. */
export function toUploadSize(pixels: Pixels, { maxSize = DEFAULT_MAX_SIZE, resampler }: ScaleOptions): Promise<Pixels> {
  if (!MAX_SIZES.includes(maxSize)) {
    throw new GridlensError("invalid-argument", `the largest size must be one of ${MAX_SIZES.join(", ")}`);
  }
  return resize(pixels, uploadSide(pixels.width, maxSize), uploadSide(pixels.height, maxSize), resampler);
}
