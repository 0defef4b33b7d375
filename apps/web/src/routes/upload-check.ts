import { describeError } from "@gridlens/core";
import { displayPixels, type Pixels } from "@gridlens/decoder";
import { checkUpload, type FixOptions, fixUpload, readImage, writeImage } from "@gridlens/imaging";
import { resampleWithSharp } from "@gridlens/imaging/internal";
import { shrink } from "@gridlens/pixels";
import { Hono } from "hono";
import type { UploadReport } from "../api.ts";

const PREVIEW_SIDE = 1024;

async function preview(pixels: Pixels, alpha: boolean): Promise<Uint8Array> {
  return writeImage(await shrink(displayPixels(pixels, { alpha }), PREVIEW_SIDE, resampleWithSharp), "png");
}

async function mend(bytes: Uint8Array, options: FixOptions): Promise<{ fix: UploadReport["fix"]; png?: Uint8Array }> {
  try {
    const { png, width, height, changes } = await fixUpload(bytes, options);
    return { fix: { width, height, changes }, png };
  } catch (error) {
    return { fix: { error: describeError(error) } };
  }
}

/**
 * Checks the image in the body. The answer is a form of the `report`, and of the picture `before` and `after` mending
 * as PNG, since a browser cannot show TGA or JPEG 2000. Nor can it show the colour under transparent pixels, so an
 * image with alpha also has `beforeOpaque` and `afterOpaque`.
 */
export function uploadCheckRoutes(): Hono {
  return new Hono().post("/", async ({ req }) => {
    const bytes = new Uint8Array(await req.arrayBuffer());
    const { name, maxSize, keepAlpha } = req.query();
    const options = { name, maxSize: maxSize ? Number(maxSize) : undefined, keepAlpha: keepAlpha === "true" };
    const check = await checkUpload(bytes, options);
    const { fix, png: after } = await mend(bytes, options);
    const { pixels } = await readImage(bytes, { asViewer: true });
    const pictures: Record<string, Uint8Array | undefined> = { before: await preview(pixels, true), after };
    if (check.alpha !== "none") {
      pictures.beforeOpaque = await preview(pixels, false);
      pictures.afterOpaque = after && (await preview((await readImage(after)).pixels, false));
    }

    const form = new FormData();
    form.set("report", JSON.stringify({ ...check, fix } satisfies UploadReport));
    for (const [part, png] of Object.entries(pictures)) {
      if (png) form.set(part, new Blob([png], { type: "image/png" }), `${part}.png`);
    }
    return new Response(form);
  });
}
