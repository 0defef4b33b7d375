import { type Cache, type ReadOptions, rethrow } from "../cache.ts";
import { openProfile } from "../open-profile.ts";
import type { RegionNames } from "../profile/places.ts";
import type { Entry, Store } from "../store.ts";
import { storeTypeOf } from "../stores/list.ts";
import { objectCache } from "../stores/object-cache/type.ts";
import { Gatherer } from "./gatherer.ts";
import { type Filed, type Inventory, inventoriesOf, readInventory } from "./inventories.ts";
import { linkSetsOf, type NamedRegion, type OnError, type ViewerRegion, viewerRegions } from "./object-caches.ts";
import type { FoundObject, SceneIndex } from "./scene-index.ts";

export interface SceneOptions extends Pick<ReadOptions, "onError" | "onProgress" | "thorough"> {
  /**
   * `false` leaves a viewer's own stores unread, which is much quicker. What is in them then counts as not known, and
   * `present` is `null`. Archives are read all the same.
   */
  assets?: boolean;
  /** Sees each entry that is read, for work that would otherwise need a pass of its own. */
  onEntry?(entry: Entry): void;
}

/**
 * The objects, items and references of a source. Archives are held in memory. A viewer's object cache and inventory
 * can be far larger, so they are read again by each function that is given the scene.
 */
export class Scene {
  /** @internal */
  readonly cache: Cache;
  /** @internal */
  readonly archives: SceneIndex[];
  /** @internal */
  readonly outside: SceneIndex;
  /** @internal Whether `outside` knows every asset that is there. */
  readonly knowsAssets: boolean;
  /** @internal */
  readonly inventories: Inventory[];
  readonly #onError: OnError;
  readonly #failed = new Set<string>();
  readonly #nameAt: RegionNames | undefined;
  #regions: ViewerRegion[] | null = null;

  /** @internal */
  constructor(
    cache: Cache,
    { archives, outside }: Gatherer,
    knowsAssets: boolean,
    onError: OnError,
    nameAt?: RegionNames,
  ) {
    this.#nameAt = nameAt;
    this.cache = cache;
    this.archives = archives;
    for (const archive of archives) archive.markMissingFaces();
    this.outside = outside;
    this.knowsAssets = knowsAssets;
    this.inventories = inventoriesOf(cache);
    this.#onError = (path, error) => {
      // A file may be read many times, and is reported once.
      if (this.#failed.has(path)) return;
      this.#failed.add(path);
      onError(path, error);
    };
  }

  get hasObjectCache(): boolean {
    return this.cache.filesOf(objectCache).some(({ kind }) => kind !== "overrides");
  }

  get hasInventoryCache(): boolean {
    return this.inventories.length > 0;
  }

  /** Whether the source has anything that could tell of objects. */
  get tellsOfObjects(): boolean {
    return this.hasObjectCache || this.archives.length + this.outside.objects.length > 0;
  }

  /** Whether the source has anything that could tell of items. */
  get tellsOfItems(): boolean {
    const { objects, referrers } = this.outside;
    const hasEmbedded = [...referrers.values()].some(({ items }) => items.length > 0);
    return hasEmbedded || this.archives.length + this.inventories.length + objects.length > 0;
  }

  /** Whether the source has anything that could refer to an asset. */
  get tellsOfUses(): boolean {
    return this.cache.hasScene || this.outside.objects.length + this.outside.referrers.size > 0;
  }

  /** @internal */
  get sceneIndexes(): SceneIndex[] {
    return [...this.archives, this.outside];
  }

  /** @internal @deprecated Use `sceneIndexes`. */
  get holdings(): SceneIndex[] {
    return this.sceneIndexes;
  }

  /** @internal */
  get regions(): ViewerRegion[] {
    this.#regions ??= viewerRegions(this.cache, this.#onError);
    return this.#regions;
  }

  /** @internal */
  get namedRegions(): NamedRegion[] {
    return this.regions.map(({ region: { x, y }, ...found }) => ({
      ...found,
      region: { name: this.#nameAt?.(x, y) ?? null, x, y },
    }));
  }

  /** @internal */
  objectsIn(found: NamedRegion): FoundObject[] {
    const place = { region: found.region, asset: null, path: found.prims?.path ?? "" };
    return linkSetsOf(this.cache, found, this.#onError).map((linkSet) => ({ linkSet, ...place }));
  }

  /** @internal The link sets of an index. Outside archives, they include those of the object caches. */
  *objectsOf(sceneIndex: SceneIndex): Generator<FoundObject> {
    yield* sceneIndex.objects;
    for (const region of sceneIndex === this.outside ? this.namedRegions : []) yield* this.objectsIn(region);
  }

  /** @internal */
  read(inventory: Inventory): Generator<Filed> {
    return readInventory(this.cache, inventory, this.#onError);
  }

  /** @internal `null` where the assets were not read. */
  isPresent(sceneIndex: SceneIndex, asset: string): boolean | null {
    return sceneIndex.assets.get(asset)?.present ?? (sceneIndex.isArchive || this.knowsAssets ? false : null);
  }

  /** @internal */
  personName(sceneIndex: SceneIndex, uuid: string | null): string | null {
    return uuid === null ? null : (sceneIndex.people.get(uuid) ?? this.cache.names.get(uuid) ?? null);
  }
}

/**
 * Reads what a source says of objects, items and references, in one pass over its entries.
 *
 * @example
 * const scene = await readScene(openCache("region.oar"));
 * for await (const { name, gpuBytes } of listObjects(scene)) console.log(name, gpuBytes);
 */
export async function readScene(cache: Cache, options: SceneOptions = {}): Promise<Scene> {
  const { assets = true, onError = rethrow, onEntry, onProgress, thorough } = options;
  const gatherer = new Gatherer(cache);
  const only = ({ kind }: Store): boolean => {
    const { hasScene = false, isLoose = false } = storeTypeOf(kind);
    return assets || hasScene || (isLoose && cache.unpackedArchives.length > 0);
  };
  for await (const entry of cache.entriesWith({ onPart: gatherer.onPart, only }, { onError, onProgress, thorough })) {
    try {
      gatherer.add(entry);
    } catch (error) {
      onError(entry.path, error);
    }
    onEntry?.(entry);
  }
  // A profile only lends names to cached regions. Its damage is for a check to report.
  const profile = cache.filesOf(objectCache).length > 0 ? await openProfile(cache, () => {}) : null;
  const nameAt = profile ? (await import("../profile/places.ts")).regionNamesOf(profile) : undefined;
  const scene = new Scene(cache, gatherer, assets, onError, nameAt);
  for (const { faults } of scene.sceneIndexes) for (const { path, error } of faults) onError(path, error);
  return scene;
}
