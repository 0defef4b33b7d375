import { GridlensError, LIMITS } from "@gridlens/core";
import type { Cache } from "../cache.ts";
import type { Entry, Store } from "../store.ts";
import { placeOf } from "../stores/archive/members.ts";
import type { OnPart } from "../stores/archive/store.ts";
import { Holding } from "./holding.ts";

/** Sorts the entries of one pass, and the parts of archives that it meets, into holdings. */
export class Gatherer {
  /** All that lies in no archive. */
  readonly outside: Holding;
  readonly #cache: Cache;
  readonly #packed = new Map<Store, Holding>();
  /** The deepest folder first, since one archive may have been unpacked inside another. */
  readonly #unpacked: { prefix: string; holding: Holding }[];

  constructor(cache: Cache) {
    this.#cache = cache;
    this.outside = new Holding(cache.paths.join(", "), false);
    for (const store of cache.stores)
      if (store.kind === "archive") this.#packed.set(store, new Holding(store.path, true));
    this.#unpacked = cache.sceneFiles
      .filter(({ kind }) => kind === "unpacked-archive")
      .map(({ volume, path }) => ({ prefix: volume.join(path, ""), holding: new Holding(path, true) }))
      .sort((a, b) => b.prefix.length - a.prefix.length);
  }

  get archives(): Holding[] {
    return [...this.#packed.values(), ...this.#unpacked.map(({ holding }) => holding)];
  }

  readonly onPart: OnPart = (store, place, { name, size, bytes, problem }) => {
    const holding = this.#packed.get(store);
    const path = this.#pathIn(store, name);
    const code = size > LIMITS.fileBytes ? "limit-exceeded" : "malformed";
    if (bytes) holding?.addPart(place, bytes, path);
    else holding?.faults.push({ path, error: new GridlensError(code, problem ?? "", { path }), isOfEntry: false });
  };

  /** The archive that an entry lies in, packed or unpacked, and whether it is one of its assets. */
  archiveOf({ store, path }: Entry): { holding: Holding; member: string | null } | null {
    const packed = store && this.#packed.get(store);
    if (packed) return { holding: packed, member: null };
    const around = store?.kind === "folder" ? this.#unpacked.find(({ prefix }) => path.startsWith(prefix)) : undefined;
    const member = around && path.slice(around.prefix.length);
    return around && member && placeOf(member) ? { holding: around.holding, member } : null;
  }

  /** Takes an entry in, and says whether it is an asset of an archive. */
  add(entry: Entry): boolean {
    const { holding = this.outside, member = null } = this.archiveOf(entry) ?? {};
    const place = member === null ? null : placeOf(member);
    if (place && place.part !== "assets") {
      this.#cache.markRead(entry.path);
      holding.addPart(place, entry.read(), entry.path);
      return false;
    }
    const { store, record } = entry;
    holding.addAsset(entry, store && record.member ? this.#pathIn(store, record.member) : entry.path);
    return holding.isArchive;
  }

  #pathIn(store: Store, member: string): string {
    return this.#cache.volumeOf(store).join(store.path, "") + member;
  }
}
