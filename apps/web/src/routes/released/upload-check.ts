import type { JobHost } from "@gridlens/operations/remote/runner";
import type { ImageUse } from "@gridlens/upload";
import { Hono } from "hono";

/**
 * Checks the image in the body. The answer is a form of the `report`, the PNG `after` its fix, and small PNGs. With
 * `pictures=stages` those give way to the samples of each stage and the `codestream`, and the report has the loss. With
 * `pictures=none` the report is all, and nothing is fixed.
 */
export function uploadCheckRoutes(workplace: JobHost): Hono {
  return new Hono().post("/", async ({ req }) => {
    const { name, maxSize, keepAlpha, as, pictures } = req.query();
    const image = {
      ...{ bytes: new Uint8Array(await req.arrayBuffer()), name, keepAlpha: keepAlpha === "true" },
      ...{ maxSize: maxSize ? Number(maxSize) : undefined, as: (as || undefined) as ImageUse | undefined },
    };
    const [pool, { signal }] = [await (await workplace.host()).pool(), req.raw];
    const { report, files } =
      pictures === "none"
        ? { report: (await pool.run("checkImage", { ...image, fix: false }, { signal })).check, files: [] }
        : await pool.run("imageStages", { ...image, pictures: pictures === "stages" ? pictures : "small" }, { signal });
    const form = new FormData();
    form.set("report", JSON.stringify(report));
    for (const [stage, file] of files) {
      form.set(
        stage,
        new File([file.bytes as Uint8Array<ArrayBuffer>], file.name, {
          type: file.name.endsWith(".png") ? "image/png" : "",
        }),
      );
    }
    return new Response(form);
  });
}
