import type { AssetType } from "@gridlens/core";
import { rightsOf } from "@gridlens/core/internal";
import type { Item, Permissions, Prim, Vector } from "@gridlens/scene";
import { namedTest, regionTest, requireList, type SceneFilter } from "./filter.ts";
import { inTurns } from "./in-turns.ts";
import type { Filing } from "./inventories.ts";
import type { Scene } from "./scene.ts";
import type { FoundObject, RegionRef, SceneIndex } from "./scene-index.ts";

/** Where something lies in a build. */
export interface Whereabouts {
  prim: { uuid: string | null; name: string | null; position: Vector | null } | null;
  object: { uuid: string | null; name: string | null } | null;
  region: RegionRef | null;
  /** The asset that holds it: an object, a notecard, a material or a wearable. */
  within: { uuid: string; type: AssetType; name: string | null } | null;
}

/** An item of an inventory, of a prim's contents or of a notecard, as `cache items` prints it. */
export interface ItemRecord extends Filing, Whereabouts {
  uuid: string | null;
  name: string;
  description: string;
  type: AssetType;
  /** `null` for a link, and where the grid did not send the id or it is `withheld`. */
  asset: string | null;
  /** Whether the viewer obscured the asset's id, as it does for an item without full permissions. */
  withheld: boolean;
  /** Whether the source holds the asset. */
  present: boolean | null;
  /** The item or folder that a link stands for. */
  linksTo: string | null;
  creator: string | null;
  creatorName: string | null;
  owner: string | null;
  createdAt: string | null;
  permissions: Permissions;
  /** The owner's mask and the next owner's, in words. */
  ownerMay: string[] | null;
  nextOwnerMay: string[] | null;
  /** The account and the grid, in an inventory cache. */
  account: string | null;
  grid: string | null;
  path: string;
}

export interface ItemFilter extends SceneFilter {
  types?: readonly AssetType[];
  /** Text that the folder's path holds. */
  folder?: string;
}

const NOWHERE: Whereabouts = { prim: null, object: null, region: null, within: null };
const UNFILED = { folder: null, inTrash: false, worn: false, account: null, grid: null };

export function withinAsset(sceneIndex: SceneIndex, uuid: string | null): Whereabouts["within"] {
  return uuid === null
    ? null
    : { uuid, type: sceneIndex.assets.get(uuid)?.type ?? "unknown", name: sceneIndex.nameOf(uuid) };
}

export function onPrim(
  sceneIndex: SceneIndex,
  { linkSet: { root }, region, asset }: FoundObject,
  prim: Prim,
): Whereabouts {
  return {
    prim: { uuid: prim.uuid, name: prim.name, position: prim.position },
    object: { uuid: root?.uuid ?? null, name: root?.name ?? null },
    region,
    within: withinAsset(sceneIndex, asset),
  };
}

type Place = Pick<ItemRecord, keyof typeof UNFILED | keyof Whereabouts | "path">;

function recordOf(scene: Scene, sceneIndex: SceneIndex, item: Item, place: Place): ItemRecord {
  const { uuid, name, description, type, asset, withheld, linksTo, creator, owner, createdAt, permissions } = item;
  return {
    uuid,
    name,
    description,
    type,
    asset,
    withheld,
    present: asset === null ? null : scene.isPresent(sceneIndex, asset),
    linksTo,
    creator,
    creatorName: item.creatorName ?? scene.personName(sceneIndex, creator),
    owner,
    createdAt,
    permissions,
    ownerMay: rightsOf(permissions.owner),
    nextOwnerMay: rightsOf(permissions.nextOwner),
    folder: place.folder,
    inTrash: place.inTrash,
    worn: place.worn,
    prim: place.prim,
    object: place.object,
    region: place.region,
    within: place.within,
    account: place.account,
    grid: place.grid,
    path: place.path,
  };
}

/** Every item. The prims of an object cache have no contents, so it is not read. */
export function* itemRecords(scene: Scene): Generator<ItemRecord> {
  for (const sceneIndex of scene.sceneIndexes) {
    for (const { item, folder, path } of sceneIndex.items) {
      yield recordOf(scene, sceneIndex, item, { ...UNFILED, ...NOWHERE, folder, path });
    }
    for (const found of sceneIndex.objects) {
      for (const prim of found.linkSet.prims.filter(({ contents }) => contents.length > 0)) {
        const place = { ...UNFILED, ...onPrim(sceneIndex, found, prim), path: found.path };
        for (const item of prim.contents) yield recordOf(scene, sceneIndex, item, place);
      }
    }
    for (const [uuid, { items, path }] of sceneIndex.referrers) {
      for (const item of items) {
        yield recordOf(scene, sceneIndex, item, {
          ...UNFILED,
          ...NOWHERE,
          within: withinAsset(sceneIndex, uuid),
          path,
        });
      }
    }
  }
  for (const inventory of scene.inventories) {
    const place: Place = { ...UNFILED, ...NOWHERE, path: inventory.file.path };
    Object.assign(place, { account: inventory.owner.uuid, grid: inventory.owner.grid });
    for (const filed of scene.read(inventory)) {
      if ("item" in filed) yield recordOf(scene, scene.outside, filed.item, Object.assign(place, filed.filing));
    }
  }
}

function* passing(scene: Scene, filter: ItemFilter): Generator<ItemRecord | null> {
  const [isNamed, isInRegion] = [namedTest(filter), regionTest(filter)];
  const folder = filter.folder?.toLowerCase();
  for (const record of itemRecords(scene)) {
    const isInFolder = folder === undefined || record.folder?.toLowerCase().includes(folder) === true;
    const isOfType = filter.types?.includes(record.type) ?? true;
    yield isOfType && isInFolder && isNamed(record) && isInRegion(record.region) ? record : null;
  }
}

/**
 * Streams the items of inventories, the contents of prims, and the items embedded in notecards.
 *
 * @example
 * for await (const { folder, name } of listItems(scene, { types: ["texture"] })) console.log(folder, name);
 */
export function listItems(scene: Scene, filter: ItemFilter = {}): AsyncGenerator<ItemRecord> {
  requireList(filter, "types");
  return inTurns(passing(scene, filter));
}

/** What items can be sorted by. */
export const ITEM_ORDERS = {
  name: ({ name }: ItemRecord): string => name.toLowerCase(),
  creator: ({ creator, creatorName }: ItemRecord): string | null => creatorName?.toLowerCase() ?? creator,
  created: ({ createdAt }: ItemRecord): string | null => createdAt,
  type: ({ type }: ItemRecord): string => type,
  folder: ({ folder }: ItemRecord): string | null => folder?.toLowerCase() ?? null,
};
