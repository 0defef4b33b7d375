// The upload check on image files, with sharp to read and scale them.
import {
  type FixedImage,
  type FixOptions,
  reviewImage,
  type UploadOptions,
} from "@gridlens/operations/texture/check-image";
import type { UploadCheck } from "@gridlens/upload";
import { nodeImaging } from "./imaging.ts";

export type { FixedImage, FixOptions, UploadOptions };

/**
 * Says what an upload will make of an image file, and what to change first.
 *
 * @example
 * const { upload, findings } = await checkUpload(readFileSync("dress.png"), { name: "dress.png" });
 */
export async function checkUpload(bytes: Uint8Array, options: UploadOptions = {}): Promise<UploadCheck> {
  return (await reviewImage(bytes, options, nodeImaging)).check;
}

/**
 * Makes a PNG that the viewer takes as it is. It changes only what a finding of `checkUpload` names.
 *
 * @example
 * const { png, changes } = await fixUpload(readFileSync("banner.png"));
 */
export async function fixUpload(bytes: Uint8Array, options: FixOptions = {}): Promise<FixedImage> {
  return (await reviewImage(bytes, options, nodeImaging)).fix();
}
