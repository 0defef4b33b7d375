import { type Discrepancy, type VerifyTotals, verifyExtraction } from "@gridlens/cache";
import { countOf, formatCount } from "@gridlens/core";
import type { Command } from "commander";
import { formatOption } from "../../../options.ts";
import { note, UsageError, warn } from "../../../output/messages.ts";
import { withProgress } from "../../../output/progress.ts";
import { type Format, type View, withReport } from "../../../output/report.ts";
import { color } from "../../../output/terminal.ts";

interface Options {
  format: Format;
  source?: boolean | string;
}

type Counts = Record<Discrepancy["scope"], Map<Discrepancy["status"], number>>;

const VIEW: View<Discrepancy> = {
  columns: [
    { title: "Status", value: ({ status }) => status, style: (text) => color.red(text) },
    { title: "In", value: ({ scope }) => scope },
    { title: "File", value: ({ scope, file, path }) => (scope === "extraction" && file) || path },
    { title: "Details", value: ({ message }) => message },
  ],
  csv: ["status", "scope", "file", "uuid", "message", "expected", "found", "path"],
};

function sumUp(totals: VerifyTotals, counts: Counts, source: Options["source"]): void {
  const outcome = (found: Counts["source"], allClear: string): string =>
    [...found].map(([status, count]) => `${formatCount(count)} ${status}`).join(", ") || allClear;
  const { files, indexFiles, reread, sourceChanged, manifestSha256 } = totals;
  note(
    `Checked ${countOf(files, "file")} against the manifest: ${outcome(counts.extraction, "none is changed, missing or extra")}.`,
  );
  if (source) {
    const checked = `${countOf(indexFiles, "index file")} and the bytes of ${countOf(reread, "asset")}`;
    note(`Checked ${checked} in the source: ${outcome(counts.source, "none has changed")}.`);
    if (source === true && counts.source.has("missing") && indexFiles + reread === 0)
      note("If the source has moved, or you are in another folder, give its place after --source.");
  } else note("The source was not checked; --source does that.");
  if (sourceChanged > 0)
    warn(
      `the manifest marks ${countOf(sourceChanged, "file")} as source-changed: the source was in use during the extraction`,
    );
  note(`The SHA-256 of the manifest is ${manifestSha256}.`);
}

export const examples: string[] = [
  "cache verify extracted",
  "cache verify extracted --source",
  "cache verify extracted --source E:\\evidence\\cache.zip",
];

async function run(named: string | undefined, options: Options): Promise<void> {
  // In `verify --source extracted`, the option has taken the folder for its own value.
  const [folder, source] = named === undefined ? [options.source, true] : [named, options.source];
  if (typeof folder !== "string") throw new UsageError("name the folder of an extraction");
  const counts: Counts = { extraction: new Map(), source: new Map() };
  let totals: VerifyTotals | undefined;
  await withReport(options.format, VIEW, (report) =>
    withProgress("Verifying", async (onProgress) => {
      try {
        for await (const found of verifyExtraction(folder, { source, onProgress, onTotals: (all) => (totals = all) })) {
          counts[found.scope].set(found.status, (counts[found.scope].get(found.status) ?? 0) + 1);
          process.exitCode = 1;
          report.add(found);
        }
      } catch (error) {
        report.fail(folder, error);
      }
    }),
  );
  if (totals) sumUp(totals, counts, source);
}

export function define(command: Command): void {
  command
    .usage("[options] <folder>")
    .argument("[folder]", "what `cache extract` wrote, or a zip of it")
    .option("--source [path]", "also check the source; give its path if it has moved")
    .addOption(formatOption())
    .action(run);
}
