import { join } from "node:path";
import { type ExtractedFile, extractCache } from "@gridlens/cache";
import { countOf, formatBytes, formatCount, type PassReason } from "@gridlens/core";
import type { Command } from "commander";
import { type AccountingOptions, passedOverOption } from "../../accounting.ts";
import { addFilterOptions, type FilterOptions, filterOf, warnOfFindings } from "../../filters.ts";
import { forceOption, formatOption } from "../../options.ts";
import { note } from "../../output/messages.ts";
import { withProgress } from "../../output/progress.ts";
import { type Format, type View, withReport } from "../../output/report.ts";
import { print } from "../../output/stdout.ts";
import { card } from "../../output/table.ts";
import { plain } from "../../output/terminal.ts";
import { accountFor, openSource, sourceArgument } from "./source.ts";

interface Options extends FilterOptions, AccountingOptions {
  out: string;
  carve?: boolean;
  force?: boolean;
  format: Format;
}

const VIEW: View<ExtractedFile> = {
  csv: [
    "file",
    "origin",
    "store",
    "slot",
    "uuid",
    "type",
    "state",
    "name",
    "time",
    "bytes",
    "sha256",
    "source",
    "offset",
    "written",
  ],
};

/** What carving reads, and a plain extraction does not. */
const CARVED: PassReason[] = ["orphan-body", "no-index"];

function addTo(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

export const examples: string[] = [
  "cache extract texturecache --out extracted",
  "cache extract data.db2.x.12345 --out recovered --carve",
];

export function define(command: Command): void {
  command
    .addArgument(sourceArgument())
    .requiredOption("--out <dir>", "the folder to write to, outside the cache")
    .option("--carve", "also recover what no entry points to: free VFS space, orphan bodies")
    .addOption(passedOverOption())
    .addOption(forceOption())
    .addOption(formatOption());
  addFilterOptions(command).action((path: string | undefined, options: Options) =>
    withReport(options.format, VIEW, async (report) => {
      const cache = await openSource(path, report);
      if (!cache) return;
      warnOfFindings(cache);
      const { out, carve, force, format } = options;
      const kinds = new Map<string, number>();
      const total = { files: 0, bytes: 0, kept: 0 };
      await withProgress("Extracting", async (onProgress) => {
        const settings = { out, carve, force, filter: filterOf(options, cache), onError: report.fail, onProgress };
        for await (const file of extractCache(cache, settings)) {
          addTo(kinds, file.origin === "entry" ? file.state : file.origin);
          total.files++;
          total.bytes += file.bytes;
          total.kept += Number(!file.written);
          if (format !== "table") report.add(file);
        }
      });
      const unread = cache.passedOver().filter(({ reason }) => !(carve && CARVED.includes(reason)));
      if (unread.some(({ reason }) => CARVED.includes(reason)))
        note("--carve recovers the data that no entry points to.");
      accountFor(cache, options, report, unread);
      if (format !== "table") return;
      print(
        card(plain(`Extracted ${countOf(total.files, "file")} (${formatBytes(total.bytes)}) to ${out}`), [
          ["Of which", [...kinds].map(([kind, count]) => `${formatCount(count)} ${kind}`).join(", ")],
          ["Already there", total.kept > 0 && formatCount(total.kept)],
          ["Manifest", plain(join(out, "manifest.jsonl"))],
        ]),
      );
    }),
  );
}
