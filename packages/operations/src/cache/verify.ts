import { countOf, formatCount } from "@gridlens/core";
import type { GapReason } from "@gridlens/core/internal";
import { type Discrepancy, type VerifyTotals, verifyExtractionOn } from "@gridlens/evidence";
import type { Operation } from "../framework/operation.ts";
import { either, flag, path } from "../framework/schemas.ts";

export interface CacheVerifyOptions {
  /** Also checks the source: `true` where the manifest says that it is, or its path if it has moved. */
  source?: boolean | string;
}

type Counts = Record<Discrepancy["scope"], Partial<Record<Discrepancy["status"], number>>>;

export interface VerificationTotals extends Omit<VerifyTotals, "unexamined"> {
  /** How many files of the extraction and of the source are changed, missing, extra or unreadable. */
  discrepancies: Counts;
}

const OLD_MANIFEST: GapReason = {
  code: "old-manifest",
  unit: "source",
  words: "whose manifest is from gridlens 0.2.0 or earlier, and covers no name cache, object cache or inventory cache",
};

function describe(counts: Counts): string | null {
  const scopes = Object.entries(counts).flatMap(([scope, statuses]) => {
    const counted = Object.entries(statuses).map(([status, count]) => `${formatCount(count)} ${status}`);
    return counted.length > 0 ? `${counted.join(", ")} in the ${scope}` : [];
  });
  return scopes.join("; ") || null;
}

/** Checks an extraction, or a zip of one, against its manifest. */
export const cacheVerify: Operation<[folder: string], CacheVerifyOptions, Discrepancy, VerificationTotals> = {
  name: "cache verify",
  args: [path],
  options: { source: either(flag, path, "true, or a path") },
  async run([folder], { source }, job) {
    const { volume, runtime, hashing } = job.host;
    const discrepancies: Counts = { extraction: {}, source: {} };
    let totals: VerifyTotals | undefined;
    const onTotals = (all: VerifyTotals): void => {
      totals = all;
    };
    const settings = { source, hashing, onProgress: job.progress("Verifying"), onTotals };
    try {
      for await (const record of verifyExtractionOn(volume, folder, runtime, settings)) {
        const counts = discrepancies[record.scope];
        counts[record.status] = (counts[record.status] ?? 0) + 1;
        await job.emit(record);
      }
    } catch (error) {
      job.fail(folder, error);
    }
    if (!totals) return null;

    const { unexamined, ...details } = totals;
    const { files, indexFiles, reread, sourceChanged, lacksOtherFiles } = details;
    job.coverage.addPassedOver(unexamined, ["not-in-manifest"]);
    if (lacksOtherFiles) job.coverage.addPartial(OLD_MANIFEST);
    job.coverage.addFull(Math.max(1, files + indexFiles));
    if (!source) job.note({ code: "source-not-checked", message: "The source was not checked; `source` does that." });
    if (source === true && discrepancies.source.missing && indexFiles + reread === 0) {
      const message = "If the source has moved, or you are in another folder, give its place after `source`.";
      job.note({ code: "source-not-found", message });
    }
    if (sourceChanged > 0) {
      const message = `the manifest marks ${countOf(sourceChanged, "file")} as source-changed: the source was in use during the extraction`;
      job.note({ severity: "warning", code: "source-changed", message });
    }
    const inSource = `, and ${countOf(indexFiles, "index or other file")} and the bytes of ${countOf(reread, "asset")} in the source`;
    const found = describe(discrepancies);
    return {
      question: "changes",
      did: `Checked ${countOf(files, "file")} against the manifest${source ? inSource : ""}`,
      found,
      failed: found !== null,
      details: { ...details, discrepancies },
    };
  },
};
