import { setImmediate } from "node:timers/promises";
import { GridlensError } from "@gridlens/core";
import { fileError, isInside } from "@gridlens/files";
import type { Finding } from "@gridlens/stores";
import { compileFilter, type EntryFilter } from "@gridlens/stores/query";
import type { Failure } from "./discover.ts";
import type { Entry } from "./entry.ts";
import { readNames } from "./names.ts";
import type { SkipTest, Store } from "./store.ts";

export interface ReadOptions {
  filter?: EntryFilter;
  /** Looks at the tail of each cached texture too, where a listing trusts the index and the head. */
  thorough?: boolean;
  /**
   * A short cut past entries that the caller has no use for. A texture cache asks it of most live slots before it
   * looks for a body or reads a header, and so before the filter. Other stores never ask.
   */
  skip?: SkipTest;
  /** Told of each file that cannot be read, after which the stream goes on. Without it, the first is thrown. */
  onError?(path: string, error: unknown): void;
  /** Told now and then how many entries were read, before the filter. `total` is `null` with an archive. */
  onProgress?(done: number, total: number | null): void;
}

/** How long a stream of entries may keep the event loop from signals, timers and requests. */
const TURN_MS = 20;
/** One entry in so many is never skipped, since only an entry gives the event loop its turn. */
const SKIP_RUN = 256;

export function rethrow(path: string, error: unknown): never {
  throw fileError(error, path);
}

/** The stores that were found at some paths, as one stream of entries. `openCache` and `openInputs` make it. */
export class Cache {
  /** The paths as they were given. */
  readonly paths: readonly string[];
  readonly stores: readonly Store[];
  /** What was found wrong on opening. */
  readonly findings: readonly Finding[];
  /** Agents' names by UUID, from the viewer's name cache. */
  readonly names: ReadonlyMap<string, string>;
  /** About how many entries there are. `null` with an archive. */
  readonly count: number | null;
  readonly #parts: (Store | Failure)[];
  readonly #evidence: string[];

  /** @internal */
  constructor(paths: string[], parts: (Store | Failure)[], evidence: string[]) {
    this.paths = paths;
    this.#parts = parts;
    this.stores = parts.filter((part) => "kind" in part);
    const roots = new Set(this.stores.flatMap(({ root }) => root ?? []));
    const { names, findings } = readNames(roots);
    this.names = names;
    this.findings = [...this.stores.flatMap((store) => store.findings), ...findings];
    const counts = this.stores.map(({ count }) => count);
    this.count = counts.includes(null) ? null : counts.reduce<number>((sum, count) => sum + (count ?? 0), 0);
    const own = this.stores.flatMap(({ kind, path, root }) =>
      kind === "folder" ? [] : kind === "vfs" ? (root ?? []) : path,
    );
    this.#evidence = [
      ...evidence,
      ...own,
      ...paths.filter((path) => [...roots].some((root) => isInside(path, root) && isInside(root, path))),
    ];
  }

  /** Streams the entries of every store, always in the same order. */
  async *entries(options: ReadOptions = {}): AsyncGenerator<Entry> {
    const { thorough, onError = rethrow, onProgress } = options;
    const passes = compileFilter(options.filter ?? {});
    let done = 0;
    let turnEnds = Date.now() + TURN_MS;
    const skip: SkipTest = (head, bytes, slot) => {
      const skipped = (done + 1) % SKIP_RUN !== 0 && options.skip?.(head, bytes, slot) === true;
      if (skipped) done++;
      return skipped;
    };
    for (const part of this.#parts) {
      if ("error" in part) {
        onError(part.path, part.error);
        continue;
      }
      try {
        for await (const entry of part.entries({ thorough, onError, skip: options.skip && skip })) {
          if (passes(this.#labelled(entry, part).record)) yield entry;
          if (++done % 16 !== 0 || Date.now() < turnEnds) continue;
          onProgress?.(done, this.count);
          await setImmediate();
          turnEnds = Date.now() + TURN_MS;
        }
      } catch (error) {
        onError(part.path, error);
      }
    }
  }

  /** The entry in a slot of one of `stores`. */
  async entry(store: Store, slot: number): Promise<Entry | null> {
    const entry = await store.entry(slot);
    return entry && this.#labelled(entry, store);
  }

  /** @internal What no entry of `store` points to, labelled as its entries are. */
  *carve(store: Store): Generator<Entry> {
    for (const entry of store.carve?.() ?? []) yield this.#labelled(entry, store);
  }

  /** Throws `invalid-argument` if writing to `path` would write inside what is being read. */
  checkOutput(path: string): void {
    const source = this.#evidence.find((each) => isInside(path, each));
    if (source === undefined) return;
    const message = `this lies inside the source, ${source}, which gridlens never changes; choose a place outside it`;
    throw new GridlensError("invalid-argument", message, { path });
  }

  /** Gives up the temporary files that `entry` made for archives. */
  async close(): Promise<void> {
    for (const store of this.stores) await store.close?.();
  }

  #labelled(entry: Entry, store: Store): Entry {
    const { record } = entry;
    entry.store = store;
    const name = this.names.size > 0 ? this.names.get(record.texture?.stamp?.uploader ?? "") : undefined;
    if (name !== undefined) record.uploaderName = name;
    if (record.path === undefined && this.stores.some((other) => other !== store && other.kind === store.kind)) {
      record.source = store.path;
    }
    return entry;
  }
}
