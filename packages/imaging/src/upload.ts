// The upload check on image files, with sharp to read and scale them.
import { checkImage, describeFile, fixImage, type UploadCheck } from "@gridlens/upload";
import { writePng } from "./formats/png-writer.ts";
import { readImage } from "./formats/read-image.ts";
import { resampleWithSharp as resampler } from "./formats/sharp.ts";

export interface UploadOptions {
  /** The longest side that the grid allows: a power of two, 2048 unless given. */
  maxSize?: number;
  /** The file's name, to check its extension against its content. */
  name?: string;
}

export interface FixOptions {
  /** The longest side that the grid allows: a power of two, 2048 unless given. */
  maxSize?: number;
  /** Leave alpha, and the colour under it, alone: for alpha that holds gloss, glow or gaps that are meant. */
  keepAlpha?: boolean;
}

/** An image that is ready to upload. */
export interface FixedImage {
  png: Uint8Array;
  width: number;
  height: number;
  components: number;
  /** What was done, in words. */
  changes: string[];
}

/**
 * Says what an upload will make of an image file, and what to change first.
 *
 * @example
 * const { upload, findings } = await checkUpload(readFileSync("dress.png"), { name: "dress.png" });
 */
export async function checkUpload(bytes: Uint8Array, options: UploadOptions = {}): Promise<UploadCheck> {
  const image = await readImage(bytes, { asViewer: true });
  return checkImage(image, describeFile(bytes, options.name), { maxSize: options.maxSize, resampler });
}

/** Makes a PNG that the viewer takes as it is: of the upload size, in sRGB, without needless alpha or a halo. */
export async function fixUpload(bytes: Uint8Array, { maxSize, keepAlpha }: FixOptions = {}): Promise<FixedImage> {
  const image = await readImage(bytes);
  const { pixels, changes } = await fixImage(image, describeFile(bytes), { maxSize, keepAlpha, resampler });
  const { width, height, components } = pixels;
  return { png: writePng(pixels), width, height, components, changes };
}
