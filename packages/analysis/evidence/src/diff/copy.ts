// What one copy of a source says beside its entries: the parts of its archives, its cached regions and its inventories.
import { decodeLatin1 } from "@gridlens/core";
import type { Cache, Entry } from "@gridlens/stores";
import { Gatherer, type OnPart, type Place, placeOf, Scene, type SceneIndex } from "@gridlens/stores/scene/internal";
import type { Hashing } from "../hashes.ts";
import { type Fact, itemFact, objectFact, regionFact } from "./facts.ts";

type OnError = (path: string, error: unknown) => void;
type Part = { key: string; hash: string };

/** OpenSimulator writes these anew each time that it saves or starts, though nothing has changed. */
const VOLATILE = /<(creation_info|LocalId|ParentID|RegionHandle|UpdateFlag|GroupScriptStates)>.*?<\/\1>/gs;

/** Rides along on the pass over the entries, so that an archive is unpacked once. */
export class Copy {
  readonly cache: Cache;
  /** The parts of unpacked archives, by their keys, with a hash of every byte beside the one that is compared. */
  readonly unpackedParts: Map<string, { path: string; hash: string; exactHash: string }> = new Map();
  readonly #gatherer: Gatherer;
  readonly #hashing: Hashing;
  readonly #onError: OnError;
  /** The members of each archive that are not assets, by their paths. */
  readonly #parts = new Map<string, Map<string, Part>>();
  #scene: Scene | null = null;

  constructor(cache: Cache, hashing: Hashing, onError: OnError) {
    this.cache = cache;
    this.#gatherer = new Gatherer(cache);
    this.#hashing = hashing;
    this.#onError = onError;
  }

  get archives(): SceneIndex[] {
    return this.#gatherer.archives;
  }

  readonly onPart: OnPart = (store, place, member) => {
    this.#gatherer.onPart(store, place, member);
    if (member.bytes) this.#notePart(store.path, this.#gatherer.pathIn(store, member.name), place, member.bytes);
  };

  /** Takes an entry that is really a part of an unpacked archive, and says whether it was one. */
  takePart(entry: Entry): boolean {
    const { sceneIndex, member } = this.#gatherer.archiveOf(entry) ?? {};
    const place = member ? placeOf(member) : null;
    if (!sceneIndex || !place || place.part === "assets") return false;
    this.#gatherer.add(entry);
    const bytes = entry.read();
    const { key, hash } = this.#notePart(sceneIndex.path, entry.path, place, bytes);
    const exact = this.#hashing("sha256");
    exact.update(bytes);
    this.unpackedParts.set(key, { path: entry.path, hash, exactHash: exact.digest("hex") });
    return true;
  }

  /** Its objects and items, and then each other member as a file. */
  *factsOfArchive({ path: archive, objects, items, faults }: SceneIndex): Generator<Fact> {
    for (const { path, error } of faults) this.#onError(path, error);
    const parts = this.#parts.get(archive) ?? new Map();
    const described = new Set([...objects, ...items].map(({ path }) => path));
    for (const found of objects) {
      yield objectFact(found, parts.get(found.path)?.hash);
      for (const { uuid, name, contents } of found.linkSet.prims)
        for (const item of contents) yield itemFact(item, name, found.path, uuid);
    }
    for (const { item, folder, path } of items) yield itemFact(item, folder, path, null, parts.get(path)?.hash);
    for (const [path, { key, hash }] of parts)
      if (!described.has(path)) yield { subject: "file", uuid: null, name: key, path, key, shown: {}, hash };
  }

  /** What a file of an object cache or an inventory cache holds. */
  *factsOfFile(path: string): Generator<Fact> {
    this.#scene ??= new Scene(this.cache, this.#gatherer, false, this.#onError);
    const scene = this.#scene;
    for (const inventory of scene.inventories.filter(({ file }) => file.path === path)) {
      for (const filed of scene.read(inventory))
        if ("item" in filed) yield itemFact(filed.item, filed.filing.folder, path);
    }
    if (scene.inventories.some(({ file }) => file.path === path)) return;
    for (const region of scene.regions) {
      if (region.index?.path === path) yield regionFact(region, path);
      if (region.prims?.path === path) for (const found of scene.objectsIn(region)) yield objectFact(found);
    }
  }

  #notePart(archive: string, path: string, { part, region, rest }: Place, bytes: Uint8Array): Part {
    const hash = this.#hashing("sha256");
    hash.update(part === "terrains" ? bytes : new TextEncoder().encode(decodeLatin1(bytes).replace(VOLATILE, "")));
    const key = part === "control" ? "archive.xml" : [region, part, rest].filter(Boolean).join("/");
    const noted = { key, hash: hash.digest("hex") };
    this.#parts.set(archive, (this.#parts.get(archive) ?? new Map()).set(path, noted));
    return noted;
  }
}
