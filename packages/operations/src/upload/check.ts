import { MAX_SIZES } from "@gridlens/upload";
import { PLANS, type Plan } from "@gridlens/upload/internal";
import { pMapIterable } from "p-map";
import type { Operation } from "../framework/operation.ts";
import { choice, flag, numberIn, path, paths } from "../framework/schemas.ts";
import { MemoryBudget } from "../pool/memory-budget.ts";
import type { Pool } from "../pool/pool.ts";
import { jobCount } from "../texture/batch.ts";
import { checkFixOptions, type FixFolderOptions, OutputFolder } from "../texture/fix-folder.ts";
import { CHECK_BYTES } from "../texture/image-memory.ts";
import { earlierOutputTest, failUnexamined } from "../texture/survey.ts";
import { assess, recordsOf, saveFixes } from "./assess.ts";
import type { CheckerOptions } from "./checker.ts";
import { collectInputs } from "./inputs.ts";
import { accountForOthers, type Planned, planChecks } from "./plan.ts";
import type { UploadRecord } from "./record.ts";
import { addToTotals, describeKinds, describeProblems, emptyTotals, type UploadTotals } from "./totals.ts";

export interface UploadCheckOptions extends Omit<CheckerOptions, "preview">, FixFolderOptions {
  /** The kind of account whose fees apply. It is `base` unless given. */
  plan?: Plan;
  /** Warnings fail the job too. */
  strict?: boolean;
  /** Threads to work on: one for each core, up to eight, unless given. */
  jobs?: number;
}

/** Files that are started ahead for each thread, so that the others stay busy while one has a large file. */
const AHEAD = 8;

export const uploadCheck: Operation<[paths: string[]], UploadCheckOptions, UploadRecord, UploadTotals> = {
  name: "upload check",
  args: [paths],
  options: {
    ...{ plan: choice(PLANS), as: choice(["model", "material"]), maxSize: choice(MAX_SIZES), loss: flag, strict: flag },
    ...{
      fix: flag,
      out: path,
      keepAlpha: flag,
      force: flag,
      jobs: jobCount,
      scale: numberIn(0.001, 1000),
    },
  },
  async run([inputs], options, job) {
    checkFixOptions(options, "files");
    const { out, force, strict, plan = "base" } = options;
    const { files, passedOver } = collectInputs(job, inputs, earlierOutputTest(job, inputs, out));
    const { checks, others } = await planChecks(files, options);
    const originals = [...files, ...checks.flatMap(({ parts = [] }) => parts)].map(({ path }) => path);
    const folder = out === undefined ? null : new OutputFolder(job, out, originals, force);

    const [pool, budget, progress] = [await job.host.pool(), new MemoryBudget(CHECK_BYTES), job.progress("Checking")];
    const jobs = Math.max(1, Math.min(options.jobs ?? pool.size, checks.length));
    const run: Pool["run"] = (name, input, more) => pool.run(name, input, { ...more, signal: job.signal, jobs });
    const start = (planned: Planned) =>
      budget
        .spend(planned.memory, () => {
          job.signal.throwIfAborted();
          return assess(planned, run);
        })
        .then(
          (checked) => ({ planned, checked, failure: null }),
          (failure: unknown) => ({ planned, checked: null, failure }),
        );

    const totals = emptyTotals(plan);
    let done = 0;
    progress(0, checks.length);
    for await (const { planned, checked, failure } of pMapIterable(checks, start, {
      concurrency: jobs === 1 ? 1 : AHEAD * jobs,
    })) {
      if (checked) {
        const written = folder ? await saveFixes(job, folder, planned, checked) : [];
        job.coverage.addFull();
        for (const record of recordsOf(planned, checked, written, plan)) {
          addToTotals(totals, record);
          await job.emit(record);
        }
      } else job.fail(planned.file.path, failure);
      progress(++done, checks.length);
    }

    const unchecked = accountForOthers(job, others, passedOver);
    const hasFailure = job.coverage.total().gaps.some(({ reason }) => reason === "failed");
    if (checks.length === 0 && !hasFailure) failUnexamined(job, inputs, "upload", job.coverage.passedOver);
    const { refused, warned } = totals.afterFix;
    const failed = refused > 0 || (strict && warned + unchecked > 0);
    return {
      question: "faults",
      did: `Checked ${describeKinds(totals)}`,
      found: describeProblems(totals),
      failed,
      details: totals,
    };
  },
};
