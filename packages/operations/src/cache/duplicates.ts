import { countOf, formatBytes } from "@gridlens/core";
import type { GapReason } from "@gridlens/core/internal";
import { countUnreadFiles, type Duplicates, findDuplicates } from "@gridlens/evidence/internal";
import type { Operation } from "../framework/operation.ts";
import { type FilterOptions, filterOptions, isNarrowing, readFilter } from "./filter.ts";
import { failIfBarren, noteFindings, openSource, sourcePath } from "./source.ts";

export type { Duplicates };

export interface CacheDuplicatesOptions extends FilterOptions {}

export interface DuplicateTotals {
  groups: number;
  /** What keeping only one copy of each would save. */
  spareBytes: number;
}

const INCOMPLETE: GapReason = { code: "not-whole", unit: ["entry", "entries"], words: "partial, damaged or deleted" };

/** Lists the assets that are stored more than once with the same bytes. Those that would save the most come first. */
export const cacheDuplicates: Operation<
  [path: string | undefined],
  CacheDuplicatesOptions,
  Duplicates,
  DuplicateTotals
> = {
  name: "cache duplicates",
  args: [sourcePath],
  options: filterOptions,
  async run([path], options, job) {
    const cache = await openSource(path, job);
    if (!cache) return null;
    noteFindings(cache, job);
    const filter = readFilter(options, cache, job);
    const reading = { filter, onError: job.fail, onProgress: job.progress("Comparing") };
    const { groups, compared, incomplete } = await findDuplicates(cache, job.host.hashing, reading);
    if (failIfBarren(cache, job)) return null;
    for (const group of groups) await job.emit(group);
    job.coverage.addFull(incomplete > 0 ? compared : Math.max(1, compared));
    job.coverage.addUnexamined(INCOMPLETE, incomplete);
    job.coverage.addPassedOver(cache.passedOver());
    countUnreadFiles(cache.findings, job.coverage);
    const spareBytes = groups.reduce((sum, group) => sum + group.spareBytes, 0);
    const stored = `${countOf(groups.length, "is", "are")} stored more than once, and the extra copies take ${formatBytes(spareBytes)}`;
    return {
      question: "listing",
      did: `Looked for duplicates among ${countOf(compared, "asset")}${isNarrowing(filter) ? " that pass the filters" : ""}`,
      found: groups.length > 0 ? stored : null,
      details: { groups: groups.length, spareBytes },
    };
  },
};
