import { GridlensError } from "@gridlens/core";
import { type Pixels, toRgba } from "@gridlens/decoder";
import type { Imaging } from "@gridlens/operations";
import { imageWriter, type LibraryFormat, type WriteImageOptions } from "@gridlens/pixels/internal";
import { writePng } from "./png.ts";
import { readImage } from "./read-image.ts";

/** The browser's own encoders write no metadata. One that lacks a format gives a PNG in its place. */
async function writeOnCanvas(pixels: Pixels, format: LibraryFormat, { quality = 100 }: WriteImageOptions) {
  const { width, height, data } = toRgba(pixels);
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  const type = `image/${format}`;
  const file = await canvas.convertToBlob({ type, quality: quality / 100 });
  if (file.type === type) return new Uint8Array(await file.arrayBuffer());
  throw new GridlensError("unsupported", `this browser cannot write ${format.toUpperCase()} images; choose PNG`);
}

/** The page's work on image files. */
export const pageImaging: Imaging = { readImage, writeImage: imageWriter(writePng, writeOnCanvas) };
