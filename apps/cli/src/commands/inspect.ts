import { type Entry, inspectEntry, openInputs, type Store } from "@gridlens/cache";
import { listMarkers } from "@gridlens/j2c";
import type { Command } from "commander";
import { type AccountingOptions, notePassedOver, nothingToExamine, passedOverOption } from "../accounting.ts";
import { addFilterOptions, type FilterOptions, filterOf, warnOfFindings } from "../filters.ts";
import { expandGlobs, formatOption } from "../options.ts";
import { withProgress } from "../output/progress.ts";
import { type Format, type Report, withReport } from "../output/report.ts";
import { INSPECTION_VIEW, type InspectRecord } from "../views/inspection.ts";

interface Options extends FilterOptions, AccountingOptions {
  format: Format;
  verify?: boolean;
  markers?: boolean;
}

async function inspect(entry: Entry, named: boolean, { verify, markers }: Options): Promise<InspectRecord> {
  const record = await inspectEntry(entry, { named });
  if (!entry.record.texture || !(verify || markers)) return record;
  return {
    ...record,
    ...(verify && { verify: (await import("@gridlens/imaging/verify")).verifyTexture(entry.read()) }),
    ...(markers && { markers: entry.open(listMarkers) }),
  };
}

async function inspectAll(paths: string[], options: Options, report: Report<InspectRecord>): Promise<void> {
  const cache = openInputs(paths);
  const filter = filterOf(options, cache);
  const named = new Set(paths);
  const unseen = new Set<Store | null>(cache.stores);
  const failed = new Set<string>();
  const onError = (path: string, error: unknown): void => {
    failed.add(path);
    report.fail(path, error);
  };
  warnOfFindings(cache);
  await withProgress("Inspecting", async (onProgress) => {
    for await (const entry of cache.entries({ filter, onError, onProgress })) {
      unseen.delete(entry.store);
      try {
        report.add(await inspect(entry, named.has(entry.path), options));
      } catch (error) {
        report.fail(entry.path, error);
      }
    }
  });
  const passed = cache.passedOver();
  if (cache.stores.length === 0 && failed.size === 0)
    report.fail(paths.join(", "), nothingToExamine("file to inspect", passed));
  notePassedOver(passed, options);
  if (Object.values(filter).some((value) => value !== undefined)) return;
  for (const { kind, path, layout } of cache.stores.filter((store) => unseen.has(store))) {
    if (kind !== "folder" && !failed.has(path)) report.add({ path, kind, layout, entries: 0, warnings: [] });
  }
}

export const examples: string[] = ["inspect texture.j2c --verify", "inspect textures shapes --format csv"];

export function define(command: Command): void {
  command
    .argument("<path...>", "textures, shapes and other assets; folders, caches and archives of them")
    .option("--verify", "decode each texture, and compare its pixels with the stamp's colour")
    .option("--markers", "list the markers of each texture's codestream")
    .addOption(passedOverOption())
    .addOption(formatOption());
  addFilterOptions(command).action(async (patterns: string[], options: Options) => {
    const paths = await expandGlobs(patterns);
    await withReport(options.format, INSPECTION_VIEW, (report) => inspectAll(paths, options, report));
  });
}
