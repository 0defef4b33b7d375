// What the viewer does with an image on upload (llfloaterimagepreview.cpp, llimage.cpp and llagentbenefits.h).
import { GridlensError } from "@gridlens/core";

export interface Size {
  width: number;
  height: number;
}

/** What the viewer's limit on a side can be set to. Whatever it is, no upload is larger than 2048. */
export const MAX_SIZES: readonly number[] = [4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096];
export const LARGEST_SIDE = 2048;
const SMALLEST_SIDE = 4;

/** The upload dialog refuses a larger area. The viewer's source does say 8096. */
export const LOADABLE_SIDE = 8096;

/** A side rounds up to the next power of two only when it is more than this many times the one below. */
const ROUND_UP_ABOVE = 1.75;

/** A larger area costs the higher fee. */
export const STANDARD_FEE_AREA: number = 1024 * 1024;

/** The largest area for which the viewer offers lossless compression. */
export const LOSSLESS_AREA: number = 128 * 128;

/** The viewer expects this many wavelet levels of all but small textures. */
export const EXPECTED_LEVELS = 5;

/**
 * The length of one side after upload, where neither side is over the limit: 896 gives 512, and 897 gives 1024.
 * `uploadSize` is right for larger images too.
 */
export function uploadSide(side: number, maxSize: number = LARGEST_SIDE): number {
  let power = SMALLEST_SIDE;
  while (power < Math.min(maxSize, LARGEST_SIDE) && side > ROUND_UP_ABOVE * power) power *= 2;
  return power;
}

/** Refuses a limit that no viewer has. */
export function checkMaxSize(maxSize: number = LARGEST_SIDE): void {
  if (!MAX_SIZES.includes(maxSize)) {
    throw new GridlensError("invalid-argument", `the largest size must be one of ${MAX_SIZES.join(", ")}`);
  }
}

/** The viewer's first step: an image over the limit shrinks as a whole, and then each side rounds down. */
export function fittedSize({ width, height }: Size, maxSize: number = LARGEST_SIDE): Size {
  checkMaxSize(maxSize);
  if (width <= maxSize && height <= maxSize) return { width, height };
  // The viewer works in single precision.
  const factor = Math.fround(maxSize / Math.max(width, height));
  const fit = (side: number): number =>
    2 ** Math.floor(Math.log2(Math.max(SMALLEST_SIDE, Math.round(Math.fround(side * factor)))));
  return { width: fit(width), height: fit(height) };
}

/**
 * The size of the texture that an upload makes of an image.
 *
 * @example
 * uploadSize({ width: 4096, height: 1024 }); // { width: 2048, height: 512 }
 */
export function uploadSize(image: Size, maxSize: number = LARGEST_SIDE): Size {
  const { width, height } = fittedSize(image, maxSize);
  return { width: uploadSide(width), height: uploadSide(height) };
}
