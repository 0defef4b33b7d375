import { GridlensError } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import { withoutAlpha } from "../planes.ts";
import type { ImageMetadata } from "./metadata.ts";
import type { PngWriter } from "./png-writer.ts";
import { writeTga } from "./tga-writer.ts";

export const OUTPUT_FORMATS = ["png", "webp", "jpeg", "tiff", "tga", "raw"] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface WriteImageOptions {
  /** From 1 to 100, for JPEG and WebP. Without it JPEG has 90, and WebP is lossless. */
  quality?: number;
  metadata?: ImageMetadata;
}

/** Writes one to four components as an image file, or any number as raw samples. JPEG leaves out alpha. */
export type ImageWriter = (pixels: Pixels, format: OutputFormat, options?: WriteImageOptions) => Promise<Uint8Array>;

/** The formats that need a library. */
export type LibraryFormat = Exclude<OutputFormat, "raw" | "png" | "tga">;

const LONGEST_SIDE: Partial<Record<OutputFormat, number>> = { webp: 16_383, jpeg: 65_500, tga: 65_535 };

/** Refuses a format or a quality that no picture can be written in. */
export function checkFormat(format: OutputFormat, quality: number | undefined): void {
  if (!OUTPUT_FORMATS.includes(format)) {
    throw new GridlensError(
      "invalid-argument",
      `the format must be one of ${OUTPUT_FORMATS.join(", ")}, not ${format}`,
    );
  }
  if (quality !== undefined && !(Number.isInteger(quality) && quality >= 1 && quality <= 100)) {
    throw new GridlensError("invalid-argument", `the quality must be a whole number from 1 to 100, not ${quality}`);
  }
}

function checkPixels({ width, height, components, data }: Pixels, format: OutputFormat): void {
  if (data.length === 0 || data.length !== width * height * components) {
    const message = `${data.length} bytes are not a picture of ${width}x${height} with ${components} components`;
    throw new GridlensError("invalid-argument", message);
  }
  if (components > 4 && format !== "raw" && format !== "jpeg") {
    throw new GridlensError(
      "invalid-argument",
      `${format} holds up to 4 components, and the picture has ${components}`,
    );
  }
}

/** A writer of PNG, TGA and raw samples, which hands the other formats to `encode`. */
export function imageWriter(
  writePng: PngWriter,
  encode: (pixels: Pixels, format: LibraryFormat, options: WriteImageOptions) => Promise<Uint8Array>,
): ImageWriter {
  return async (pixels, format, { quality, metadata } = {}) => {
    checkFormat(format, quality);
    checkPixels(pixels, format);
    const longest = LONGEST_SIDE[format];
    if (longest && Math.max(pixels.width, pixels.height) > longest) {
      throw new GridlensError("unsupported", `${format} has no room for a side above ${longest} pixels; choose png`);
    }
    if (format === "raw") return pixels.data;
    if (format === "png") return writePng(pixels, metadata);
    if (format === "tga") return writeTga(pixels, metadata);
    if (format === "webp" || format === "tiff") return encode(pixels, format, { quality, metadata });
    return encode(withoutAlpha(pixels), format, { quality: quality ?? 90, metadata });
  };
}
