// The last stage of an upload: encodeImpl in llimagej2ckdu.cpp.
import { decodeTexture, type Pixels } from "@gridlens/decoder";
import { encodeTexture } from "@gridlens/encoder";
import type { Upload, UploadCheck } from "./check.ts";
import { measureLoss } from "./loss.ts";

/** What the grid will hold, as near as gridlens's encoder comes to the viewer's Kakadu. */
export interface UploadPreview {
  /** It has no stamp. */
  codestream: Uint8Array;
  /** What a viewer decodes from it. */
  pixels: Pixels;
  /** The check, with `upload.loss`. */
  check: UploadCheck;
}

/**
 * Compresses an upload as the viewer does, decodes it again, and measures what was lost.
 *
 * @example
 * const { pixels, check } = previewUpload(modelUpload(image));
 * console.log(check.upload.loss?.psnr);
 */
export function previewUpload({ scaled, check }: Upload): UploadPreview {
  const codestream = encodeTexture(scaled);
  const { width, height, components, data } = decodeTexture(codestream);
  const pixels = { width, height, components, data };
  const loss = measureLoss(scaled, pixels, codestream.length, check.map?.kind === "normal");
  return { codestream, pixels, check: { ...check, upload: { ...check.upload, loss } } };
}
