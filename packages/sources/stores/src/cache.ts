import { type PassedOver, type PassReason, type Volume, withPath } from "@gridlens/core";
import type { Scratch, Unpacking } from "@gridlens/volumes/internal";
import type { SceneFile } from "./discovery/scene-files.ts";
import type { Leavings, Part, Site } from "./discovery/site.ts";
import type { Finding } from "./finding.ts";
import { addLabels, type Labels } from "./labels.ts";
import type { LineOptions, Lines } from "./lines.ts";
import { readNames } from "./names.ts";
import { compileEntryFilter, type EntryFilter } from "./query/filter.ts";
import type { Guard, Runtime } from "./runtime.ts";
import type { Entry, SkipTest, Store } from "./store.ts";
import type { OnPart } from "./stores/archive/store.ts";
import { Turns } from "./turns.ts";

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

/** For those who share the pass over the entries: the reader of objects and items, and a listing. */
interface Hooks {
  listing?: { options: LineOptions; onLines(lines: Lines): void };
  onPart?: OnPart;
  /** Which stores to read. All by default. */
  only?(store: Store): boolean;
}

/** One entry in so many is never skipped, since only an entry gives the event loop its turn. */
const SKIP_RUN = 256;

export function rethrow(path: string, error: unknown): never {
  throw withPath(error, path);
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
  readonly #parts: Part[];
  readonly #unrecognized = new Map<string, PassReason>();
  /** Files that hold no entries, and that were read for their objects or items. */
  readonly #read = new Set<string>();
  readonly #volume: Volume;
  readonly #leavings: Leavings;
  readonly #runtime: Runtime;
  readonly #guard: Guard | undefined;

  /** @internal `sources` are the paths that were named as a cache. */
  constructor(paths: string[], parts: Part[], { volume, runtime, leavings }: Site, sources: string[]) {
    this.paths = paths;
    this.#parts = parts;
    this.#volume = volume;
    this.#leavings = leavings;
    this.#runtime = runtime;
    this.stores = parts.filter((part) => "kind" in part);
    const roots = new Map<string, Volume>();
    for (const store of this.stores) if (store.root !== null) roots.set(store.root, this.volumeOf(store));
    for (const file of leavings.sceneFiles) if (file.root !== null) roots.set(file.root, file.volume);
    const { names, findings } = readNames(roots);
    this.names = names;
    this.findings = [...this.stores.flatMap((store) => store.findings), ...findings];
    const counts = this.stores.map(({ count }) => count);
    this.count = counts.includes(null) ? null : counts.reduce<number>((sum, count) => sum + (count ?? 0), 0);
    const unpacked = this.stores.filter((store) => this.volumeOf(store) === volume);
    const own = [...unpacked.flatMap(({ ownPaths = [] }) => ownPaths), ...leavings.containers.map(({ path }) => path)];
    for (const file of leavings.sceneFiles) if (file.volume === volume && file.root !== null) own.push(file.path);
    this.#guard = runtime.guard?.(own, sources);
  }

  /** Streams the entries of every store, always in the same order. */
  entries(options: ReadOptions = {}): AsyncGenerator<Entry> {
    return this.entriesWith({}, options);
  }

  /** @internal */
  async *entriesWith({ onPart, only, listing }: Hooks, options: ReadOptions): AsyncGenerator<Entry> {
    const { thorough, onError = rethrow, onProgress } = options;
    const passes = compileEntryFilter(options.filter ?? {}, onError);
    let done = 0;
    const turns = new Turns();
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
      if (only?.(part) === false) continue;
      const labels = this.#labelsOf(part);
      const onLines = (lines: Lines, slots: number): void => {
        done += slots;
        listing?.onLines(lines);
      };
      const shared = listing && { options: listing.options, labels, onLines };
      const reading = { thorough, onError, skip: options.skip && skip, onPart, listing: shared };
      try {
        for await (const entry of part.entries(reading)) {
          if (passes(this.#labelled(entry, part, labels))) yield entry;
          if (++done % 16 !== 0 || !turns.isOver()) continue;
          onProgress?.(done, this.count);
          await turns.next();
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
    this.#guard?.check(path);
  }

  /** The files under `paths` that no entry covers, each with the reason. It is complete once the entries have been read. */
  passedOver(): PassedOver[] {
    const left = this.#leavings.passedOver.filter(({ path }) => !this.#read.has(path));
    return [...left, ...this.stores.flatMap((store) => [...(store.passedOver?.() ?? [])])];
  }

  /** The loose files, of those read so far, that hold no asset. They are entries all the same, but no check can judge them. */
  unrecognized(): PassedOver[] {
    return [...this.#unrecognized].flatMap(([path, reason]) => (this.#read.has(path) ? [] : { path, reason }));
  }

  /**
   * Whether there is no store here, no asset among the loose files, and no object or item that was read. It is sure
   * once the entries have been read.
   */
  isBarren(): boolean {
    if (this.#read.size > 0) return false;
    return (
      this.#parts.every((part) => "kind" in part && part.kind === "folder") && this.#unrecognized.size === this.count
    );
  }

  /** @internal The files beside the stores that tell of objects and inventory. */
  get sceneFiles(): readonly SceneFile[] {
    return this.#leavings.sceneFiles;
  }

  /** @internal Whether anything here can tell of objects or items. Nothing is read to find out. */
  get hasScene(): boolean {
    return this.sceneFiles.length > 0 || this.stores.some(({ kind }) => kind === "archive");
  }

  /** @internal Notes that a file was read for its objects or items, and so is no longer passed over. */
  markRead(path: string): void {
    this.#read.add(path);
  }

  /** @internal The volume on which the paths of one of `stores` can be opened. */
  volumeOf(store: Store): Volume {
    return this.#leavings.volumes.get(store) ?? this.#volume;
  }

  /** @internal */
  get unpacking(): Unpacking {
    return this.#runtime;
  }

  /** @internal Room for what is too large to keep in memory. The caller closes it. */
  scratch(): Scratch {
    return this.#runtime.scratch();
  }

  /** Gives up the temporary files that archives, zips and tars took. */
  async close(): Promise<void> {
    for (const store of this.stores) await store.close?.();
    for (const container of this.#leavings.containers.toReversed()) container.close();
    this.#guard?.release();
  }

  #labelsOf(store: Store): Labels {
    const hasTwin = this.stores.some((other) => other !== store && other.kind === store.kind);
    return { names: this.names, source: hasTwin ? store.path : undefined };
  }

  #labelled(entry: Entry, store: Store, labels: Labels = this.#labelsOf(store)): Entry {
    const { record } = entry;
    entry.store = store;
    if (store.kind === "folder" && (record.type === "unknown" || record.type === "text") && !record.declaredType) {
      this.#unrecognized.set(entry.path, record.type === "text" ? "plain-text" : "unrecognized");
    }
    addLabels(record, labels);
    return entry;
  }
}
