import { type ErrorCode, GridlensError } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import { MAX_SIZES } from "@gridlens/upload";
import { feeOf, PLANS, type Plan } from "@gridlens/upload/internal";
import { pMapIterable } from "p-map";
import { splitName } from "../framework/files.ts";
import type { Job, Operation } from "../framework/operation.ts";
import { choice, flag, numberIn, path, paths, UsageError, wholeNumber } from "../framework/schemas.ts";
import { MemoryBudget } from "../pool/memory-budget.ts";
import type { Pool } from "../pool/pool.ts";
import { jobCount, stopsAllWriting } from "../texture/batch.ts";
import { checkFixOptions, type FixFolderOptions, OutputFolder } from "../texture/fix-folder.ts";
import { CHECK_BYTES } from "../texture/image-memory.ts";
import { earlierOutputTest, failUnexamined } from "../texture/survey.ts";
import type { CheckerOptions } from "./checker.ts";
import { collectInputs } from "./inputs.ts";
import { accountForOthers, type Planned, planChecks } from "./plan.ts";
import type { Assessment, CheckedFile, UploadRecord } from "./record.ts";
import { addToTotals, describeKinds, describeProblems, emptyTotals, type UploadTotals } from "./totals.ts";

export interface UploadCheckOptions extends CheckerOptions, FixFolderOptions {
  /** The kind of account whose fees apply. It is `base` unless given. */
  plan?: Plan;
  /** Warnings fail the job too. */
  strict?: boolean;
  /** Threads to work on: one for each core, up to eight, unless given. */
  jobs?: number;
}

/** A viewer cannot read a file with one of these faults either. */
const REFUSALS: readonly ErrorCode[] = ["empty", "truncated", "malformed", "wrong-format"];
const SEVERITIES = ["error", "warning", "note"];
/** Files that are started ahead for each thread, so that the others stay busy while one has a large file. */
const AHEAD = 8;

/** Runs one check. What is wrong with a file's content refuses the upload, and any other failure is thrown. */
async function assess({ check }: Planned, run: Pool["run"]): Promise<CheckedFile> {
  try {
    return await check(run);
  } catch (error) {
    // An error that names a file comes from the disk or a zip, and says nothing about the upload.
    if (!(error instanceof GridlensError && error.path === undefined && REFUSALS.includes(error.code))) throw error;
    const where = error.line === undefined ? null : `line ${error.line}`;
    const advice = /; /.test(error.message) ? null : "save it again from the program that made it";
    const finding: Finding = {
      severity: "error",
      code: "unreadable",
      message: error.message,
      advice,
      path: null,
      where,
    };
    return { uploads: [{ findings: [finding], charges: [], facts: {} }] };
  }
}

function priced(
  { findings, charges }: Assessment,
  path: string,
  plan: Plan,
): Pick<UploadRecord, "accepted" | "fee" | "findings"> {
  const accepted = findings.every(({ severity }) => severity !== "error");
  return {
    accepted,
    fee: accepted ? charges && feeOf(charges, plan) : 0,
    findings: findings
      .map((finding) => ({ ...finding, path: finding.path ?? path }))
      .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity)),
  };
}

function recordsOf(
  { file, kind, parts = [] }: Planned,
  { uploads }: CheckedFile,
  written: string[],
  plan: Plan,
): UploadRecord[] {
  const [first] = written;
  return uploads.map(({ facts, fixed, ...upload }) => ({
    ...{ path: file.path, kind, ...priced(upload, file.path, plan) },
    fixed:
      fixed && first ? { path: first, paths: written, changes: fixed.changes, ...priced(fixed, first, plan) } : null,
    parts: parts.map(({ path }) => path),
    ...facts,
  }));
}

/** Gives the paths that were written. A fix that cannot be saved is a failure, and its upload is still reported. */
async function saveFixes(
  job: Job<never>,
  folder: OutputFolder,
  { file }: Planned,
  { files = [] }: CheckedFile,
): Promise<string[]> {
  const written: string[] = [];
  try {
    for (const { ending, bytes } of files) {
      const [suffix, extension] = splitName(`x${ending}`);
      const target = folder.claim(splitName(file.name)[0] + suffix.slice(1), extension);
      await folder.save(target, bytes);
      written.push(target);
    }
    return written;
  } catch (error) {
    if (stopsAllWriting(error)) throw error;
    job.fail(file.path, error);
    return [];
  }
}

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
      preview: wholeNumber(0),
      scale: numberIn(0.001, 1000),
    },
  },
  async run([inputs], options, job) {
    checkFixOptions(options, "files");
    if (options.preview !== undefined && job.host.output.existing)
      throw new UsageError("`preview` is only for the app");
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
        for (const [name, bytes] of Object.entries(checked.previews ?? {})) await job.save(`preview/${name}`, bytes);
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
