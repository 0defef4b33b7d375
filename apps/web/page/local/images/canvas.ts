import { checkLimit } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";

/** The browser's own decoding, to RGBA. It loses the colour under transparent pixels. */
export async function decodeOnCanvas(parts: Uint8Array[], colorSpaceConversion: ColorSpaceConversion): Promise<Pixels> {
  // Firefox tells the format from the first part of a blob alone.
  const whole = await new Blob(parts as BlobPart[]).arrayBuffer();
  const bitmap = await createImageBitmap(new Blob([whole]), { colorSpaceConversion });
  try {
    const { width, height } = bitmap;
    checkLimit("pixels", width * height, "pixels");
    const canvas = new OffscreenCanvas(width, height);
    const context = canvas.getContext("2d", { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
    context.drawImage(bitmap, 0, 0);
    return {
      width,
      height,
      components: 4,
      data: new Uint8Array(context.getImageData(0, 0, width, height).data.buffer),
    };
  } finally {
    bitmap.close();
  }
}

/** Whether a colour profile is any other than sRGB. It names itself in ASCII or in UTF-16. */
export function isForeignProfile(profile: Uint8Array | undefined): boolean {
  const letters = profile?.subarray(0, 4096).filter((byte) => byte !== 0);
  return letters !== undefined && !/sRGB/i.test(String.fromCharCode(...letters));
}

/** Gives RGBA pixels the alpha of others of the same size. */
export function takeAlpha(color: Pixels, { components, data }: Pixels): Pixels {
  for (let i = 0; i < data.length / components; i++) color.data[4 * i + 3] = data[components * (i + 1) - 1] ?? 0;
  return color;
}
