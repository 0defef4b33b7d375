import { countOf } from "@gridlens/core";
import {
  type ShapeCheckOptions,
  type ShapeCheckRecord,
  type ShapeFinding,
  shapeCheck,
} from "@gridlens/operations/shape/check";
import type { Command } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { expandGlobs, formatOption } from "../../options.ts";
import { note } from "../../output/messages.ts";
import type { View } from "../../output/report.ts";
import { color, plain } from "../../output/terminal.ts";
import { runOperation } from "../../run-operation.ts";
import { addSaveOptions, archetypeOption, characterOption, type Printing } from "./flags.ts";

function findingLine({ severity, message, line }: ShapeFinding): string {
  const mark = severity === "error" ? color.red("error:  ") : color.yellow("warning:");
  return `  ${mark} ${line === null ? "" : `line ${line}: `}${plain(message)}\n`;
}

const VIEW: View<ShapeCheckRecord> = {
  card({ path, findings }) {
    const errors = findings.filter(({ severity }) => severity === "error").length;
    const counts = `${countOf(errors, "error")}, ${countOf(findings.length - errors, "warning")}`;
    return `${color.bold(plain(path))}: ${findings.length === 0 ? color.green("ok") : counts}\n${findings.map(findingLine).join("")}`;
  },
  csv: ["path", "ok", "severity", "code", "line", "id", "message", "fixable", "fixed"],
  csvRows: ({ findings, ...file }) =>
    findings.length > 0 ? findings.map((finding) => ({ ...file, ...finding })) : [file],
};

export const examples: string[] = ["shape check *.xml", "shape check broken.xml --fix --out fixed.xml"];

export function define(command: Command): void {
  command.argument("<file...>", "shapes in any form, or folders of them").option("--fix", "write a fixed copy");
  addSaveOptions(command, "with --fix, the copy's name, which is otherwise NAME.fixed.xml")
    .addOption(archetypeOption())
    .addOption(characterOption())
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(async (patterns: string[], flags: Printing<ShapeCheckOptions>) => {
      const paths = await expandGlobs(patterns);
      const { details } = await runOperation(shapeCheck, [paths], flags, { view: VIEW, quiet: true });
      if (details?.unfixed && flags.format === "table") note("Add --fix to write a fixed copy.");
    });
}
