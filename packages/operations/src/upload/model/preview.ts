import { GridlensError } from "@gridlens/core";
import type { Operation } from "../../framework/operation.ts";
import { paths, text } from "../../framework/schemas.ts";
import { collectInputs } from "../inputs.ts";
import { MODEL_NAME } from "../names.ts";
import { groupModels, readGroup } from "./files.ts";

/**
 * Gives the app the levels of one model to draw, as a file that `unpackDrawing` reads. `model` is the path of its
 * record in a check of the same files. No command calls it.
 */
export const modelPreview: Operation<[paths: string[], model: string], Record<never, never>, never> = {
  name: "model preview",
  args: [paths, text],
  options: {},
  async run([inputs, model], _, job) {
    job.progress("Making the levels")(0, null);
    const files = collectInputs(job, inputs).files.filter(({ name }) => MODEL_NAME.test(name));
    const group = (await groupModels(files)).find(([{ file }]) => file.path === model);
    if (!group) throw new GridlensError("not-found", "this model is not among the files", { path: model });
    const pool = await job.host.pool();
    await job.save("drawing.bin", await pool.run("drawModel", readGroup(group), { signal: job.signal }));
    job.coverage.addFull();
    return { question: "work", did: "Drew 1 model", found: null, details: null };
  },
};
