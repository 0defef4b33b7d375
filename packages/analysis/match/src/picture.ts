import type { Pixels } from "@gridlens/decoder";
import { averageBlocks } from "@gridlens/pixels/internal";
import type { Axis } from "./spectrum.ts";

/** Pixels, with where they lie in the whole image. At 16 pixels a side, half a pixel decides a match. */
export interface Picture {
  pixels: Pixels;
  x: Axis;
  y: Axis;
}

/** `shift` moves each sample toward the top left by that part of its width. */
export function pictureOf(pixels: Pixels, shift = 0): Picture {
  const axis = (count: number): Axis => ({ count, start: -shift / count, step: 1 / count });
  return { pixels, x: axis(pixels.width), y: axis(pixels.height) };
}

/** A wavelet's sample is centred on the first of the pixels that it stands for, not on the middle one. */
export function waveletPicture(
  decoded: Pixels & { discard: number },
  full: { width: number; height: number },
): Picture {
  const scale = 2 ** decoded.discard;
  const axis = (count: number, side: number): Axis => ({ count, start: (1 - scale) / 2 / side, step: scale / side });
  return { pixels: decoded, x: axis(decoded.width, full.width), y: axis(decoded.height, full.height) };
}

/** Averages blocks of pixels, as large as leave at least `side` along each axis that had so many. */
export function reduce(picture: Picture, side: number): Picture {
  const { width, height } = picture.pixels;
  const [across, down] = [Math.max(1, Math.floor(width / side)), Math.max(1, Math.floor(height / side))];
  const pixels = averageBlocks(picture.pixels, across, down);
  return {
    pixels,
    x: { ...picture.x, count: pixels.width, step: picture.x.step * across },
    y: { ...picture.y, count: pixels.height, step: picture.y.step * down },
  };
}

/** Alpha that never goes above this is the noise of compression. */
const INVISIBLE = 4;

function isInvisible(data: Uint8Array, alpha: number, components: number): boolean {
  for (let at = alpha; at < data.length; at += components) if ((data[at] as number) > INVISIBLE) return false;
  return true;
}

/** A picture that is invisible everywhere is compared by its colours. Makers of sculpt maps hide them in that way. */
export function revealed<Image extends Pixels>(pixels: Image): Image {
  const { components } = pixels;
  const alpha = components === 2 ? 1 : 3;
  if (alpha >= components || !isInvisible(pixels.data, alpha, components)) return pixels;
  const data = new Uint8Array(pixels.data);
  for (let at = alpha; at < data.length; at += components) data[at] = 255;
  return { ...pixels, data };
}
