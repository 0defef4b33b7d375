import { GridlensError } from "@gridlens/core";
import { decodeTexture, displayPixels } from "@gridlens/decoder";
import { readBmp } from "./bmp-reader.ts";
import type { Image, ImageFormat } from "./image.ts";
import { formatOfContent } from "./sniff.ts";
import { readTga } from "./tga-reader.ts";

export interface ReadOptions {
  /** Leave out the colour profile and the EXIF rotation, as the viewer's readers do. */
  asViewer?: boolean;
}

/** Reads an image file, recognised by content, to one to four 8-bit components. */
export type ImageReader = (bytes: Uint8Array, options?: ReadOptions) => Promise<Image>;

/** Reads the formats that need a library: PNG, JPEG, WebP, TIFF and GIF. */
export type ImageCodec = (bytes: Uint8Array, format: ImageFormat, asViewer: boolean) => Promise<Image>;

/**
 * A reader of TGA, BMP and J2C, which hands the other formats to `codec`. Without one, those are `unsupported`.
 *
 * @example
 * const { pixels } = await imageReader()(tgaBytes);
 */
export function imageReader(codec?: ImageCodec): ImageReader {
  return async (bytes, { asViewer = false } = {}) => {
    const format = formatOfContent(bytes);
    if (bytes.length === 0) throw new GridlensError("empty", "the file is empty");
    if (format === null) {
      throw new GridlensError("wrong-format", "this is not a PNG, JPEG, TGA, BMP or J2C image; save it as PNG");
    }
    if (format === "tga") return readTga(bytes);
    if (format === "bmp") return readBmp(bytes);
    if (format === "j2c") return { format, pixels: displayPixels(decodeTexture(bytes)), traits: [] };
    if (!codec) throw new GridlensError("unsupported", `${format.toUpperCase()} images cannot be read here`);
    return codec(bytes, format, asViewer);
  };
}
