import { hasText } from "@gridlens/core";
import { isTexture } from "@gridlens/j2c";
import { isBmp } from "./bmp-header.ts";
import type { ImageFormat } from "./image.ts";
import { isTga } from "./tga-reader.ts";

export const PNG_SIGNATURE = "\x89PNG\r\n\x1a\n";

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

/** Whether a path has the extension of an image. macOS leaves a `._NAME` beside each file on other systems' disks. */
export function isImageName(path: string): boolean {
  return formatOfName(path) !== null && !/(?:^|[\\/])\._[^\\/]*$/.test(path);
}

/** Whether a path has the extension of a painter's document, or of another picture that gridlens does not read. */
export function isOtherArtwork(path: string): boolean {
  return /\.(?:ps[bdp]|pspimage|xcf|kra|ora|pdn|clip|sai2?|procreate|afphoto|ai|svg|dds|ktx2?|exr|hdr|hei[cf]|avif|jxl|jfif)$/i.test(
    path,
  );
}
