import { checkCache, type Finding } from "@gridlens/cache";
import { countOf } from "@gridlens/core";
import type { Command } from "commander";
import { formatOption } from "../../options.ts";
import { note } from "../../output/messages.ts";
import { withProgress } from "../../output/progress.ts";
import { type Format, type View, withReport } from "../../output/report.ts";
import { color } from "../../output/terminal.ts";
import { openSource, sourceArgument } from "./source.ts";

const VIEW: View<Finding> = {
  columns: [
    {
      title: "Severity",
      value: ({ severity }) => severity,
      style: (text) => color[text === "error" ? "red" : "yellow"](text),
    },
    { title: "Kind", value: ({ code }) => code },
    { title: "Slot", value: ({ slot }) => slot, align: "right" },
    { title: "Where", value: ({ uuid, path }) => uuid ?? path },
    { title: "Finding", value: ({ message }) => message },
  ],
  csv: ["severity", "code", "slot", "uuid", "message", "path"],
};

export const examples: string[] = ["cache check texturecache"];

export function define(command: Command): void {
  command
    .addArgument(sourceArgument())
    .option("--strict", "exit with status 1 on warnings too")
    .addOption(formatOption())
    .action(async (path: string | undefined, { format, strict }: { format: Format; strict?: boolean }) => {
      const counts = { entries: 0, error: 0, warning: 0 };
      let checked: string[] | undefined;
      await withReport(format, VIEW, async (report) => {
        const cache = await openSource(path, report);
        if (!cache) return;
        checked = cache.stores.map(({ kind }) => kind);
        await withProgress("Checking", async (onProgress) => {
          for await (const finding of checkCache(cache, { onProgress, onEntry: () => counts.entries++ })) {
            counts[finding.severity]++;
            report.add(finding);
          }
        });
      });
      const { entries, error, warning } = counts;
      const outcome =
        error + warning > 0 ? `${countOf(error, "error")}, ${countOf(warning, "warning")}` : "nothing is wrong";
      if (checked?.every((kind) => kind === "folder")) note("This is no viewer cache, so it was read as loose files.");
      if (checked) note(`Checked ${countOf(entries, "entry", "entries")}: ${outcome}.`);
      if (error > 0 || (strict && warning > 0)) process.exitCode = 1;
    });
}
