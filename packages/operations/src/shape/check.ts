import { countOf } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import { examineShapeFile, type Finding as FileFinding, type FindingCode, type ShapeFormat } from "@gridlens/shape";
import { splitName, walkVolume } from "../framework/files.ts";
import type { Operation } from "../framework/operation.ts";
import { flag, paths, UsageError } from "../framework/schemas.ts";
import { avatarOf } from "./avatar.ts";
import { remarksOnName } from "./file-names.ts";
import { eachShapeFile } from "./input.ts";
import { INPUT_OPTIONS, SAVE_OPTIONS, type ShapeInputOptions, type ShapeSaveOptions } from "./options.ts";
import { checkSaveOptions, saveText } from "./output.ts";
import { tell } from "./remarks.ts";

export interface ShapeCheckOptions extends ShapeInputOptions, ShapeSaveOptions {
  /** Writes a fixed copy, called NAME.fixed.xml unless `out` or `inPlace` is given. */
  fix?: boolean;
}

export type ShapeFinding = Finding<FindingCode> & Pick<FileFinding, "line" | "id" | "fixable">;

/** What `shape check` says of one file. */
export interface ShapeCheckRecord {
  path: string;
  format: ShapeFormat;
  /** Whether no finding is an error. */
  ok: boolean;
  findings: ShapeFinding[];
  /** The file that `fix` wrote. */
  fixed: string | null;
}

export interface ShapeCheckTotals {
  errors: number;
  warnings: number;
  /** How many files have errors and were not fixed. */
  unfixed: number;
}

const ADVICE: Partial<Record<FindingCode, string>> = {
  "several-archetypes": "save the one that you want as a file of its own",
  "unclear-line": 'write the line as a label and a position, such as "Head Size: 55"',
};

function placed(finding: FileFinding, path: string): ShapeFinding {
  const { code, line, fixable } = finding;
  const advice = ADVICE[code] ?? (fixable ? "a fixed copy of the file does not have this fault" : null);
  return { ...finding, advice, path, where: line === null ? null : `line ${line}` };
}

/** Finds what would spoil the import of shape files, and can fix it. */
export const shapeCheck: Operation<[paths: string[]], ShapeCheckOptions, ShapeCheckRecord, ShapeCheckTotals> = {
  name: "shape check",
  args: [paths],
  options: { ...INPUT_OPTIONS, ...SAVE_OPTIONS, fix: flag },
  async run([inputs], options, job) {
    const { fix, out, inPlace } = options;
    checkSaveOptions(options);
    if (!fix && (out !== undefined || inPlace)) throw new UsageError("`out` and `inPlace` go with `fix`");
    if (out !== undefined && [...walkVolume(job.host.volume, inputs)].length > 1)
      throw new UsageError("`out` names one file, so check one file with it");
    const avatar = await avatarOf(options, job.host);
    const details: ShapeCheckTotals = { errors: 0, warnings: 0, unfixed: 0 };
    await eachShapeFile(inputs, job, async ({ path, bytes }) => {
      const { check, mend: fixedText } = examineShapeFile(bytes, options, avatar);
      // A copy that was asked for by name is written even where there is nothing to fix.
      const writesCopy = fix && (out !== undefined || check.findings.some(({ fixable }) => fixable));
      const copy = inPlace ? undefined : (out ?? splitName(path).join(".fixed"));
      if (writesCopy) await saveText(path, fixedText(), { ...options, out: copy }, job);
      const findings = check.findings.map((finding) => placed(finding, path));
      await job.emit({ path, ...check, findings, fixed: writesCopy ? (copy ?? path) : null });
      tell(job, remarksOnName(path, check.format), path);
      job.coverage.addFull();
      for (const { severity } of findings) details[severity === "error" ? "errors" : "warnings"]++;
      // Every error can be fixed, so a fixed file has none left.
      if (!check.ok && !writesCopy) details.unfixed++;
    });
    const { errors, warnings, unfixed } = details;
    return {
      question: "faults",
      did: `Checked ${countOf(job.coverage.total().full, "shape file")}`,
      found: errors + warnings > 0 ? `${countOf(errors, "error")}, ${countOf(warnings, "warning")}` : null,
      failed: unfixed > 0,
      details,
    };
  },
};
