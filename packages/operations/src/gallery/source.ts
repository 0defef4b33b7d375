import {
  countPassedOver,
  describeError,
  GridlensError,
  type PassCounts,
  type PassedOver,
  type Volume,
} from "@gridlens/core";
import { Catalog, Selection, type Tile, uploaderByName } from "@gridlens/query/internal";
import type { Cache, Entry } from "@gridlens/stores";
import { storeTypeOf } from "@gridlens/stores/internal";
import type { Query } from "@gridlens/stores/query";
import QuickLRU from "quick-lru";
import { delay, type Scheduler } from "./scheduler.ts";
import type { EntryDetail, Listing, PassedOverList, SourceInfo } from "./types.ts";

/** A listing waits this long for the first entries, which spares the page an empty answer. */
const HEAD_START_MS = 60;
/** The cache holds at least these, and up to twice as many. */
const KEPT_SELECTIONS = 4;
const KEPT_PROBLEMS = 20;

/** What is known of a source before it is read. */
type Known = Omit<SourceInfo, "passedOver" | "error">;

/** Where a source lies. */
export interface SourceFiles {
  volume: Volume;
  /** The path by which a job knows it. */
  path: string;
  /** Whether a path leads to one of its files or folders. */
  holds(path: string): boolean;
  openCache(): Cache;
}

/** Files that are still on their way from the page. Only so many `entries` may be read until they have `arrived`. */
export interface Arrival {
  entries: number;
  arrived: Promise<void>;
  progress(): { done: number; total: number };
}

interface Opened {
  cache: Cache;
  catalog: Catalog;
  /** Settles when there are some entries to show. */
  begun: Promise<void>;
  /** Settles when all have been read. */
  read: Promise<void>;
}

/** One cache, which is read into a catalog in the background from the moment that it is opened. */
export class Source {
  readonly id: string;
  readonly files: SourceFiles;
  readonly #info: Known;
  readonly #scheduler: Scheduler;
  readonly #selections = new QuickLRU<string, Selection>({ maxSize: KEPT_SELECTIONS });
  readonly #problems: string[] = [];
  readonly #arrival: Arrival | undefined;
  /** The row of each id. It is filled only once tiles are asked for by id. */
  readonly #rows = new Map<string, number>();
  #indexed = 0;
  #problemCount = 0;
  /** As the gallery's own reading left them. A later one, such as that of the objects, passes over other files. */
  #passedOver: PassedOver[] | null = null;
  #passCounts: PassCounts | null = null;
  #opened: Opened | undefined;
  #state: "reading" | "read" | "closed" = "reading";

  constructor(info: Known, files: SourceFiles, scheduler: Scheduler, arrival?: Arrival) {
    this.#arrival = arrival;
    this.#scheduler = scheduler;
    this.id = info.id;
    this.#info = info;
    this.files = files;
  }

  /** Waits until all of its files are here. */
  async arrived(): Promise<void> {
    await this.#arrival?.arrived;
  }

  info(): SourceInfo {
    const counted = this.#state === "read" ? this.#opened?.catalog.size : undefined;
    const scene = this.#opened?.cache.hasScene ? { hasScene: true as const } : {};
    const doubt = this.#opened?.cache.findings.some(({ code }) => code === "no-zone") && {
      hasLocalTimes: true as const,
    };
    const types = this.#info.stores.flatMap((kind) => storeTypeOf(kind) ?? []);
    const kinds = { titles: types.map(({ title }) => title), isLoose: types.every(({ isLoose }) => isLoose) };
    return {
      ...this.#info,
      ...kinds,
      count: counted ?? this.#info.count,
      passedOver: this.#passCounts,
      ...scene,
      ...doubt,
      error: null,
    };
  }

  open(): Opened {
    if (!this.#opened) {
      const cache = this.files.openCache();
      const catalog = new Catalog(cache);
      const read = this.#read(cache, catalog);
      this.#opened = { cache, catalog, read, begun: Promise.race([read, delay(HEAD_START_MS)]) };
    }
    return this.#opened;
  }

  /** Up to `limit` of the entries that pass, of those read so far. */
  async list(query: Query, offset: number, limit: number): Promise<Listing> {
    const { cache, catalog, begun } = this.open();
    await begun;
    const { rows, timeline } = this.#select(catalog, query).update();
    const arriving = this.#arrival?.progress();
    return {
      source: this.info(),
      read: catalog.size,
      reading: this.#state === "reading",
      ...(arriving && arriving.done !== arriving.total && { arriving }),
      problems: this.#problems,
      problemCount: this.#problemCount,
      lacksNames: cache.names.size === 0 && uploaderByName(query.filter) !== undefined,
      facets: catalog.facets(),
      total: rows.length,
      timeline,
      offset,
      entries: rows.slice(offset, offset + limit).map((row) => catalog.tile(row)),
    };
  }

  /** Up to `limit` of the files that were not examined. */
  async passedOver(offset: number, limit: number): Promise<PassedOverList> {
    const { cache, begun } = this.open();
    await begun;
    const files = this.#passedOver ?? cache.passedOver();
    return {
      reading: this.#state === "reading",
      total: files.length,
      offset,
      files: files.slice(offset, offset + limit),
    };
  }

  /** The entry that a tile's id stands for: the number of a store, and a slot in it. */
  async entry(id: string): Promise<Entry> {
    const { cache } = this.open();
    const [, number, slot] = /^(\d+)-(\d+)$/.exec(id) ?? [];
    const store = cache.stores[Number(number)];
    const entry = store && (await cache.entry(store, Number(slot)));
    if (!entry) throw new GridlensError("not-found", "there is no such entry here");
    return entry;
  }

  async detail(id: string): Promise<EntryDetail> {
    const entry = await this.entry(id);
    const small = entry.thumbnail();
    const thumbnail = small && {
      width: small.width,
      height: small.height,
      components: small.components,
      data: [...small.data],
    };
    return {
      id,
      source: this.info(),
      record: entry.record,
      timeMeans: entry.store?.timeMeans ?? "",
      storeTitle: storeTypeOf(entry.record.store)?.title ?? "",
      thumbnail,
    };
  }

  /** The ids of all the entries that pass, in their order. It waits until the source has been read. */
  async ids(query: Query): Promise<string[]> {
    const { catalog, read } = this.open();
    await read;
    return this.#select(catalog, query)
      .update()
      .rows.map((row) => catalog.id(row));
  }

  /** The tiles of some entries, of those read so far. */
  tiles(ids: readonly string[]): Tile[] {
    const { catalog } = this.open();
    for (; this.#indexed < catalog.size; this.#indexed++) this.#rows.set(catalog.id(this.#indexed), this.#indexed);
    return ids.flatMap((id) => this.#rows.get(id) ?? []).map((row) => catalog.tile(row));
  }

  async close(): Promise<void> {
    this.#state = "closed";
    await this.#opened?.cache.close();
  }

  #select(catalog: Catalog, query: Query): Selection {
    const key = JSON.stringify(query);
    const selection = this.#selections.get(key) ?? new Selection(catalog, query);
    this.#selections.set(key, selection);
    return selection;
  }

  async #read(cache: Cache, catalog: Catalog): Promise<void> {
    const note = (path: string, message: string): void => {
      if (this.#problemCount++ < KEPT_PROBLEMS) this.#problems.push(`${path}: ${message}`);
    };
    for (const { path, message, advice } of cache.findings) note(path, advice ? `${message}. ${advice}` : message);
    const onError = (path: string, error: unknown): void => note(path, describeError(error).message);
    try {
      for await (const entry of cache.entries({ onError })) {
        if (this.#state === "closed") return;
        catalog.add(entry);
        if (catalog.size === this.#arrival?.entries) await this.#arrival.arrived;
        if (this.#scheduler.isTurnOver()) await this.#scheduler.rest();
      }
    } catch (error) {
      // What has been read can still be shown.
      onError(this.#info.path, error);
    }
    await this.#arrival?.arrived;
    this.#passedOver = cache.passedOver();
    this.#passCounts = countPassedOver(this.#passedOver);
    this.#state = "read";
  }
}
