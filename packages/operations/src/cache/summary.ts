import { countOf } from "@gridlens/core";
import { onceEach, profileSummaryOf, sceneSummaryOf } from "@gridlens/evidence/internal";
import type { ProfileSummary } from "@gridlens/stores/profile/internal";
import { type StoreSummary, summarizeCache } from "@gridlens/stores/query";
import type { SceneSummary } from "@gridlens/stores/scene";
import type { Operation } from "../framework/operation.ts";
import { wholeNumber } from "../framework/schemas.ts";
import { type FilterOptions, filterOptions, isNarrowing, readFilter } from "./filter.ts";
import { noteFindings, openSource, Reading, sourcePath } from "./source.ts";
import { readTimes, type TimeOptions, timeOptions } from "./times.ts";
import { inZipZone, type ZipZoneOptions, zipZoneOptions } from "./zip-zone.ts";

export interface CacheSummaryOptions extends FilterOptions, ZipZoneOptions, TimeOptions {
  /** How many uploaders, dimensions and creators to name. The default is 10. */
  top?: number;
}

/** The totals of one store. The first record also has the regions and accounts, or only those where there is no store. */
export type SummaryRecord = (StoreSummary | { store: null; path: string }) & {
  scene?: SceneSummary;
  profile?: ProfileSummary;
};

/** Adds up the types, states, uploaders and activity of each store. */
export const cacheSummary: Operation<
  [path: string | undefined],
  CacheSummaryOptions,
  SummaryRecord,
  { entries: number }
> = {
  name: "cache summary",
  args: [sourcePath],
  options: { ...filterOptions, ...zipZoneOptions, ...timeOptions, top: wholeNumber(1, 100_000) },
  async run([path], options, job) {
    const [times, top] = [readTimes(options), options.top ?? 10];
    const cache = await openSource(path, inZipZone(job, options));
    if (!cache) return null;
    noteFindings(cache, job);
    const [reading, filter, onError] = [new Reading(cache, job), readFilter(options, cache, job), onceEach(job.fail)];
    const summaries = await summarizeCache(cache, { ...reading.options, ...times, top, filter, onError });
    const scene = await sceneSummaryOf(cache, top, onError, job.progress("Reading objects"));
    const onProgress = job.progress("Reading transcripts");
    const profile = await profileSummaryOf(cache, onError, () => onProgress(0, null));
    const [first = { store: null, path: cache.paths.join(", ") }, ...others] = summaries;
    for (const record of scene || profile
      ? [{ ...first, ...(scene && { scene }), ...(profile && { profile }) }, ...others]
      : summaries)
      await job.emit(record);
    const entries = summaries.reduce((sum, summary) => sum + summary.entries, 0);
    reading.count = Math.max(reading.count, entries);
    if (!reading.account()) return null;
    const regions = scene?.regions.length ?? 0;
    const found = [
      entries > 0 && countOf(entries, "entry", "entries"),
      profile && profile.accounts.length > 0 && countOf(profile.accounts.length, "account"),
      regions > 0 && countOf(regions, "region"),
      scene && scene.items > 0 && countOf(scene.items, "item"),
    ];
    return {
      question: isNarrowing(filter) ? "filtered" : "listing",
      did: "Added up what the source holds",
      found: found.filter(Boolean).join(", ") || (scene && "no entries"),
      details: { entries },
    };
  },
};
