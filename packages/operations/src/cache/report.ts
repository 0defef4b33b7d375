import { type CheckTotals, writeReport } from "@gridlens/evidence/internal";
import type { Operation } from "../framework/operation.ts";
import { flag, path, text, UsageError, wholeNumber } from "../framework/schemas.ts";
import { thumbnailUrl } from "../texture/thumbnails.ts";
import { type FilterOptions, filterOptions, readFilter } from "./filter.ts";
import { readRemarks } from "./review.ts";
import { type SelectionOptions, selectionOptions, selectionTest } from "./selection.ts";
import { failIfBarren, openSource, sourcePath } from "./source.ts";
import { readTimes, type TimeOptions, timeOptions } from "./times.ts";
import { inZipZone, type ZipZoneOptions, zipZoneOptions } from "./zip-zone.ts";

export interface CacheReportOptions extends FilterOptions, ZipZoneOptions, SelectionOptions, TimeOptions {
  /** The HTML file to write, outside the source. It is required. The full list goes beside it, as CSV. */
  out?: string;
  /** The name or number of the case. */
  case?: string;
  /** Who made the report. */
  examiner?: string;
  /** Anything else to put at its top. */
  notes?: string;
  /** The most rows in the table of entries. The default is 500. */
  maxEntries?: number;
  /** The most textures in the gallery. The default is 300. */
  maxPictures?: number;
  /** Replaces files that exist. */
  force?: boolean;
  /** @internal The command line that made the report. */
  command?: string;
  /** @internal `false` leaves out the CSV, for a download, which is one file. */
  list?: boolean;
}

const PICTURE_SIDE = 128;

/** Writes one HTML file that shows what a source holds, and what a check of it found. Its verdict is that of the check. */
export const cacheReport: Operation<[path: string | undefined], CacheReportOptions, never, CheckTotals> = {
  name: "cache report",
  args: [sourcePath],
  options: {
    ...{ ...filterOptions, ...zipZoneOptions, ...selectionOptions, ...timeOptions, out: path, force: flag, list: flag },
    ...{ case: text, examiner: text, notes: text, command: text },
    ...{ maxEntries: wholeNumber(0, 20_000), maxPictures: wholeNumber(0, 10_000) },
  },
  async run([source], options, job) {
    const { out, force, entries, examiner, notes, command, maxEntries, maxPictures } = options;
    if (out === undefined) throw new UsageError("`out` is needed, to name the HTML file to write");
    const times = readTimes(options);
    const cache = await openSource(source, inZipZone(job, options));
    if (!cache) return null;
    const { output, hashing } = job.host;
    const listPath = options.list === false ? null : `${out.replace(/\.html?$/i, "")}.csv`;
    for (const each of listPath === null ? [out] : [out, listPath]) {
      if (output.existing) cache.checkOutput(each);
      output.check(each, { force });
    }
    const filter = entries ? {} : readFilter(options, cache, job);
    const file = listPath === null ? null : job.create(listPath, { force });
    const settings: Parameters<typeof writeReport>[1] = {
      ...{ ...times, filter, hashing, case: options.case, examiner, notes, command, maxEntries, maxPictures },
      onProgress: job.progress("Reading"),
      picture: async (entry) => thumbnailUrl(await job.host.pool(), entry, PICTURE_SIDE, job.signal),
      picturesAtOnce: 8,
      selects: entries && selectionTest(cache, entries),
      remarks: readRemarks(options, job.host),
      coverage: job.coverage,
    };
    if (file && listPath)
      settings.list = { name: job.host.volume.nameOf(listPath), write: (rows) => void file.write(rows) };
    const { page, result } = await writeReport(cache, settings);
    if (failIfBarren(cache, job)) return null;
    await job.save(out, page, { force });
    await file?.commit();
    return result;
  },
};
