import type { Pixels } from "@gridlens/decoder";
import type { ImageWriter } from "@gridlens/pixels/internal";

/** A picture for a report: a WebP, which takes a fraction of the room, or a PNG in a browser that cannot write one. */
export function writeSmall(pixels: Pixels, writeImage: ImageWriter): Promise<Uint8Array> {
  return writeImage(pixels, "webp", { quality: 80 }).catch(() => writeImage(pixels, "png"));
}

/** A PNG or a WebP as a `data:` URL. */
export function imageUrl(bytes: Uint8Array): string {
  const type = bytes[0] === 0x89 ? "png" : "webp";
  return `data:image/${type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}
