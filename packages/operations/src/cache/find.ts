import { countOf, GridlensError } from "@gridlens/core";
import type { FoundCache } from "../framework/host.ts";
import type { Operation } from "../framework/operation.ts";
import { path } from "../framework/schemas.ts";

export interface CacheFindOptions {
  /** A mounted disk or a copied profile of any platform, to search in place of this user's own folders. */
  home?: string;
}

/** Finds the caches of the viewers on this computer. */
export const cacheFind: Operation<[], CacheFindOptions, FoundCache, { caches: number }> = {
  name: "cache find",
  args: [],
  options: { home: path },
  async run(_, { home }, job) {
    if (!job.host.findCaches)
      throw new GridlensError("unsupported", "a web page cannot search this computer for caches");
    const caches = await job.host.findCaches({ home });
    for (const cache of caches) await job.emit(cache);
    job.coverage.addFull(Math.max(1, caches.length));
    return {
      question: "listing",
      did: "Looked where viewers keep their caches",
      found: caches.length > 0 ? countOf(caches.length, "cache") : null,
      details: { caches: caches.length },
    };
  },
};
