import { type ReportOptions, reportCache as reportAnywhere } from "@gridlens/evidence";
import type { Cache } from "@gridlens/stores";
import { nodeHashing } from "./hashes.ts";

/** One HTML file, complete in itself: summary, timeline, visits, findings, what was not read, entries and a gallery. */
export function reportCache(cache: Cache, options: ReportOptions = {}): Promise<string> {
  return reportAnywhere(cache, { hashing: nodeHashing, ...options });
}
