import { GridlensError } from "@gridlens/core";
import { encodeTexture } from "@gridlens/encoder";
import { isTexture, summarizeTexture } from "@gridlens/j2c";
import { describeFile } from "@gridlens/upload";
import { checkWhole, loadAndScale } from "@gridlens/upload/internal";
import type { Imaging } from "../framework/imaging.ts";
import type { Task } from "../pool/task.ts";

export interface EncodeImageOptions {
  /** The viewer's limit on a side: a power of two, 2048 unless given. */
  maxSize?: number;
  /** Keep the pixels exactly, once they are scaled. */
  lossless?: boolean;
  /** The file's name, to tell a material map by. */
  name?: string;
}

/** A JPEG 2000 codestream, with no stamp. */
export interface EncodedImage {
  file: Uint8Array;
  width: number;
  height: number;
  components: number;
  /** Where the texture is not the picture that a painting program shows. */
  warnings: string[];
}

/** The findings that tell of a change to the pixels. The others are advice, or about files that the viewer refuses. */
const CHANGES = [
  ...["resized", "16-bit", "color-profile", "exif-rotation", "png-gamma"],
  ...["bmp-alpha", "tga-upside-down", "tga-undeclared-alpha", "components"],
];

/**
 * Loads, scales and compresses an image file as the viewer does. It refuses a texture with an upload stamp, since the
 * result would be that texture without its stamp.
 */
export async function encodeImage(
  bytes: Uint8Array,
  options: EncodeImageOptions,
  { readImage }: Imaging,
): Promise<EncodedImage> {
  if (isTexture(bytes) && summarizeTexture(bytes).stamp) {
    const message = "it has an upload stamp, which gridlens never strips; encode the image that it was made from";
    throw new GridlensError("unsupported", message);
  }
  const [image, file] = [await readImage(bytes, { asViewer: true }), describeFile(bytes, options.name)];
  checkWhole(file, image);
  const { scaled, findings } = loadAndScale(image, file, { maxSize: options.maxSize });
  const warnings = findings.flatMap(({ code, message }) => (CHANGES.includes(code) ? message : []));
  const { width, height, components } = scaled;
  return { file: encodeTexture(scaled, { lossless: options.lossless }), width, height, components, warnings };
}

export const task: Task<EncodeImageOptions & { bytes: Uint8Array }, EncodedImage> = async (input, tools) => {
  const { file, ...image } = await encodeImage(input.bytes, input, await tools.imaging());
  return { ...image, file: tools.handOver(file) };
};
