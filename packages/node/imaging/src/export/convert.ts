import {
  type ConvertedTexture,
  type ConvertOptions,
  convertTexture as convert,
} from "@gridlens/operations/texture/convert";
import { nodeImaging } from "../imaging.ts";

export type { ConvertedTexture, ConvertOptions };

/**
 * Turns a whole or partial texture into an image file. Its metadata gets the stamp's uploader and date.
 *
 * @example
 * writeFileSync("wall.webp", (await convertTexture(bytes, { to: "webp" })).file);
 */
export function convertTexture(
  bytes: Uint8Array,
  options: ConvertOptions & { identifier?: string } = {},
): Promise<ConvertedTexture> {
  return convert(bytes, options, nodeImaging);
}
