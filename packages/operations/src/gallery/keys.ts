import { countOf } from "@gridlens/core";
import { type AssetKey, keyOfEntry } from "@gridlens/evidence/review/internal";
import { type FilterOptions, filterOptions, readFilter } from "../cache/filter.ts";
import { noteFindings, openSource, Reading } from "../cache/source.ts";
import type { Operation } from "../framework/operation.ts";
import { flag, path } from "../framework/schemas.ts";

/** What a tile is known by in a gallery, and in a review. */
export interface EntryKey extends AssetKey {
  id: string;
}

/** Gives the key of each entry that passes the filters. With `hash`, it reads their bytes to find the copies. */
export const galleryKeys: Operation<[path: string], FilterOptions & { hash?: boolean }, EntryKey> = {
  name: "gallery keys",
  args: [path],
  options: { ...filterOptions, hash: flag },
  async run([source], options, job) {
    const cache = await openSource(source, job);
    if (!cache) return null;
    noteFindings(cache, job);
    const reading = new Reading(cache, job);
    const filter = readFilter(options, cache, job);
    const numbers = new Map(cache.stores.map((store, number) => [store as object | null, number]));
    let count = 0;
    for await (const entry of cache.entries({ ...reading.options, filter })) {
      let key = keyOfEntry(entry, job.host.hashing, () => false);
      try {
        if (options.hash) key = keyOfEntry(entry, job.host.hashing);
      } catch (error) {
        job.fail(entry.path, error);
      }
      count++;
      await job.emit({ id: `${numbers.get(entry.store) ?? 0}-${entry.record.slot ?? 0}`, ...key });
    }
    if (!reading.account()) return null;
    const found = count > 0 ? `${countOf(count, "entry is", "entries are")} on the list` : null;
    const did = `Read ${countOf(reading.count, "entry", "entries")}`;
    return options.inList
      ? { question: "matches", did, found, details: null }
      : { question: "work", did, found: null, details: null };
  },
};
