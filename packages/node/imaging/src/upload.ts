// The upload check on image files, with sharp to read and scale them.
import {
  describeFile,
  type ImageUse,
  mendUpload,
  modelUpload,
  previewUpload,
  type Upload,
  type UploadCheck,
  type UploadFinding,
} from "@gridlens/upload";
import { readImage } from "./formats/read-image.ts";
import { resampleWithSharp as resampler } from "./formats/sharp.ts";
import { writePng } from "./formats/write-image.ts";

export interface UploadOptions {
  /** The viewer's limit on a side: a power of two, 2048 unless given. */
  maxSize?: number;
  /** The file's name, to check its extension against its content, and to tell a material map by. */
  name?: string;
  /** What the image is for. Unless this is given, its name or its content decides. */
  as?: ImageUse;
  /** Compress it too, and give `upload.loss`. */
  loss?: boolean;
}

export interface FixOptions extends Omit<UploadOptions, "loss"> {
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
  /** The findings that hold for the PNG. */
  findings?: UploadFinding[];
}

/** Takes an image file through the viewer's steps, as far as its encoder. */
async function readUpload(bytes: Uint8Array, { name, maxSize, as }: UploadOptions): Promise<Upload> {
  return modelUpload(await readImage(bytes, { asViewer: true }), describeFile(bytes, name), { maxSize, as });
}

/** Checks an image file, and gives a function that mends it without decoding it again. */
export async function reviewUpload(
  bytes: Uint8Array,
  options: UploadOptions & FixOptions,
): Promise<{ check: UploadCheck; fix(): Promise<Required<FixedImage>> }> {
  const upload = await readUpload(bytes, options);
  const { check } = options.loss ? previewUpload(upload) : upload;
  const fix = async (): Promise<Required<FixedImage>> => {
    const readInSrgb = () => readImage(bytes);
    const { pixels, changes } = await mendUpload(upload, { keepAlpha: options.keepAlpha, resampler, readInSrgb });
    const same = { ...upload.options, as: check.map?.kind ?? ("color" as const) };
    const { findings } = modelUpload({ format: "png", pixels, traits: [] }, {}, same).check;
    const { width, height, components } = pixels;
    return { png: writePng(pixels), width, height, components, changes, findings };
  };
  return { check, fix };
}

/**
 * Says what an upload will make of an image file, and what to change first.
 *
 * @example
 * const { upload, findings } = await checkUpload(readFileSync("dress.png"), { name: "dress.png" });
 */
export async function checkUpload(bytes: Uint8Array, options: UploadOptions = {}): Promise<UploadCheck> {
  return (await reviewUpload(bytes, options)).check;
}

/**
 * Makes a PNG that the viewer takes as it is. It changes only what a finding of `checkUpload` names.
 *
 * @example
 * const { png, changes } = await fixUpload(readFileSync("banner.png"));
 */
export async function fixUpload(bytes: Uint8Array, options: FixOptions = {}): Promise<FixedImage> {
  return (await reviewUpload(bytes, options)).fix();
}
