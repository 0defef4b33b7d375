import { describeError, type PassedOver, type PassReason, type Volume, withPath } from "@gridlens/core";
import { refuseFilterAsOptions } from "@gridlens/query/internal";
import type { Scratch, Unpacking } from "@gridlens/volumes/internal";
import { callersOwn, passOnCallerFailure } from "./caller-failure.ts";
import { markDamage, wrongChecksum } from "./checksums.ts";
import type { Discoveries, DiscoveryContext, Part } from "./discovery/context.ts";
import { sideFileInRoot } from "./discovery/side-files.ts";
import { type Finding, finding } from "./finding.ts";
import { identifyFile } from "./identify/file.ts";
import { compileEntryFilter, type EntryFilter } from "./query/filter.ts";
import { namesIn } from "./read-file.ts";
import type { Guard, Runtime } from "./runtime.ts";
import type { SceneFile, SideFile } from "./side-file.ts";
import type { Entry, SkipTest, Store } from "./store.ts";
import type { OnPart } from "./stores/archive/store.ts";
import { storeTypeOf } from "./stores/list.ts";
import { readNames } from "./stores/name-cache/names.ts";
import { nameCache } from "./stores/name-cache/type.ts";
import type { StoreType } from "./stores/store-type.ts";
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
  /** Told now and then, and at the end, how many entries were read, before the filter. `total` is `null` with an archive. */
  onProgress?(done: number, total: number | null): void;
}

/** For those who share the pass over the entries, such as the reader of objects and items. */
interface Hooks {
  onPart?: OnPart;
  /** Which stores to read. All by default. */
  only?(store: Store): boolean;
}

/** One entry in so many is never skipped, since only an entry gives the event loop its turn. */
const SKIP_RUN = 256;

export function rethrow(path: string, error: unknown): never {
  throw withPath(error, path);
}

/** The side files that lie directly in the viewers' cache roots, also where only one store in a root was named. */
function sideFilesInRoots(roots: ReadonlyMap<string, Volume>, findings: Finding[]): SideFile[] {
  return [...roots].flatMap(([root, volume]) => {
    try {
      return namesIn(volume, root).flatMap((name) => sideFileInRoot(volume, root, name) ?? []);
    } catch (error) {
      findings.push(finding("unreadable-names", `its names cannot be used: ${describeError(error).message}`, root));
      return [];
    }
  });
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
  /** @internal The files that hold no assets but that gridlens reads: name caches, object caches and so on. */
  readonly sideFiles: readonly SideFile[];
  readonly #parts: Part[];
  readonly #unrecognized = new Map<string, PassReason>();
  /** Files that hold no entries, and that were read for their objects or items. */
  readonly #read = new Set<string>();
  readonly #volume: Volume;
  readonly #discoveries: Discoveries;
  readonly #runtime: Runtime;
  readonly #guard: Guard | undefined;

  /** @internal `sources` are the paths that were named as a cache. */
  constructor(paths: string[], parts: Part[], { volume, runtime, discoveries }: DiscoveryContext, sources: string[]) {
    this.paths = paths;
    this.#parts = parts;
    this.#volume = volume;
    this.#discoveries = discoveries;
    this.#runtime = runtime;
    this.stores = parts.filter((part) => "kind" in part);
    const roots = new Map<string, Volume>();
    for (const store of this.stores) if (store.root !== null) roots.set(store.root, this.volumeOf(store));
    for (const file of discoveries.sideFiles) if (file.root !== null) roots.set(file.root, file.volume);
    const findings = this.stores.flatMap((store) => store.findings);
    this.sideFiles = [...sideFilesInRoots(roots, findings), ...discoveries.sideFiles];
    const named = readNames(this.filesOf(nameCache));
    this.names = named.names;
    this.findings = [...findings, ...named.findings, ...this.#findingsOfZips()];
    const counts = this.stores.map(({ count }) => count);
    this.count = counts.includes(null) ? null : counts.reduce<number>((sum, count) => sum + (count ?? 0), 0);
    const unpacked = this.stores.filter((store) => this.volumeOf(store) === volume);
    const own = [
      ...unpacked.flatMap(({ ownPaths = [] }) => ownPaths),
      ...discoveries.containers.map(({ path }) => path),
    ];
    for (const file of discoveries.sideFiles) if (file.volume === volume) own.push(file.path);
    this.#guard = runtime.guard?.(own, sources);
  }

  /** Streams the entries of every store, always in the same order. */
  entries(options: ReadOptions = {}): AsyncGenerator<Entry> {
    return this.entriesWith({}, options);
  }

  /** @internal */
  async *entriesWith({ onPart, only }: Hooks, options: ReadOptions): AsyncGenerator<Entry> {
    refuseFilterAsOptions(options);
    const { thorough, onError = rethrow } = options;
    const onProgress = callersOwn(options.onProgress);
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
      const source = this.#sourceLabelOf(part);
      const reading = { thorough, onError, skip: options.skip && skip, onPart };
      try {
        for await (const entry of part.entries(reading)) {
          if (passes(this.#labelled(entry, part, source))) yield entry;
          if (++done % 16 !== 0 || !turns.isOver()) continue;
          onProgress(done, this.count);
          await turns.next();
        }
      } catch (error) {
        passOnCallerFailure(error);
        onError(part.path, error);
      }
    }
    options.onProgress?.(done, this.count);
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
    const left = this.#discoveries.passedOver.filter(({ path }) => !this.#read.has(path));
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
    const isLoose = (part: Part): boolean => "kind" in part && storeTypeOf(part.kind).isLoose === true;
    return this.#parts.every(isLoose) && this.#unrecognized.size === this.count;
  }

  /** @internal Whether it is only loose files: no cache, no archive, and no other file of a viewer. */
  get isLooseFiles(): boolean {
    return (
      !this.hasScene &&
      this.sideFiles.length === 0 &&
      this.stores.length > 0 &&
      this.stores.every(({ kind }) => storeTypeOf(kind).isLoose)
    );
  }

  /** @internal The side files of one kind of store. */
  filesOf({ kind }: Pick<StoreType, "kind">): SideFile[] {
    return this.sideFiles.filter(({ store }) => store === kind);
  }

  /** @internal The side files that tell of objects and inventory. */
  get sceneFiles(): readonly SceneFile[] {
    return this.sideFiles.filter(({ store }) => storeTypeOf(store)?.hasScene) as SceneFile[];
  }

  /** @internal The folders that an OAR or an IAR was unpacked into. */
  get unpackedArchives(): Discoveries["unpackedArchives"] {
    return this.#discoveries.unpackedArchives;
  }

  /** @internal The zips and tars whose files are read. */
  get mounted(): Discoveries["mounted"] {
    return this.#discoveries.mounted;
  }

  /** @internal Whether anything here can tell of objects or items. Nothing is read to find out. */
  get hasScene(): boolean {
    const hasFiles = this.sceneFiles.length + this.unpackedArchives.length > 0;
    return hasFiles || this.stores.some(({ kind }) => storeTypeOf(kind).hasScene);
  }

  /** @internal Notes that a file was read for its objects or items, and so is no longer passed over. */
  markRead(path: string): void {
    this.#read.add(path);
  }

  /** @internal The volume on which the paths of one of `stores` can be opened. */
  volumeOf(store: Store): Volume {
    return this.#discoveries.volumes.get(store) ?? this.#volume;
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
    for (const container of this.#discoveries.containers.toReversed()) container.close();
    this.#guard?.release();
  }

  /** The wrong checksums that opening the stores has shown, and the zips whose times are shown though they have no zone. */
  #findingsOfZips(): Finding[] {
    return this.mounted.flatMap(({ path, volume }) => {
      const { checksums, hasLocalTimes } = volume;
      const wrong = this.stores.flatMap(({ indexFiles }) => indexFiles.filter((file) => checksums?.wrong.has(file)));
      const showsFileTimes =
        this.sceneFiles.some((file) => file.volume === volume) ||
        this.stores.some(
          (store) => this.volumeOf(store) === checksums?.tolerant && !storeTypeOf(store.kind).hasOwnTimes,
        );
      const message =
        "this zip gives the times of its files without a time zone, so they were read as this computer's local time, and may be hours off";
      return [
        ...wrong.map(wrongChecksum),
        ...(hasLocalTimes && showsFileTimes ? [finding("no-zone", message, path)] : []),
      ];
    });
  }

  /** The path that a store's records give as their `source`, where there is another store of its kind. */
  #sourceLabelOf(store: Store): string | null {
    return this.stores.some((other) => other !== store && other.kind === store.kind) ? store.path : null;
  }

  /** Adds to an entry what its store alone cannot know. */
  #labelled(entry: Entry, store: Store, source: string | null = this.#sourceLabelOf(store)): Entry {
    const { record } = entry;
    entry.store = store;
    if (this.#discoveries.mounted.length > 0) markDamage(entry, this.volumeOf(store));
    const isUnknown = (record.type === "unknown" || record.type === "text") && !record.declaredType;
    if (isUnknown && storeTypeOf(store.kind).isLoose) this.#noteUnrecognized(entry);
    const name = this.names.size > 0 ? this.names.get(record.texture?.stamp?.uploader ?? "") : undefined;
    if (name !== undefined) record.uploaderName = name;
    if (record.path === undefined && source !== null) record.source = source;
    return entry;
  }

  /** A loose file that is not an asset may still be known, as a 7z is. Its fault then says so. */
  #noteUnrecognized(entry: Entry): void {
    const { type, fileName = "" } = entry.record;
    if (type === "text") return void this.#unrecognized.set(entry.path, "plain-text");
    const { kind, refusal } = entry.open((content) => identifyFile(fileName, content, this.#runtime));
    if (kind === "packed" || kind === "foreign") entry.fault = refusal;
    this.#unrecognized.set(entry.path, kind === "packed" ? "other-packing" : "unrecognized");
  }
}
