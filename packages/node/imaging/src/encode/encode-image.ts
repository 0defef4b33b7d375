import {
  type EncodedImage,
  type EncodeImageOptions,
  encodeImage as encode,
} from "@gridlens/operations/texture/encode-image";
import { nodeImaging } from "../imaging.ts";

export type { EncodedImage, EncodeImageOptions };

/**
 * Loads, scales and compresses an image file as the viewer does. It refuses a texture with an upload stamp, since the
 * result would be that texture without its stamp.
 *
 * @example
 * writeFileSync("wall.j2c", (await encodeImage(readFileSync("wall.png"))).file);
 */
export function encodeImage(bytes: Uint8Array, options: EncodeImageOptions = {}): Promise<EncodedImage> {
  return encode(bytes, options, nodeImaging);
}
