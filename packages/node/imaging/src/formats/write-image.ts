import { constants, crc32, deflateSync } from "node:zlib";
import type { Pixels } from "@gridlens/decoder";
import {
  imageWriter,
  type LibraryFormat,
  type OutputFormat,
  type PngWriter,
  pngWriter,
  toXmp,
  type WriteImageOptions,
} from "@gridlens/pixels/internal";
import { release } from "../release.ts";
import { pipelineOf } from "./sharp.ts";

export const writePng: PngWriter = pngWriter({
  crc32,
  deflateFew: (rows) => deflateSync(rows, { strategy: constants.Z_RLE }),
  release,
});

async function writeWithSharp(pixels: Pixels, format: LibraryFormat, { quality, metadata }: WriteImageOptions) {
  const pipeline = await pipelineOf(pixels);
  if (metadata) pipeline.withXmp(toXmp(metadata));
  if (format === "jpeg") pipeline.jpeg({ quality, chromaSubsampling: "4:4:4" });
  if (format === "tiff") pipeline.tiff({ compression: "lzw" });
  // `exact` keeps the colour under transparent pixels.
  if (format === "webp") pipeline.webp({ exact: true, ...(quality ? { quality } : { lossless: true, effort: 1 }) });
  // sharp keeps hold of the buffers that it makes, so they could be neither handed to another thread nor released.
  return Buffer.from(await pipeline.toBuffer());
}

/**
 * Writes one to four components as an image file, or any number as raw samples. JPEG leaves out alpha.
 *
 * @example
 * const png = await writeImage(decodeTexture(bytes), "png");
 */
export async function writeImage(
  pixels: Pixels,
  format: OutputFormat,
  options: WriteImageOptions = {},
): Promise<Uint8Array> {
  const file = await imageWriter(writePng, writeWithSharp)(pixels, format, options);
  // Programs have come to rely on the methods of a Buffer, such as `toString("base64")`.
  return format === "png" ? Buffer.from(file.buffer, file.byteOffset, file.length) : file;
}
