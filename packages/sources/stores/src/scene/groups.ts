// The link sets of a scene by where they are, for a program that shows one region at a time.

import { type ObjectRecord, objectRecord, type ShownTexture, texturesOf } from "./objects.ts";
import type { Scene } from "./scene.ts";
import type { FoundObject, RegionRef, SceneIndex } from "./scene-index.ts";

export interface GroupedObject {
  record: ObjectRecord;
  /** The heaviest first. */
  textures(): ShownTexture[];
}

/** The link sets of one region, or those of one source that stand in none. */
export interface ObjectGroup {
  region: RegionRef | null;
  /** In metres, east and north, where an archive states it. */
  size: [number, number] | null;
  /** When the viewer last let go of the region. */
  leftAt: string | null;
  /** The archive, or the region's file. */
  path: string;
  /** Each call reads a viewer's file again. */
  objects(): GroupedObject[];
}

/**
 * Groups the link sets of a scene. Of an object cache, only the index is read until a group's objects are asked for.
 *
 * @example
 * for (const group of objectGroups(scene)) console.log(group.region, group.objects().length);
 */
export function objectGroups(scene: Scene): ObjectGroup[] {
  const grouped = (sceneIndex: SceneIndex, objects: FoundObject[]): GroupedObject[] =>
    objects.map((found) => ({
      record: objectRecord(scene, sceneIndex, found),
      textures: () => texturesOf(scene, sceneIndex, found.linkSet),
    }));
  const held = scene.sceneIndexes.flatMap((sceneIndex) => {
    const { regions, objects, control, path } = sceneIndex;
    const places = Array.from(regions, ([folder, { region }]): Pick<ObjectGroup, "region" | "size"> => {
      return { region, size: control?.sizes.get(folder) ?? null };
    });
    if (objects.some(({ region }) => region === null)) places.push({ region: null, size: null });
    return places.map((place): ObjectGroup => {
      const own = objects.filter(({ region }) => region === place.region);
      return { ...place, leftAt: null, path, objects: () => grouped(sceneIndex, own) };
    });
  });
  const cached = scene.namedRegions.flatMap((found): ObjectGroup | [] => {
    const { region, leftAt, prims } = found;
    const objects = (): GroupedObject[] => grouped(scene.outside, scene.objectsIn(found));
    return prims ? { region, size: null, leftAt, path: prims.path, objects } : [];
  });
  return [...held, ...cached];
}
