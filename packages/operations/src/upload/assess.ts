// From the check of one file to its records.
import { type ErrorCode, GridlensError } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import { feeOf, type Plan } from "@gridlens/upload/internal";
import { splitName } from "../framework/files.ts";
import type { Job } from "../framework/operation.ts";
import type { Pool } from "../pool/pool.ts";
import { stopsAllWriting } from "../texture/batch.ts";
import type { OutputFolder } from "../texture/fix-folder.ts";
import type { Planned } from "./plan.ts";
import type { Assessment, CheckedFile, UploadRecord } from "./record.ts";

/** A viewer cannot read a file with one of these faults either. */
const REFUSALS: readonly ErrorCode[] = ["empty", "truncated", "malformed", "wrong-format"];
const SEVERITIES = ["error", "warning", "note"];

/** Runs one check. What is wrong with a file's content refuses the upload, and any other failure is thrown. */
export async function assess({ check }: Planned, run: Pool["run"]): Promise<CheckedFile> {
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

export function recordsOf(
  { file, kind, parts = [] }: Planned,
  { uploads, materials }: CheckedFile,
  written: string[],
  plan: Plan,
): UploadRecord[] {
  const [first] = written;
  const beside = materials?.flatMap(({ facts: { material }, ...each }) =>
    material ? { ...material, ...priced(each, file.path, plan) } : [],
  );
  return uploads.map(({ facts, fixed, ...upload }) => ({
    ...{ path: file.path, kind, ...priced(upload, file.path, plan) },
    fixed:
      fixed && first ? { path: first, paths: written, changes: fixed.changes, ...priced(fixed, first, plan) } : null,
    parts: parts.map(({ path }) => path),
    ...facts,
    ...(beside && { materials: beside }),
  }));
}

/** Gives the paths that were written. A fix that cannot be saved is a failure, and its upload is still reported. */
export async function saveFixes(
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
