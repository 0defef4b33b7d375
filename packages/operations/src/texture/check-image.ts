// The upload check on one image file.
import type { Pixels } from "@gridlens/decoder";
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
import type { Imaging } from "../framework/imaging.ts";
import type { Task } from "../pool/task.ts";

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

export interface ImageReview {
  check: UploadCheck;
  /** Fixes the image without decoding it again. */
  fix(): Promise<Required<FixedImage>>;
}

/** What the viewer makes of pixels that are saved as PNG, and used as `upload` is. */
function findingsOfFix(pixels: Pixels, { options, check }: Upload): UploadFinding[] {
  const same = { ...options, as: check.map?.kind ?? ("color" as const) };
  return modelUpload({ format: "png", pixels, traits: [] }, {}, same).check.findings;
}

/** Takes an image file through the viewer's steps. */
export async function reviewImage(
  bytes: Uint8Array,
  { name, maxSize, as, loss, keepAlpha }: UploadOptions & FixOptions,
  { readImage, writeImage, resampler }: Imaging,
): Promise<ImageReview> {
  const upload = modelUpload(await readImage(bytes, { asViewer: true }), describeFile(bytes, name), { maxSize, as });
  return {
    check: (loss ? previewUpload(upload) : upload).check,
    async fix() {
      const { pixels, changes } = await mendUpload(upload, {
        keepAlpha,
        resampler,
        readInSrgb: () => readImage(bytes),
      });
      const { width, height, components } = pixels;
      const findings = findingsOfFix(pixels, upload);
      return { png: await writeImage(pixels, "png"), width, height, components, changes, findings };
    },
  };
}

export const task: Task<
  UploadOptions & FixOptions & { bytes: Uint8Array; fix: boolean },
  { check: UploadCheck; fixed: Required<FixedImage> | null }
> = async (input, tools) => {
  const { check, fix } = await reviewImage(input.bytes, input, await tools.imaging());
  const fixed = input.fix ? await fix() : null;
  return { check, fixed: fixed && { ...fixed, png: tools.handOver(fixed.png) } };
};
