// An image at each stage of its upload, for the app to show. It is decoded once.
import { describeError, type ErrorInfo } from "@gridlens/core";
import { displayPixels, type Pixels } from "@gridlens/decoder";
import { shrink } from "@gridlens/pixels";
import { averageAreas, inColor } from "@gridlens/pixels/internal";
import { describeFile, mendUpload, modelUpload, previewUpload, type Upload, type UploadCheck } from "@gridlens/upload";
import type { Imaging } from "../../framework/imaging.ts";
import type { Task } from "../../pool/task.ts";
import type { FixOptions } from "../../texture/check-image.ts";

const PREVIEW_SIDE = 1024;
/** No texture is larger, so more of an image would show nothing. */
const ORIGINAL_SIDE = 2048;

export interface UploadReport extends UploadCheck {
  /** What the fix did, or why there is none. */
  fix: { width: number; height: number; changes: string[] } | { error: ErrorInfo };
}

/** A file, with a name that says how to read it. */
export interface StageFile {
  name: string;
  bytes: Uint8Array;
}

type Stages = Record<string, StageFile | undefined>;

export interface StagesTask extends FixOptions {
  bytes: Uint8Array;
  /** `stages` gives bare samples and the codestream, and adds the loss to the report. `small` gives small PNGs. */
  pictures: "stages" | "small";
}

/** Bare samples take no time to pack, and keep the colour under transparent pixels. The name gives their layout. */
function samplesOf({ width, height, components, data }: Pixels): StageFile {
  return { name: `${width}x${height}x${components}`, bytes: data };
}

async function smallPictures(
  { image, check }: Upload,
  fixed: Pixels | undefined,
  { writeImage, resampler }: Imaging,
): Promise<Stages> {
  const preview = async (pixels: Pixels, alpha: boolean): Promise<StageFile> => {
    const small = await shrink(displayPixels(pixels, { alpha }), PREVIEW_SIDE, resampler);
    return { name: "preview.png", bytes: await writeImage(small, "png") };
  };
  const before = await preview(image.pixels, true);
  if (check.alpha === "none") return { before };
  return {
    before,
    beforeOpaque: await preview(image.pixels, false),
    afterOpaque: fixed && (await preview(fixed, false)),
  };
}

/** A stage that is the same as the original is left out. */
function samplesOfStages({ image, scaled }: Upload, fixed: Pixels | undefined): Stages {
  const stored = inColor(image.pixels);
  const [width, height] = [Math.min(stored.width, ORIGINAL_SIDE), Math.min(stored.height, ORIGINAL_SIDE)];
  const original = averageAreas(stored, width, height, stored.components === 4);
  const unlessOriginal = (pixels?: Pixels) => (pixels && pixels.data !== original.data ? samplesOf(pixels) : undefined);
  return { original: samplesOf(original), scaled: unlessOriginal(scaled), mended: unlessOriginal(fixed) };
}

export const task: Task<StagesTask, { report: UploadReport; files: [stage: string, file: StageFile][] }> = async (
  { bytes, name, maxSize, as, keepAlpha, pictures },
  tools,
) => {
  const imaging = await tools.imaging();
  const { readImage, writeImage, resampler } = imaging;
  const upload = modelUpload(await readImage(bytes, { asViewer: true }), describeFile(bytes, name), { maxSize, as });
  let fixed: Pixels | undefined;
  const fix = await mendUpload(upload, { keepAlpha, resampler, readInSrgb: () => readImage(bytes) }).then(
    ({ pixels, changes }) => {
      fixed = pixels;
      return { width: pixels.width, height: pixels.height, changes };
    },
    (error) => ({ error: describeError(error) }),
  );
  const preview = pictures === "stages" ? previewUpload(upload) : null;
  const stages: Stages = preview
    ? {
        ...samplesOfStages(upload, fixed),
        decoded: samplesOf(preview.pixels),
        codestream: { name: "upload.j2c", bytes: preview.codestream },
      }
    : await smallPictures(upload, fixed, imaging);
  stages.after = fixed && { name: "after.png", bytes: await writeImage(fixed, "png") };
  const files = Object.entries(stages).filter((entry): entry is [string, StageFile] => entry[1] !== undefined);
  return { report: { ...(preview ?? upload).check, fix }, files };
};
