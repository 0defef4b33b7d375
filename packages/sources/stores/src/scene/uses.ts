import { type AssetType, GridlensError } from "@gridlens/core";
import { uuidDigits } from "@gridlens/query/internal";
import { type Item, isBuiltIn, type Reference, type Role } from "@gridlens/scene";
import type { Cache } from "../cache.ts";
import { requireList } from "./filter.ts";
import { inTurns } from "./in-turns.ts";
import { onPrim, type Whereabouts, withinAsset } from "./items.ts";
import { readScene, type Scene, type SceneOptions } from "./scene.ts";
import type { SceneIndex } from "./scene-index.ts";

/** One reference to an asset, as `cache uses` prints it. */
export interface UseRecord extends Whereabouts {
  asset: string;
  /** From an item that points to the asset, or from the asset itself. */
  name: string | null;
  type: AssetType | null;
  /** Whether the source holds the asset. `null` where its assets were not read. */
  present: boolean | null;
  /** Whether every viewer or grid has it. */
  builtIn: boolean;
  role: Role;
  /** Empty for a prim's default, which is on each face that names no other. `null` where faces do not apply. */
  faces: number[] | null;
  /** Whether nothing shows it: the prim has no such face, or is no longer sculpted. */
  leftover: boolean;
  item: { uuid: string | null; name: string; folder: string | null } | null;
  parcel: { uuid: string | null; name: string } | null;
  /** Whose inventory cache the item lies in. */
  account: string | null;
  path: string;
}

export interface UseFilter {
  /** Whole UUIDs, or their starts. */
  assets?: readonly string[];
  roles?: readonly Role[];
}

type Place = Partial<Whereabouts & Pick<UseRecord, "item" | "parcel" | "account">> & { path: string };
type Wanted = (asset: string | null, role?: Role) => asset is string;

/** A UUID or its start, however it is typed, as records spell it. */
export function uuidStart(text: string): string {
  const digits = uuidDigits(text);
  if (digits === null) throw new GridlensError("invalid-argument", `"${text}" is not a UUID, or the start of one`);
  return digits.replace(/(?<=^(?:.{8}|.{12}|.{16}|.{20}))(?=.)/g, "-");
}

function wantedBy({ assets: typed, roles }: UseFilter): Wanted {
  const assets = typed?.map(uuidStart);
  const whole = new Set(assets);
  const starts = assets?.filter(({ length }) => length < 36) ?? [];
  return (asset, role): asset is string =>
    asset !== null &&
    (!roles || !role || roles.includes(role)) &&
    (!assets || whole.has(asset) || starts.some((start) => asset.startsWith(start)));
}

/** Walks the references of one index. A record is made only of those that are wanted. */
class UseWalk {
  readonly #scene: Scene;
  readonly #sceneIndex: SceneIndex;
  readonly #wanted: Wanted;
  /** What the inventory caches call the wanted assets. */
  readonly #names = new Map<string, string>();

  constructor(scene: Scene, sceneIndex: SceneIndex, wanted: Wanted) {
    this.#scene = scene;
    this.#sceneIndex = sceneIndex;
    this.#wanted = wanted;
  }

  /** Inventories come first, since they name the assets that follow. A `null` stands for a step without a record. */
  *all(): Generator<UseRecord | null> {
    const sceneIndex = this.#sceneIndex;
    if (!sceneIndex.isArchive) yield* this.#inventories();
    for (const { item, folder, path } of sceneIndex.items) yield this.#ofItem(item, "item", folder, { path });
    for (const found of this.#scene.objectsOf(sceneIndex)) {
      for (const prim of found.linkSet.prims) {
        const references = prim.references.filter(({ asset, role }) => this.#wanted(asset, role));
        if (references.length + prim.contents.length === 0) continue;
        const place = { ...onPrim(sceneIndex, found, prim), path: found.path };
        for (const reference of references) yield this.#record(reference, place);
        for (const item of prim.contents) yield this.#ofItem(item, "contents", null, place);
      }
      yield null;
    }
    for (const { region, references, parcels } of sceneIndex.regions.values()) {
      yield* this.#each(references, { region, path: sceneIndex.path });
      for (const { uuid, name, references } of parcels) {
        yield* this.#each(references, { region, parcel: { uuid, name }, path: sceneIndex.path });
      }
    }
    for (const [uuid, { references, items, path }] of sceneIndex.referrers) {
      const place = { within: withinAsset(sceneIndex, uuid), path };
      yield* this.#each(references, place);
      for (const item of items) yield this.#ofItem(item, "embedded", null, place);
    }
  }

  *#inventories(): Generator<UseRecord | null> {
    for (const inventory of this.#scene.inventories) {
      const place = { account: inventory.owner.uuid, path: inventory.file.path };
      for (const filed of this.#scene.read(inventory)) {
        const { folder } = filed.filing;
        const { uuid, name, thumbnail } = "item" in filed ? filed.item : filed.folder;
        if ("item" in filed) {
          const { asset } = filed.item;
          if (asset && name && !this.#names.has(asset) && this.#wanted(asset)) this.#names.set(asset, name);
          yield this.#ofItem(filed.item, "item", folder, place);
        }
        if (this.#wanted(thumbnail, "thumbnail")) {
          yield this.#record({ asset: thumbnail, role: "thumbnail" }, { ...place, item: { uuid, name, folder } });
        }
      }
    }
  }

  *#each(references: Reference[], place: Place): Generator<UseRecord> {
    for (const reference of references)
      if (this.#wanted(reference.asset, reference.role)) yield this.#record(reference, place);
  }

  #ofItem({ asset, uuid, name, type }: Item, role: Role, folder: string | null, place: Place): UseRecord | null {
    if (!this.#wanted(asset, role)) return null;
    const record = this.#record({ asset, role }, place);
    record.item = { uuid, name, folder };
    record.type ??= type === "unknown" ? null : type;
    return record;
  }

  #record({ asset, role, faces, leftover }: Reference, place: Place): UseRecord {
    const sceneIndex = this.#sceneIndex;
    return {
      asset,
      name: this.#names.get(asset) ?? sceneIndex.nameOf(asset),
      type: sceneIndex.assets.get(asset)?.type ?? null,
      present: this.#scene.isPresent(sceneIndex, asset),
      builtIn: isBuiltIn(asset),
      role,
      faces: faces ?? null,
      leftover: leftover ?? false,
      prim: place.prim ?? null,
      object: place.object ?? null,
      region: place.region ?? null,
      within: place.within ?? null,
      item: place.item ?? null,
      parcel: place.parcel ?? null,
      account: place.account ?? null,
      path: place.path,
    };
  }
}

export function usesIn(scene: Scene, sceneIndex: SceneIndex, wanted: Wanted): Generator<UseRecord | null> {
  return new UseWalk(scene, sceneIndex, wanted).all();
}

function* allUses(scene: Scene, filter: UseFilter): Generator<UseRecord | null> {
  for (const sceneIndex of scene.sceneIndexes) yield* usesIn(scene, sceneIndex, wantedBy(filter));
}

/**
 * Streams one record for each reference to an asset.
 *
 * @example
 * for await (const use of listUses(scene, { assets: [uuid] })) console.log(describeUse(use));
 */
export function listUses(scene: Scene, filter: UseFilter = {}): AsyncGenerator<UseRecord> {
  requireList(filter, "assets");
  requireList(filter, "roles");
  return inTurns(allUses(scene, filter));
}

/**
 * Where these assets are used, for each that is. A source without an archive, an object cache or an inventory cache
 * costs nothing, and a viewer's own stores are not read.
 *
 * @example
 * const uses = await findUses(cache, [hit.uuid], { onError });
 * console.log(uses.get(hit.uuid)?.map(describeUse));
 */
export async function findUses(
  cache: Cache,
  assets: Iterable<string>,
  options: Pick<SceneOptions, "onError" | "onProgress"> = {},
): Promise<Map<string, UseRecord[]>> {
  const found = new Map<string, UseRecord[]>();
  const wanted = [...assets];
  if (!cache.hasScene || wanted.length === 0) return found;
  for await (const use of listUses(await readScene(cache, { ...options, assets: false }), { assets: wanted })) {
    if (!found.has(use.asset)) found.set(use.asset, []);
    found.get(use.asset)?.push(use);
  }
  return found;
}
