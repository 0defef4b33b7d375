import { toRgba } from "@gridlens/decoder";
import type { Picture } from "./picture.ts";
import { type Spectrum, spectrumOf } from "./spectrum.ts";

/**
 * The ways to see a picture as one plane. A solid picture has the first alone. One with transparency has all three,
 * since a copy may have had its alpha dropped, or been flattened on black or on white.
 */
export const VIEW = { brightness: 0, onBlack: 1, onWhite: 2 } as const;

/** Alpha that never goes below this is the noise of compression. */
export const SOLID = 240;

/** The spectrum of each view of a picture, in the order of `VIEW`. */
export function viewsOf({ pixels, x, y }: Picture, size: number): Spectrum[] {
  const { data } = toRgba(pixels);
  const area = data.length / 4;
  const [brightness, onBlack, alpha] = [new Float32Array(area), new Float32Array(area), new Float32Array(area)];
  let solid = true;
  for (let i = 0; i < area; i++) {
    // The weights of JPEG, which keeps this mixture best.
    const luma = 0.299 * (data[4 * i] ?? 0) + 0.587 * (data[4 * i + 1] ?? 0) + 0.114 * (data[4 * i + 2] ?? 0);
    const opacity = data[4 * i + 3] ?? 0;
    brightness[i] = luma;
    onBlack[i] = (luma * opacity) / 255;
    alpha[i] = opacity;
    solid &&= opacity >= SOLID;
  }
  const transform = (plane: Float32Array): Spectrum => spectrumOf(plane, x, y, size);
  if (solid) return [transform(brightness)];
  const [black, shape] = [transform(onBlack), transform(alpha)];
  const white = black.values.map((value, i) => value + (i === 0 ? 255 : 0) - (shape.values[i] ?? 0));
  return [transform(brightness), black, { ...black, values: white }];
}
