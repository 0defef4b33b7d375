import { GridlensError } from "@gridlens/core";
import { type Image, type ImageFormat, type ImageReader, imageReader } from "@gridlens/pixels";
import { damagedImage, withoutAlpha } from "@gridlens/pixels/internal";
import { decodeOnCanvas } from "./canvas.ts";
import { readJpeg } from "./jpeg.ts";
import { readPng } from "./png.ts";

/** WebP and GIF, which no viewer uploads. */
async function readOther(bytes: Uint8Array, format: ImageFormat, asViewer: boolean): Promise<Image> {
  const pixels = await decodeOnCanvas([bytes], asViewer ? "none" : "default");
  const isOpaque = pixels.data.every((sample, i) => i % 4 < 3 || sample === 255);
  return { format, pixels: isOpaque ? withoutAlpha(pixels) : pixels, traits: [] };
}

/** Reads an image file in a browser's worker. */
export const readImage: ImageReader = imageReader(async (bytes, format, asViewer, lowBytes) => {
  if (format === "tiff") throw new GridlensError("unsupported", "a browser cannot read TIFF images; save it as PNG");
  try {
    if (format === "png") return await readPng(bytes, asViewer, lowBytes);
    return await (format === "jpeg" ? readJpeg(bytes, asViewer) : readOther(bytes, format, asViewer));
  } catch (cause) {
    if (cause instanceof GridlensError && cause.code === "limit-exceeded") throw cause;
    throw damagedImage(format, cause);
  }
});
