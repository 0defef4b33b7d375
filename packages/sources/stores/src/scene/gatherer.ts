import { GridlensError, LIMITS } from "@gridlens/core";
import type { Cache } from "../cache.ts";
import type { Entry, Store } from "../store.ts";
import { placeOf } from "../stores/archive/members.ts";
import type { OnPart } from "../stores/archive/store.ts";
import { storeTypeOf } from "../stores/list.ts";
import { meshFaces } from "./mesh-faces.ts";
import { SceneIndex } from "./scene-index.ts";

/** Sorts the entries of one pass, and the parts of archives that it meets, into indexes. */
export class Gatherer {
  /** All that lies in no archive. */
  readonly outside: SceneIndex;
  readonly #cache: Cache;
  readonly #packed = new Map<Store, SceneIndex>();
  /** The deepest folder first, since one archive may have been unpacked inside another. */
  readonly #unpacked: { prefix: string; sceneIndex: SceneIndex }[];

  constructor(cache: Cache) {
    this.#cache = cache;
    this.outside = new SceneIndex(cache.paths.join(", "), false);
    for (const store of cache.stores)
      if (storeTypeOf(store.kind).hasScene) this.#packed.set(store, new SceneIndex(store.path, true));
    this.#unpacked = cache.unpackedArchives
      .map(({ volume, path }) => ({ prefix: volume.join(path, ""), sceneIndex: new SceneIndex(path, true) }))
      .sort((a, b) => b.prefix.length - a.prefix.length);
  }

  get archives(): SceneIndex[] {
    return [...this.#packed.values(), ...this.#unpacked.map(({ sceneIndex }) => sceneIndex)];
  }

  readonly onPart: OnPart = (store, place, { name, size, bytes, problem }) => {
    const sceneIndex = this.#packed.get(store);
    const path = this.pathIn(store, name);
    const code = size > LIMITS.fileBytes ? "limit-exceeded" : "malformed";
    if (bytes) sceneIndex?.addPart(place, bytes, path);
    else sceneIndex?.faults.push({ path, error: new GridlensError(code, problem ?? "", { path }), isOfEntry: false });
  };

  /** The archive that an entry lies in, packed or unpacked, and whether it is one of its assets. */
  archiveOf({ store, path }: Entry): { sceneIndex: SceneIndex; member: string | null } | null {
    const packed = store && this.#packed.get(store);
    if (packed) return { sceneIndex: packed, member: null };
    const isLoose = store && storeTypeOf(store.kind).isLoose;
    const around = isLoose ? this.#unpacked.find(({ prefix }) => path.startsWith(prefix)) : undefined;
    const member = around && path.slice(around.prefix.length);
    return around && member && placeOf(member) ? { sceneIndex: around.sceneIndex, member } : null;
  }

  /** Takes an entry in, and says whether it is an asset of an archive. */
  add(entry: Entry): boolean {
    const { sceneIndex = this.outside, member = null } = this.archiveOf(entry) ?? {};
    const place = member === null ? null : placeOf(member);
    if (place && place.part !== "assets") {
      this.#cache.markRead(entry.path);
      sceneIndex.addPart(place, entry.read(), entry.path);
      return false;
    }
    const { store, record } = entry;
    const path = store && record.member ? this.pathIn(store, record.member) : entry.path;
    sceneIndex.addAsset(entry, path, sceneIndex.isArchive ? meshFaces(entry, this.#cache.unpacking) : null);
    return sceneIndex.isArchive;
  }

  /** The path that people are shown for a member of a packed archive. */
  pathIn(store: Store, member: string): string {
    return this.#cache.volumeOf(store).join(store.path, "") + member;
  }
}
