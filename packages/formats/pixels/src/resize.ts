import { GridlensError } from "@gridlens/core";
import { displayPixels, type Pixels, selectChannel, toRgba } from "@gridlens/decoder";
import { hasAlpha, withoutAlpha } from "./planes.ts";
import { type Resampler, resample } from "./resample.ts";

/**
 * Stretches one to four components to a size. Colour and alpha are scaled apart, which keeps the colour under clear
 * pixels. Grey with alpha becomes RGBA.
 *
 * @example
 * const square = await resize(pixels, 512, 512);
 */
export async function resize(
  pixels: Pixels,
  width: number,
  height: number,
  resampler: Resampler = resample,
): Promise<Pixels> {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new GridlensError("invalid-argument", `a picture cannot have a size of ${width}x${height}`);
  }
  if (pixels.width === width && pixels.height === height) return pixels;
  const color = await resampler(withoutAlpha(pixels), width, height, "lanczos3");
  if (!hasAlpha(pixels)) return color;
  // Lanczos rings, which in alpha would draw a faint second outline.
  const alpha = await resampler(selectChannel(pixels, "alpha"), width, height, "linear");
  const joined = toRgba(color);
  for (let i = 0; i < alpha.data.length; i++) joined.data[4 * i + 3] = alpha.data[i] ?? 0;
  return joined;
}

/**
 * A picture to show, of the same shape, with no side above `maxSide`.
 *
 * @example
 * const preview = await shrink(decodeTexture(bytes), 256);
 */
export function shrink(pixels: Pixels, maxSide: number, resampler?: Resampler): Promise<Pixels> {
  const scale = Math.min(1, maxSide / Math.max(pixels.width, pixels.height));
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  return resize(displayPixels(pixels), scaled(pixels.width), scaled(pixels.height), resampler);
}
