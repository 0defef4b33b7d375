import { type Pixels, selectChannel, toRgba } from "@gridlens/decoder";
import { pipelineOf, pixelsOf } from "../formats/sharp.ts";
import { hasAlpha, withoutAlpha } from "../planes.ts";

/** Grey as RGB, and grey with alpha as RGBA. */
export function inColor(pixels: Pixels): Pixels {
  if (pixels.components >= 3) return pixels;
  return hasAlpha(pixels) ? toRgba(pixels) : withoutAlpha(toRgba(pixels));
}

/** Stretches RGB or RGBA to a size. Colour and alpha are scaled apart, which keeps the colour under clear pixels. */
export async function resize(pixels: Pixels, width: number, height: number): Promise<Pixels> {
  if (pixels.width === width && pixels.height === height) return pixels;
  const scale = async (part: Pixels, kernel: "lanczos3" | "linear"): Promise<Pixels> =>
    pixelsOf((await pipelineOf(part)).resize(width, height, { fit: "fill", kernel }));
  const color = await scale(withoutAlpha(pixels), "lanczos3");
  if (!hasAlpha(pixels)) return color;
  // Lanczos rings, which in alpha would draw a faint second outline.
  const alpha = await scale(selectChannel(pixels, 3), "linear");
  const joined = toRgba(color);
  for (let i = 0; i < alpha.data.length; i++) joined.data[4 * i + 3] = alpha.data[i] ?? 0;
  return joined;
}
