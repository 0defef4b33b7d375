import { type ReportOptions, reportCache as reportAnywhere } from "@gridlens/evidence";
import type { Cache } from "@gridlens/stores";
import { nodeHashing } from "./hashes.ts";

/** One HTML file, complete in itself: summary, timeline, uploaders, findings, files passed over, hashes and a gallery. */
export function reportCache(cache: Cache, options: ReportOptions = {}): Promise<string> {
  return reportAnywhere(cache, { hashing: nodeHashing, ...options });
}
