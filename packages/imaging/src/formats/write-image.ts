import { GridlensError } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import { withoutAlpha } from "../planes.ts";
import { type ImageMetadata, toXmp } from "./metadata.ts";
import { writePng } from "./png-writer.ts";
import { pipelineOf } from "./sharp.ts";
import { writeTga } from "./tga-writer.ts";

export const OUTPUT_FORMATS = ["png", "webp", "jpeg", "tiff", "tga", "raw"] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface WriteImageOptions {
  /** From 1 to 100, for JPEG and WebP. Without it JPEG has 90, and WebP is lossless. */
  quality?: number;
  metadata?: ImageMetadata;
}

const LONGEST_SIDE: Partial<Record<OutputFormat, number>> = { webp: 16_383, jpeg: 65_500, tga: 65_535 };

/** Writes one to four components as an image file, or any number as raw samples. JPEG leaves out alpha. */
export async function writeImage(
  pixels: Pixels,
  format: OutputFormat,
  { quality, metadata }: WriteImageOptions = {},
): Promise<Uint8Array> {
  const longest = LONGEST_SIDE[format];
  if (longest && Math.max(pixels.width, pixels.height) > longest) {
    throw new GridlensError("unsupported", `${format} has no room for a side above ${longest} pixels; choose png`);
  }
  if (format === "raw") return pixels.data;
  if (format === "png") return writePng(pixels, metadata);
  if (format === "tga") return writeTga(pixels, metadata);

  const pipeline = await pipelineOf(format === "jpeg" ? withoutAlpha(pixels) : pixels);
  if (metadata) pipeline.withXmp(toXmp(metadata));
  if (format === "jpeg") pipeline.jpeg({ quality: quality ?? 90, chromaSubsampling: "4:4:4" });
  if (format === "tiff") pipeline.tiff({ compression: "lzw" });
  // `exact` keeps the colour under transparent pixels.
  if (format === "webp") pipeline.webp({ exact: true, ...(quality ? { quality } : { lossless: true, effort: 1 }) });
  return pipeline.toBuffer();
}
