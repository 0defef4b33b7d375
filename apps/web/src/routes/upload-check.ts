import { describeError } from "@gridlens/core";
import { displayPixels, type Pixels } from "@gridlens/decoder";
import { shrink } from "@gridlens/pixels";
import { averageAreas, inColor } from "@gridlens/pixels/internal";
import {
  describeFile,
  type ImageUse,
  type MendOptions,
  mendUpload,
  modelUpload,
  previewUpload,
  type Upload,
} from "@gridlens/upload";
import { Hono } from "hono";
import type { UploadReport } from "../api.ts";
import type { Imaging } from "../services.ts";

const PREVIEW_SIDE = 1024;
/** No texture is larger, so more of an image would show nothing. */
const ORIGINAL_SIDE = 2048;

/** `pixels` are missing where the image cannot be mended. */
interface Mended {
  fix: UploadReport["fix"];
  pixels?: Pixels;
}

type Parts = Record<string, File | undefined>;

async function mend(upload: Upload, options: MendOptions): Promise<Mended> {
  try {
    const { pixels, changes } = await mendUpload(upload, options);
    return { fix: { width: pixels.width, height: pixels.height, changes }, pixels };
  } catch (error) {
    return { fix: { error: describeError(error) } };
  }
}

const fileOf = (bytes: Uint8Array, name: string, type?: string): File =>
  new File([bytes as Uint8Array<ArrayBuffer>], name, { type });

/** Bare samples take no time to pack, and keep the colour under transparent pixels. The name gives their layout. */
const samplesOf = ({ width, height, components, data }: Pixels): File =>
  fileOf(data, `${width}x${height}x${components}`);

/** Small PNGs, since a browser can show neither TGA nor JPEG 2000, nor the colour under transparent pixels. */
async function pngParts({ writePng, resampler }: Imaging, { image, check }: Upload, mended?: Pixels): Promise<Parts> {
  const preview = async (pixels: Pixels, alpha: boolean): Promise<File> => {
    const small = await shrink(displayPixels(pixels, { alpha }), PREVIEW_SIDE, resampler);
    return fileOf(await writePng(small), "preview.png", "image/png");
  };
  const before = await preview(image.pixels, true);
  if (check.alpha === "none") return { before };
  return {
    before,
    beforeOpaque: await preview(image.pixels, false),
    afterOpaque: mended && (await preview(mended, false)),
  };
}

/** The pixels at each stage of the upload. One that is the same as the original is left out. */
function stageParts({ image, scaled }: Upload, mended?: Pixels): Parts {
  const stored = inColor(image.pixels);
  const original = averageAreas(
    stored,
    Math.min(stored.width, ORIGINAL_SIDE),
    Math.min(stored.height, ORIGINAL_SIDE),
    stored.components === 4,
  );
  const unlessOriginal = (pixels?: Pixels) => (pixels && pixels.data !== original.data ? samplesOf(pixels) : undefined);
  return { original: samplesOf(original), scaled: unlessOriginal(scaled), mended: unlessOriginal(mended) };
}

/**
 * Checks the image in the body, which it decodes once. The answer is a form of the `report`, the PNG `after` mending,
 * and small PNGs. With `pictures=stages` those give way to the samples of each stage and the `codestream`, and the
 * report has the loss. With `pictures=none` the report is all, and nothing is mended.
 */
export function uploadCheckRoutes(imaging: Imaging): Hono {
  return new Hono().post("/", async ({ req }) => {
    const bytes = new Uint8Array(await req.arrayBuffer());
    const { name, maxSize, keepAlpha, as, pictures } = req.query();
    const options = { maxSize: maxSize ? Number(maxSize) : undefined, as: (as || undefined) as ImageUse | undefined };
    const upload = modelUpload(await imaging.readImage(bytes, { asViewer: true }), describeFile(bytes, name), options);
    const form = new FormData();
    if (pictures === "none") {
      form.set("report", JSON.stringify(upload.check));
      return new Response(form);
    }

    const readInSrgb = () => imaging.readImage(bytes);
    const { fix, pixels } = await mend(upload, {
      keepAlpha: keepAlpha === "true",
      resampler: imaging.resampler,
      readInSrgb,
    });
    const preview = pictures === "stages" ? previewUpload(upload) : null;
    const parts: Parts = preview
      ? {
          ...stageParts(upload, pixels),
          decoded: samplesOf(preview.pixels),
          codestream: fileOf(preview.codestream, "upload.j2c"),
        }
      : await pngParts(imaging, upload, pixels);
    parts.after = pixels && fileOf(await imaging.writePng(pixels), "after.png", "image/png");
    form.set("report", JSON.stringify({ ...(preview ?? upload).check, fix } satisfies UploadReport));
    for (const [part, file] of Object.entries(parts)) if (file) form.set(part, file);
    return new Response(form);
  });
}
