import { countOf, formatCount, type PassReason } from "@gridlens/core";
import type { GapReason } from "@gridlens/core/internal";
import { type CacheChange, type ChangeKind, type DiffTotals, diffCaches } from "@gridlens/evidence";
import { CHANGES, countUnreadFiles } from "@gridlens/evidence/internal";
import type { Operation } from "../framework/operation.ts";
import { choice, flag, listOf, path } from "../framework/schemas.ts";
import { type FilterOptions, filterOptions, isNarrowing, readFilter } from "./filter.ts";
import { failIfBarren, noteFindings, openSource } from "./source.ts";
import { inZipZone, type ZipZoneOptions, zipZoneOptions } from "./zip-zone.ts";

export interface CacheDiffOptions extends FilterOptions, ZipZoneOptions {
  /** Only these kinds of change. */
  change?: ChangeKind[];
  /** Compares every byte, also where there are more than 20,000 entries. */
  thorough?: boolean;
  /** Counts a different time of a file as a change. Copying moves those times too. */
  fileTimes?: boolean;
}

export interface ComparisonTotals extends Omit<DiffTotals, "unexamined"> {
  /** How many changes of each kind were given. */
  changes: Partial<Record<ChangeKind, number>>;
}

const NOT_READ_TO_END: GapReason = {
  code: "not-read-to-end",
  unit: ["entry", "entries"],
  words: "alike in length, state and first bytes, and not read to the end",
};

/** Files that hold data of the source. Where they were not compared, the copies may differ in them. */
const MAY_DIFFER: PassReason[] = ["orphan-body", "archive-part"];

/** Says what differs between two copies of a cache, an archive or a folder. */
export const cacheDiff: Operation<[before: string, after: string], CacheDiffOptions, CacheChange, ComparisonTotals> = {
  name: "cache diff",
  args: [path, path],
  options: { ...filterOptions, ...zipZoneOptions, change: listOf(choice(CHANGES)), thorough: flag, fileTimes: flag },
  async run([earlier, later], options, job) {
    const { change: wanted, thorough, fileTimes } = options;
    const [before, after] = [
      await openSource(earlier, inZipZone(job, options)),
      await openSource(later, inZipZone(job, options)),
    ];
    if (!before || !after) return null;
    const both = [before, after];
    for (const cache of both) noteFindings(cache, job);
    const filter = readFilter(options, before.names.size > 0 ? before : after, job);
    const totals: ComparisonTotals = {
      before: 0,
      after: 0,
      same: 0,
      unread: 0,
      otherFileTime: 0,
      others: { compared: 0, same: 0 },
      changes: {},
    };
    const onTotals = ({ unexamined, ...counts }: DiffTotals): void => {
      Object.assign(totals, counts);
      job.coverage.addPassedOver(unexamined, isNarrowing(filter) ? [] : MAY_DIFFER);
    };
    const settings = {
      filter,
      thorough,
      fileTimes,
      hashing: job.host.hashing,
      onError: job.fail,
      onProgress: job.progress("Comparing"),
      onTotals,
    };
    for await (const record of diffCaches(before, after, settings)) {
      if (wanted && !wanted.includes(record.change)) continue;
      totals.changes[record.change] = (totals.changes[record.change] ?? 0) + 1;
      await job.emit(record);
    }
    if (both.map((cache) => failIfBarren(cache, job)).includes(true)) return null;

    const { same, unread, otherFileTime, others, changes } = totals;
    job.coverage.addFull(Math.max(1, totals.before + totals.after - same + others.compared) - unread);
    job.coverage.addPartial(NOT_READ_TO_END, unread);
    for (const cache of both) countUnreadFiles(cache.findings, job.coverage);
    if (unread > 0) job.note({ code: "not-thorough", message: "`thorough` compares every byte." });
    if (otherFileTime > 0) {
      const message = `${formatCount(otherFileTime)} differ only in a file's time, which copying changes too. \`fileTimes\` lists them.`;
      job.note({ code: "other-file-time", message });
    }
    const counted = CHANGES.flatMap((kind) => (changes[kind] ? `${formatCount(changes[kind])} ${kind}` : []));
    const beside =
      others.compared > 0
        ? `, and ${countOf(others.compared, "object, item or file", "objects, items and files")}`
        : "";
    return {
      question: wanted || isNarrowing(filter) ? "filtered-changes" : "differences",
      did: `Compared ${countOf(totals.before, "entry", "entries")} with ${formatCount(totals.after)}${beside}`,
      found: counted.length > 0 ? `${counted.join(", ")}; ${formatCount(same + others.same)} alike` : null,
      details: totals,
    };
  },
};
