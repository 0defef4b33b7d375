import { describeRegion } from "./filter.ts";
import { inTurns } from "./in-turns.ts";
import { logoutOf } from "./inventories.ts";
import { type ItemRecord, itemRecords } from "./items.ts";
import type { Scene } from "./scene.ts";
import { describeWhereabouts } from "./wording.ts";

/** What the time of each kind of event stands for, and what it does not prove. */
export const SCENE_EVENTS = {
  "region-left":
    "when the viewer last let go of the region, by the computer's clock; a cached region was connected, not necessarily visited",
  logout:
    "when the account's inventory cache was last written, at an orderly logout; copying the file may have changed it",
  "item-created": "when the item was made or received, by the grid's clock; its asset may be older",
  "object-created": "when the root prim was made, by the grid's clock",
  "parcel-claimed": "when the parcel was last claimed, by the grid's clock",
  "archive-saved": "when the archive was saved, by the server's clock",
} as const;

/** Something dated that objects, items or regions tell. */
export interface SceneEvent {
  time: string;
  event: keyof typeof SCENE_EVENTS;
  /** The item's asset, the root prim, the parcel or the account. */
  uuid: string | null;
  message: string;
  path: string;
}

function itemEvent(record: ItemRecord): SceneEvent | null {
  const { createdAt, asset, type, name, folder, creator, creatorName, path } = record;
  if (createdAt === null) return null;
  const [where, by] = [folder || describeWhereabouts(record), creatorName ?? creator];
  const message = `The ${type} item "${name}"${by ? ` by ${by}` : ""} was made or received${where ? `; it lies in ${where}` : ""}`;
  return { time: createdAt, event: "item-created", uuid: asset, message, path };
}

function* events(scene: Scene): Generator<SceneEvent | null> {
  for (const { region, leftAt, index } of scene.namedRegions) {
    const message = `The viewer last let go of region ${describeRegion(region)}, which was connected, not necessarily visited`;
    if (leftAt && index) yield { time: leftAt, event: "region-left", uuid: null, message, path: index.path };
  }
  for (const inventory of scene.inventories) {
    const { uuid, grid, isLibrary } = inventory.owner;
    const time = isLibrary ? null : logoutOf(inventory);
    const who = scene.cache.names.get(uuid) ?? uuid;
    const message = `Last orderly logout of ${who} from ${grid}, going by the time of the file, which copying may have changed`;
    if (time) yield { time, event: "logout", uuid, message, path: inventory.file.path };
  }
  for (const sceneIndex of scene.sceneIndexes) {
    const { control, path } = sceneIndex;
    if (control?.savedAt) {
      yield { time: control.savedAt, event: "archive-saved", uuid: null, message: "The archive was saved", path };
    }
    for (const { region, parcels } of sceneIndex.regions.values()) {
      for (const { uuid, name, claimedAt: time } of parcels) {
        const message = `The parcel "${name}" in ${describeRegion(region)} was claimed`;
        if (time) yield { time, event: "parcel-claimed", uuid, message, path };
      }
    }
    for (const { linkSet, region, path } of sceneIndex.objects) {
      if (!linkSet.root?.createdAt) continue;
      const { uuid, name, creator, creatorName, createdAt: time } = linkSet.root;
      const by = creatorName ?? scene.personName(sceneIndex, creator) ?? creator;
      const message = `The object "${name ?? ""}" was made${by ? ` by ${by}` : ""}${region ? `; it stands in ${describeRegion(region)}` : ""}`;
      yield { time, event: "object-created", uuid, message, path };
    }
  }
  for (const record of itemRecords(scene)) yield itemEvent(record);
}

/**
 * Streams what is dated in a scene, in no order of time. Of an object cache, only the index is read.
 *
 * @example
 * for await (const { time, message } of sceneEvents(await readScene(cache, { assets: false }))) console.log(time, message);
 */
export function sceneEvents(scene: Scene): AsyncGenerator<SceneEvent> {
  return inTurns(events(scene));
}
