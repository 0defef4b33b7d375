import { type Cache, type ReadOptions, rethrow } from "../cache.ts";
import type { Entry } from "../store.ts";
import { compileEntryFilter } from "./filter.ts";

async function* listed(cache: Cache, { filter = {}, ...options }: ReadOptions): AsyncGenerator<Entry> {
  const passes = compileEntryFilter(filter, options.onError ?? rethrow);
  for await (const entry of cache.entries(options)) if (passes(entry)) yield entry;
}

/** As `cache.entries`, for a filter whose lists may hold hashes. */
export function selectEntries(cache: Cache, options: ReadOptions): AsyncGenerator<Entry> {
  return options.filter?.inLists || options.filter?.notInLists ? listed(cache, options) : cache.entries(options);
}
