// What the viewer does with an image on upload (llviewertexturelist.cpp, llimage.cpp and llagentbenefits.h).

/** The limits that a region can set on a side. Where it sets none, the viewer takes 1024. */
export const MAX_SIZES: readonly number[] = [4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096];
export const DEFAULT_MAX_SIZE = 2048;
const MIN_SIZE = 4;

/** A side rounds up to the next power of two only when it is more than this many times the one below. */
const ROUND_UP_ABOVE = 1.75;

/** A larger area costs the higher fee. */
export const STANDARD_FEE_AREA: number = 1024 * 1024;

/** The largest area for which the viewer offers lossless compression. */
export const LOSSLESS_AREA: number = 128 * 128;

/** The viewer expects this many wavelet levels of all but small textures. */
export const EXPECTED_LEVELS = 5;

/** The length of one side after upload: 896 gives 512, and 897 gives 1024. */
export function uploadSide(side: number, maxSize: number = DEFAULT_MAX_SIZE): number {
  let power = MIN_SIZE;
  while (power < maxSize && side > ROUND_UP_ABOVE * power) power *= 2;
  return power;
}
