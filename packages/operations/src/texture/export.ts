import { countOf, type PassedOver } from "@gridlens/core";
import { CHANNEL_NAMES } from "@gridlens/decoder/internal";
import { OUTPUT_FORMATS } from "@gridlens/pixels/internal";
import { type FilterOptions, filterOptions, isNarrowing, readFilter } from "../cache/filter.ts";
import { type SelectionOptions, selectedEntries, selectionOptions } from "../cache/selection.ts";
import { noteFindings, openInputs } from "../cache/source.ts";
import type { Operation } from "../framework/operation.ts";
import { choice, either, flag, path, paths, UsageError, wholeNumber } from "../framework/schemas.ts";
import { batchOf, failWith, jobCount } from "./batch.ts";
import { type ExportOptions, type ExportRecord, exportBatch } from "./export-batch.ts";
import { endUnexamined } from "./survey.ts";

export type TextureExportOptions = Partial<Omit<ExportOptions, "filter" | "onProgress" | "onPassedOver">> &
  FilterOptions &
  SelectionOptions;

export interface ExportTotals {
  written: number;
  /** Those of `written` whose texture is incomplete. */
  partial: number;
  skipped: number;
  /** Those of `skipped` that were made with other options, or by another program. */
  different: number;
  failed: number;
}

export const textureExport: Operation<[paths: string[]], TextureExportOptions, ExportRecord, ExportTotals> = {
  name: "texture export",
  args: [paths],
  options: {
    ...{ out: path, to: choice(OUTPUT_FORMATS), discard: wholeNumber(0, 32), quality: wholeNumber(1, 100) },
    channel: either(choice(CHANNEL_NAMES), wholeNumber(0, 16_383), `${CHANNEL_NAMES.join(", ")}, or a number from 0`),
    ...{ alpha: flag, jobs: jobCount, force: flag, ...filterOptions, ...selectionOptions },
  },
  async run([inputs], options, job) {
    const { out, to, quality, entries: selected } = options;
    if (out === undefined) throw new UsageError("`out` is needed: the folder to write to");
    if (quality !== undefined && to !== "jpeg" && to !== "webp") {
      throw new UsageError("`quality` is for `to` jpeg and `to` webp; the other formats are lossless");
    }
    const cache = openInputs(inputs, job);
    const filter = readFilter(options, cache, job);
    noteFindings(cache, job);
    const totals = { written: 0, partial: 0, skipped: 0, different: 0, failed: 0 };
    const seen: PassedOver[] = [];
    const onProgress = job.progress("Exporting");
    const records = exportBatch(
      cache,
      { ...options, out, filter, onProgress, onPassedOver: (file) => seen.push(file) },
      { ...(await batchOf(job)), release: (await job.host.imaging()).release },
      selected && ((onError) => selectedEntries(cache, selected, { onError, onProgress })),
    );
    for await (const record of records) {
      if ("error" in record) {
        totals.failed++;
        failWith(job, record);
        continue;
      }
      totals[record.status]++;
      if (record.status === "written" && !record.complete) totals.partial++;
      if (record.status === "skipped" && record.warnings.length > 0) totals.different++;
      job.coverage.addFull();
      await job.emit(record);
    }
    const done = totals.written + totals.skipped;
    if (done + totals.failed === 0)
      endUnexamined(job, cache, { wanted: "texture", filtered: isNarrowing(filter), seen });
    job.coverage.addPassedOver(seen);
    return { question: "work", did: `Exported ${countOf(done, "texture")}`, found: null, details: totals };
  },
};
