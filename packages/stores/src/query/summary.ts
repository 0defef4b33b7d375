import type { Cache, ReadOptions } from "../cache.ts";
import type { StoreKind } from "../record.ts";
import type { Entry, Store } from "../store.ts";
import { Tally, type Totals } from "./tally.ts";

/** One store in figures, as `cache summary` prints it. */
export interface StoreSummary extends Totals {
  store: StoreKind;
  path: string;
  layout: string;
  /** What `time` stands for in this store. It is never the upload date. */
  timeMeans: string;
  /** For a VFS: the length of the data file, and how much of it is set aside and filled. */
  space: NonNullable<Store["space"]> | null;
}

/** Keeps a tally for each store of a cache. */
export class Summarizer {
  readonly #cache: Cache;
  readonly #tallies: Map<Store | null, Tally>;

  constructor(cache: Cache) {
    this.#cache = cache;
    this.#tallies = new Map(cache.stores.map((store) => [store, new Tally()]));
  }

  add({ store, record }: Entry): void {
    this.#tallies.get(store)?.add(record);
  }

  summaries(top: number): StoreSummary[] {
    return this.#cache.stores.map((store) => {
      const { kind, path, layout, timeMeans, space = null } = store;
      const totals = (this.#tallies.get(store) ?? new Tally()).totals(this.#cache.names, top);
      return { store: kind, path, layout, timeMeans, ...totals, space };
    });
  }
}

export interface SummaryOptions extends ReadOptions {
  /** How many uploaders and dimensions to name. 10 by default. */
  top?: number;
}

/** Adds up each store of a cache. */
export async function summarizeCache(
  cache: Cache,
  { top = 10, ...options }: SummaryOptions = {},
): Promise<StoreSummary[]> {
  const summarizer = new Summarizer(cache);
  for await (const entry of cache.entries(options)) summarizer.add(entry);
  return summarizer.summaries(top);
}
