import { CheckTally, type CheckTotals } from "@gridlens/evidence/internal";
import { checkCache, type Finding } from "@gridlens/stores";
import type { Operation } from "../framework/operation.ts";
import { flag } from "../framework/schemas.ts";
import { failIfBarren, openSource, sourcePath } from "./source.ts";

export interface CacheCheckOptions {
  /** Lets a warning fail the check, as an error does. */
  strict?: boolean;
}

/** Looks for damage and contradictions in a cache, an archive or a folder of assets. */
export const cacheCheck: Operation<[path: string | undefined], CacheCheckOptions, Finding, CheckTotals> = {
  name: "cache check",
  args: [sourcePath],
  options: { strict: flag },
  async run([path], { strict }, job) {
    const cache = await openSource(path, job);
    if (!cache) return null;
    const tally = new CheckTally(cache);
    const onProgress = job.progress("Checking");
    for await (const finding of checkCache(cache, { onProgress, onEntry: (entry) => tally.addEntry(entry) })) {
      tally.addFinding(finding);
      await job.emit(finding);
    }
    if (failIfBarren(cache, job)) return null;
    if (cache.isLooseFiles)
      job.note({ code: "loose-files", message: "This is not a viewer's cache, so it was read as loose files." });
    const result = tally.conclude(job.coverage);
    const { errors, warnings } = result.details;
    return { ...result, failed: errors > 0 || (strict === true && warnings > 0) };
  },
};
