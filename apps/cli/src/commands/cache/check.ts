import { type Cache, checkCache, type Finding } from "@gridlens/cache";
import { countOf } from "@gridlens/core";
import type { Command } from "commander";
import { type AccountingOptions, passedOverOption } from "../../accounting.ts";
import { formatOption } from "../../options.ts";
import { withAdvice } from "../../output/advice.ts";
import { note } from "../../output/messages.ts";
import { withProgress } from "../../output/progress.ts";
import { type Format, type View, withReport } from "../../output/report.ts";
import { color } from "../../output/terminal.ts";
import { accountFor, openSource, sourceArgument } from "./source.ts";

interface Options extends AccountingOptions {
  format: Format;
  strict?: boolean;
}

type Counts = Record<"entries" | Finding["severity"], number>;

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
    { title: "Finding", value: ({ message }) => withAdvice(message) },
  ],
  csv: ["severity", "code", "slot", "uuid", "message", "path"],
};

export const examples: string[] = ["cache check texturecache"];

function sumUp(cache: Cache, { entries, error, warning }: Counts, options: Options): void {
  const unjudged = cache.unrecognized();
  // Each orphan body has been reported as a finding.
  const passed = [...cache.passedOver().filter(({ reason }) => reason !== "orphan-body"), ...unjudged];
  if (!accountFor(cache, options, undefined, passed)) return;
  const allClear = passed.length > 0 ? "nothing is wrong with what was read" : "nothing is wrong";
  const outcome = error + warning > 0 ? `${countOf(error, "error")}, ${countOf(warning, "warning")}` : allClear;
  const isLoose = !cache.hasScene && cache.stores.length > 0 && cache.stores.every(({ kind }) => kind === "folder");
  if (isLoose) note("This is no viewer cache, so it was read as loose files.");
  const unread = new Set(passed.map(({ path }) => path));
  const others = cache.sceneFiles.filter(({ root, path }) => root !== null && !unread.has(path)).length;
  const beside = others > 0 ? ` and ${countOf(others, "file")} of objects or inventory` : "";
  note(`Checked ${countOf(entries - unjudged.length, "entry", "entries")}${beside}: ${outcome}.`);
}

export function define(command: Command): void {
  command
    .addArgument(sourceArgument())
    .option("--strict", "exit with status 1 on warnings too")
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(async (path: string | undefined, options: Options) => {
      const counts: Counts = { entries: 0, error: 0, warning: 0 };
      let checked: Cache | undefined;
      await withReport(options.format, VIEW, async (report) => {
        const cache = await openSource(path, report);
        if (!cache) return;
        checked = cache;
        await withProgress("Checking", async (onProgress) => {
          for await (const finding of checkCache(cache, { onProgress, onEntry: () => counts.entries++ })) {
            counts[finding.severity]++;
            report.add(finding);
          }
        });
      });
      if (checked) sumUp(checked, counts, options);
      if (counts.error > 0 || (options.strict && counts.warning > 0)) process.exitCode = 1;
    });
}
