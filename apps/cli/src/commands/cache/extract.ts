import { join } from "node:path";
import { type Cache, type ExtractedFile, extractCache, openCache } from "@gridlens/cache";
import { countOf, formatBytes, formatCount, GridlensError, type PassReason } from "@gridlens/core";
import { disk } from "@gridlens/files";
import type { Command } from "commander";
import { type AccountingOptions, passedOverOption } from "../../accounting.ts";
import { addFilterOptions, type FilterOptions, filterOf, warnOfFindings } from "../../filters.ts";
import { forceOption, formatOption } from "../../options.ts";
import { note, warn } from "../../output/messages.ts";
import { withProgress } from "../../output/progress.ts";
import { type Format, type View, withReport } from "../../output/report.ts";
import { print } from "../../output/stdout.ts";
import { card } from "../../output/table.ts";
import { plain } from "../../output/terminal.ts";
import { accountFor, openSource, sourceArgument } from "./source.ts";

interface Options extends FilterOptions, AccountingOptions {
  out: string;
  carve?: boolean;
  raw?: boolean;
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
    "reconstructed",
    "sourceChanged",
  ],
};

/** What carving reads, and a plain extraction does not. */
const CARVED: PassReason[] = ["orphan-body", "no-index"];

/** A file that is no store is carved as a raw image, even where it starts with an asset. */
function openToCarve(path: string): Cache {
  const isFile = disk.stat(path)?.kind === "file";
  try {
    const cache = openCache(path);
    if (!isFile || cache.stores.some(({ kind, path: own }) => kind !== "folder" || own !== path)) return cache;
  } catch (error) {
    if (!(isFile && error instanceof GridlensError && error.code === "wrong-format")) throw error;
  }
  return openCache(path, { raw: true });
}

function kindOf({ sourceChanged, reconstructed, origin, state }: ExtractedFile): string {
  if (sourceChanged) return "source-changed";
  return reconstructed ? "reconstructed" : origin === "entry" ? state : origin;
}

function addTo(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

export const examples: string[] = [
  "cache extract texturecache --out extracted",
  "cache extract data.db2.x.12345 --out recovered --carve",
  "cache extract unallocated.dd --out recovered --carve",
];

export function define(command: Command): void {
  command
    .addArgument(sourceArgument())
    .requiredOption("--out <dir>", "the folder to write to, outside the cache")
    .option("--carve", "also recover what no entry points to: free VFS space, orphan bodies, a disk image")
    .option("--raw", "carve the file as a disk image, even if it starts like an archive or an index")
    .addOption(passedOverOption())
    .addOption(forceOption())
    .addOption(formatOption());
  addFilterOptions(command).action((path: string | undefined, options: Options) =>
    withReport(options.format, VIEW, async (report) => {
      const cache = await openSource(
        path,
        report,
        options.raw ? (file) => openCache(file, { raw: true }) : options.carve ? openToCarve : openCache,
      );
      if (!cache) return;
      warnOfFindings(cache);
      const { out, force, format } = options;
      const carve = options.carve || options.raw;
      const kinds = new Map<string, number>();
      const total = { files: 0, bytes: 0, kept: 0 };
      await withProgress("Extracting", async (onProgress) => {
        const settings = { out, carve, force, filter: filterOf(options, cache), onError: report.fail, onProgress };
        const onUnjoined = (body: string, reason: string): void => warn(`not joined to a head: ${reason}`, body);
        for await (const file of extractCache(cache, { ...settings, onUnjoined })) {
          addTo(kinds, kindOf(file));
          total.files++;
          total.bytes += file.bytes;
          total.kept += Number(!file.written);
          if (format !== "table") report.add(file);
        }
      });
      const changed = kinds.get("source-changed") ?? 0;
      if (changed > 0) {
        warn(`source-changed: ${countOf(changed, "file")} changed while being read, and may hold another asset's data`);
        process.exitCode = 1;
      }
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
