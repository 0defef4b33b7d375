import { join, parse } from "node:path";
import { countOf } from "@gridlens/core";
import { walkFiles } from "@gridlens/files";
import { type Avatar, examineShapeFile, type Finding, type ShapeCheck } from "@gridlens/shape";
import type { Command } from "commander";
import { type AccountingOptions, passedOverOption } from "../../accounting.ts";
import { expandGlobs, formatOption } from "../../options.ts";
import { note, UsageError } from "../../output/messages.ts";
import { type Format, type View, withReport } from "../../output/report.ts";
import { color, plain } from "../../output/terminal.ts";
import { examineShapes } from "./examine.ts";
import { archetypeOption, avatarOf, characterOption, type InputOptions } from "./input.ts";
import { addSaveOptions, type SaveOptions, saveText, warnOfName } from "./save.ts";

interface Options extends InputOptions, SaveOptions, AccountingOptions {
  fix?: boolean;
  format: Format;
}

interface CheckRecord extends ShapeCheck {
  path: string;
  /** The mended file that `--fix` wrote. */
  fixed: string | null;
}

function findingLine({ severity, message, line }: Finding): string {
  const mark = severity === "error" ? color.red("error:  ") : color.yellow("warning:");
  return `  ${mark} ${line === null ? "" : `line ${line}: `}${plain(message)}\n`;
}

const VIEW: View<CheckRecord> = {
  card({ path, findings }) {
    const errors = findings.filter(({ severity }) => severity === "error").length;
    const counts = `${countOf(errors, "error")}, ${countOf(findings.length - errors, "warning")}`;
    return `${color.bold(plain(path))}: ${findings.length === 0 ? color.green("ok") : counts}\n${findings.map(findingLine).join("")}`;
  },
  csv: ["path", "ok", "severity", "code", "line", "id", "message", "fixable", "fixed"],
  csvRows: ({ findings, ...file }) =>
    findings.length > 0 ? findings.map((finding) => ({ ...file, ...finding })) : [file],
};

function checkFile(path: string, bytes: Uint8Array, options: Options, avatar: Avatar): CheckRecord {
  const { check, mend } = examineShapeFile(bytes, options, avatar);
  // A file that was asked for by name is written even where there is nothing to mend.
  const isWanted = options.fix && (options.out !== undefined || check.findings.some(({ fixable }) => fixable));
  if (!isWanted) return { path, ...check, fixed: null };
  const { dir, name, ext } = parse(path);
  const out = options.inPlace ? undefined : (options.out ?? join(dir, `${name}.fixed${ext}`));
  saveText(path, mend(), { ...options, out });
  return { path, ...check, fixed: out ?? path };
}

export const examples: string[] = ["shape check *.xml", "shape check broken.xml --fix --out mended.xml"];

export function define(command: Command): void {
  command.argument("<file...>", "shapes in any form, or folders of them").option("--fix", "write a mended copy");
  addSaveOptions(command, "with --fix, the copy's name, which is otherwise NAME.fixed.xml")
    .addOption(archetypeOption())
    .addOption(characterOption())
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(async (patterns: string[], options: Options) => {
      const paths = await expandGlobs(patterns);
      if (!options.fix && (options.out !== undefined || options.inPlace))
        throw new UsageError("--out and --in-place go with --fix");
      if (options.out !== undefined && [...walkFiles(paths)].length > 1)
        throw new UsageError("--out names one file, so check one file with it");
      const avatar = await avatarOf(options);
      let mendable = false;
      await withReport(options.format, VIEW, (report) =>
        examineShapes(paths, report, options, (path, bytes) => {
          const record = checkFile(path, bytes, options, avatar);
          report.add(record);
          warnOfName(path, record.format);
          // Every error can be mended, so a mended file has none left.
          if (!record.ok && record.fixed === null) [process.exitCode, mendable] = [1, true];
        }),
      );
      if (mendable && options.format === "table") note("Add --fix to write a mended copy.");
    });
}
