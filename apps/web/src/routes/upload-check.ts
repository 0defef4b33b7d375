import { describeError } from "@gridlens/core";
import { displayPixels, type Pixels } from "@gridlens/decoder";
import { shrink } from "@gridlens/pixels";
import { checkImage, describeFile, fixImage, type MendOptions } from "@gridlens/upload";
import { Hono } from "hono";
import type { UploadReport } from "../api.ts";
import type { Imaging } from "../services.ts";

const PREVIEW_SIDE = 1024;

type Png = Uint8Array<ArrayBuffer>;

async function preview({ writePng, resampler }: Imaging, pixels: Pixels, alpha: boolean): Promise<Png> {
  return writePng(await shrink(displayPixels(pixels, { alpha }), PREVIEW_SIDE, resampler));
}

async function mend(
  { readImage }: Imaging,
  bytes: Uint8Array,
  options: MendOptions,
): Promise<{ fix: UploadReport["fix"]; pixels?: Pixels }> {
  try {
    const { pixels, changes } = await fixImage(await readImage(bytes), describeFile(bytes), options);
    return { fix: { width: pixels.width, height: pixels.height, changes }, pixels };
  } catch (error) {
    return { fix: { error: describeError(error) } };
  }
}

/**
 * Checks the image in the body. The answer is a form of the `report`, and of the picture `before` and `after` mending
 * as PNG, since a browser cannot show TGA or JPEG 2000. Nor can it show the colour under transparent pixels, so an
 * image with alpha also has `beforeOpaque` and `afterOpaque`.
 */
export function uploadCheckRoutes(imaging: Imaging): Hono {
  return new Hono().post("/", async ({ req }) => {
    const bytes = new Uint8Array(await req.arrayBuffer());
    const { name, maxSize, keepAlpha } = req.query();
    const scaling = { maxSize: maxSize ? Number(maxSize) : undefined, resampler: imaging.resampler };
    const image = await imaging.readImage(bytes, { asViewer: true });
    const check = await checkImage(image, describeFile(bytes, name), scaling);
    const { fix, pixels: mended } = await mend(imaging, bytes, { ...scaling, keepAlpha: keepAlpha === "true" });
    const pictures: Record<string, Png | undefined> = {
      before: await preview(imaging, image.pixels, true),
      after: mended && (await imaging.writePng(mended)),
    };
    if (check.alpha !== "none") {
      pictures.beforeOpaque = await preview(imaging, image.pixels, false);
      pictures.afterOpaque = mended && (await preview(imaging, mended, false));
    }

    const form = new FormData();
    form.set("report", JSON.stringify({ ...check, fix } satisfies UploadReport));
    for (const [part, png] of Object.entries(pictures)) {
      if (png) form.set(part, new Blob([png], { type: "image/png" }), `${part}.png`);
    }
    return new Response(form);
  });
}
