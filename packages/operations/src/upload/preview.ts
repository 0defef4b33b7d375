import { GridlensError } from "@gridlens/core";
import { IMAGE_USES, type ImageUse } from "@gridlens/upload";
import type { Plan } from "@gridlens/upload/internal";
import type { Operation } from "../framework/operation.ts";
import { choice, flag, paths, text, wholeNumber } from "../framework/schemas.ts";
import type { Pool } from "../pool/pool.ts";
import { OutputFolder } from "../texture/fix-folder.ts";
import { assess, recordsOf, saveFixes } from "./assess.ts";
import { uploadCheck } from "./check.ts";
import type { UploadReport } from "./image/stages-task.ts";
import { collectInputs } from "./inputs.ts";
import { planChecks } from "./plan.ts";
import type { UploadRecord } from "./record.ts";

export interface PreviewOptions {
  /** Which of the file's materials, from 0. */
  index?: number;
  plan?: Plan;
  maxSize?: number;
  keepAlpha?: boolean;
  /** What an image is for. */
  use?: ImageUse;
}

/**
 * Gives the app what it shows of one upload, and its fix. `upload` is the path of its record in a check of the same
 * files. An image gives a report, and its stages as the files `STAGE/NAME`. Any other kind gives its record, with files
 * in `preview` and `fixed`. No command calls it.
 */
export const uploadPreview: Operation<
  [paths: string[], upload: string],
  PreviewOptions,
  UploadRecord,
  UploadReport | null
> = {
  name: "upload preview",
  args: [paths, text],
  options: {
    index: wholeNumber(0),
    plan: uploadCheck.options.plan,
    maxSize: uploadCheck.options.maxSize,
    keepAlpha: flag,
    use: choice(IMAGE_USES),
  },
  async run([inputs, upload], { index = 0, plan = "base", maxSize, keepAlpha, use }, job) {
    job.progress("Checking")(0, null);
    const files = collectInputs(job, inputs).files.filter(({ path }) => path === upload);
    const [planned] = (await planChecks(files, { as: "material", fix: true, keepAlpha, preview: index })).checks;
    if (!planned) throw new GridlensError("not-found", "this upload is not among the files", { path: upload });
    const pool = await job.host.pool();
    const run: Pool["run"] = (name, input) => pool.run(name, input, { signal: job.signal });
    const done = { question: "work", did: "Checked 1 upload", found: null } as const;
    job.coverage.addFull();

    if (planned.kind === "image") {
      const { file } = planned;
      const stages = await run("imageStages", {
        bytes: file.read(),
        name: file.name,
        maxSize,
        keepAlpha,
        as: use,
        pictures: "stages",
      });
      for (const [stage, { name, bytes }] of stages.files) await job.save(`${stage}/${name}`, bytes);
      return { ...done, details: stages.report };
    }
    const checked = await assess(planned, run);
    for (const [name, bytes] of Object.entries(checked.previews ?? {})) await job.save(`preview/${name}`, bytes);
    const written = await saveFixes(job, new OutputFolder(job, "fixed", []), planned, checked);
    for (const record of recordsOf(planned, checked, written, plan)) await job.emit(record);
    return { ...done, details: null };
  },
};
