import { type StoreKind, Tally, type Totals, type Visit, VisitTally, type Zone } from "@gridlens/query/internal";
import type { Cache, ReadOptions } from "../cache.ts";
import type { Entry, Store } from "../store.ts";
import { storeTypeOf } from "../stores/list.ts";

/** One store in figures, as `cache summary` prints it. */
export interface StoreSummary extends Totals {
  store: StoreKind;
  path: string;
  layout: string;
  /** What `time` stands for in this store. It is never the upload date. */
  timeMeans: string;
  /** For a VFS: the length of the data file, and how much of it is set aside and filled. */
  space: NonNullable<Store["space"]> | null;
  /** The activity, oldest first. An archive and loose files have none. */
  visits: Visit[];
}

/** How times are grouped. */
export interface Grouping {
  /** The zone of `activityByHour` and `activityByDay`. Every time stays in UTC. */
  zone?: Zone;
  /** A longer pause, in seconds, ends a visit. Half an hour by default. */
  visitGap?: number;
}

/** Keeps a tally for each store of a cache. */
export class Summarizer {
  readonly #cache: Cache;
  readonly #tallies: Map<Store | null, [Tally, VisitTally]>;

  constructor(cache: Cache, { zone, visitGap }: Grouping = {}) {
    this.#cache = cache;
    this.#tallies = new Map(cache.stores.map((store) => [store, [new Tally(zone), new VisitTally(visitGap)]]));
  }

  add({ store, record }: Entry): void {
    const [tally, visits] = this.#tallies.get(store) ?? [];
    tally?.add(record);
    if (storeTypeOf(record.store).isViewerCache) visits?.add(record);
  }

  summaries(top: number): StoreSummary[] {
    return this.#cache.stores.map((store) => {
      const { kind, path, layout, timeMeans, space = null } = store;
      const [tally, visits] = this.#tallies.get(store) ?? [new Tally(), new VisitTally()];
      const totals = tally.totals(this.#cache.names, top);
      return { store: kind, path, layout, timeMeans, ...totals, space, visits: visits.visits() };
    });
  }
}

export interface SummaryOptions extends ReadOptions, Grouping {
  /** How many uploaders and dimensions to name. 10 by default. */
  top?: number;
}

/** Adds up each store of a cache. */
export async function summarizeCache(
  cache: Cache,
  { top = 10, ...options }: SummaryOptions = {},
): Promise<StoreSummary[]> {
  const summarizer = new Summarizer(cache, options);
  for await (const entry of cache.entries(options)) summarizer.add(entry);
  return summarizer.summaries(top);
}
