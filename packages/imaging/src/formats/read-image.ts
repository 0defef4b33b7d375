import { checkLimit, decodeLatin1, GridlensError, hasText } from "@gridlens/core";
import { decodeTexture, displayPixels } from "@gridlens/decoder";
import { isTexture } from "@gridlens/j2c";
import { isBmp } from "./bmp-header.ts";
import { readBmp } from "./bmp-reader.ts";
import type { Image, ImageFormat, Trait } from "./image.ts";
import { PNG_SIGNATURE } from "./png-writer.ts";
import { openWithSharp, pixelsOf } from "./sharp.ts";
import { isTga, readTga } from "./tga-reader.ts";

/** The file name extensions of each format, in lower case. */
export const EXTENSIONS: Record<ImageFormat, string[]> = {
  png: ["png"],
  jpeg: ["jpg", "jpeg"],
  tga: ["tga"],
  bmp: ["bmp"],
  j2c: ["j2c", "j2k", "jp2", "texture"],
  webp: ["webp"],
  tiff: ["tif", "tiff"],
  gif: ["gif"],
};

/** The format that a file's name promises, if any. */
export function formatOfName(name: string): ImageFormat | null {
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? "";
  return (Object.keys(EXTENSIONS) as ImageFormat[]).find((format) => EXTENSIONS[format].includes(extension)) ?? null;
}

/** The format that a file's first bytes show, if any. */
export function formatOfContent(bytes: Uint8Array): ImageFormat | null {
  if (hasText(bytes, PNG_SIGNATURE)) return "png";
  if (hasText(bytes, "\xff\xd8\xff")) return "jpeg";
  if (hasText(bytes, "RIFF") && hasText(bytes, "WEBP", 8)) return "webp";
  if (hasText(bytes, "II*\0") || hasText(bytes, "MM\0*")) return "tiff";
  if (hasText(bytes, "GIF8")) return "gif";
  if (isTexture(bytes)) return "j2c";
  if (isBmp(bytes)) return "bmp";
  return isTga(bytes) ? "tga" : null;
}

export interface ReadOptions {
  /** Leave out the colour profile and the EXIF rotation, as the viewer's readers do. */
  asViewer?: boolean;
}

/** A profile names itself in ASCII or in UTF-16. */
function isSrgb(profile: Uint8Array): boolean {
  return /sRGB/i.test(decodeLatin1(profile.subarray(0, 4096)).replaceAll("\0", ""));
}

async function readWithSharp(bytes: Uint8Array, format: ImageFormat, asViewer: boolean): Promise<Image> {
  const pipeline = await openWithSharp(bytes, { autoOrient: !asViewer, ignoreIcc: asViewer, limitInputPixels: false });
  try {
    const { width, height, depth, space, icc, orientation = 1 } = await pipeline.metadata();
    checkLimit("pixels", width * height, "pixels");
    const traits: Trait[] = [];
    if (depth !== "uchar") traits.push("16-bit");
    if (space === "cmyk") traits.push("cmyk");
    else if (icc && !isSrgb(icc)) traits.push("color-profile");
    if (orientation > 1) traits.push("exif-rotation");
    return { format, pixels: await pixelsOf(pipeline.toColourspace("srgb")), traits };
  } catch (cause) {
    if (cause instanceof GridlensError) throw cause;
    const message = `the ${format.toUpperCase()} image is cut short or damaged; save it again from its source`;
    throw new GridlensError("malformed", message, { cause });
  }
}

/** Reads a PNG, JPEG, TGA, BMP, J2C, WebP, TIFF or GIF, recognised by content, to one to four 8-bit components. */
export async function readImage(bytes: Uint8Array, { asViewer = false }: ReadOptions = {}): Promise<Image> {
  const format = formatOfContent(bytes);
  if (bytes.length === 0) throw new GridlensError("empty", "the file is empty");
  if (format === null) {
    throw new GridlensError("wrong-format", "this is not a PNG, JPEG, TGA, BMP or J2C image; save it as PNG");
  }
  if (format === "tga") return readTga(bytes);
  if (format === "bmp") return readBmp(bytes);
  if (format === "j2c") return { format, pixels: displayPixels(decodeTexture(bytes)), traits: [] };
  return readWithSharp(bytes, format, asViewer);
}
