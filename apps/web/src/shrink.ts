import { displayPixels, type Pixels } from "@gridlens/decoder";

/** A picture with no side above `side`. */
export async function shrink(pixels: Pixels, side: number): Promise<Pixels> {
  const shown = displayPixels(pixels);
  const { data, width, height, components } = shown;
  if (Math.max(width, height) <= side) return shown;
  const { default: sharp } = await import("sharp");
  const { data: small, info } = await sharp(data, { raw: { width, height, channels: components as 1 | 2 | 3 | 4 } })
    .resize(side, side, { fit: "inside" })
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { data: small, width: info.width, height: info.height, components: info.channels };
}
