import type { AssetType } from "@gridlens/core";

/** The viewer's asset type numbers, with its short name for each and the type that gridlens reports. */
const TYPES = new Map<number, [shortName: string, type: AssetType]>([
  [0, ["texture", "texture"]],
  [1, ["sound", "sound"]],
  [2, ["callcard", "callingcard"]],
  [3, ["landmark", "landmark"]],
  [4, ["script", "script"]],
  [5, ["clothing", "clothing"]],
  [6, ["object", "object"]],
  [7, ["notecard", "notecard"]],
  [8, ["category", "folder"]],
  [9, ["root", "folder"]],
  [10, ["lsltext", "script"]],
  [11, ["lslbyte", "bytecode"]],
  [12, ["txtr_tga", "image"]],
  [13, ["bodypart", "bodypart"]],
  [17, ["snd_wav", "sound"]],
  [18, ["img_tga", "image"]],
  [19, ["jpeg", "image"]],
  [20, ["animatn", "animation"]],
  [21, ["gesture", "gesture"]],
  [22, ["simstate", "simstate"]],
  [24, ["link", "link"]],
  [25, ["link_f", "link"]],
  [49, ["mesh", "mesh"]],
  [56, ["settings", "settings"]],
  [57, ["material", "material"]],
  [58, ["gltf", "gltf"]],
  [59, ["glbin", "glbin"]],
]);

/** One more than the highest type that any viewer accepts. The bound has only ever grown. */
export const TYPE_COUNT = 60;

/**
 * The type that a record's `typeId` stands for. A number that names no payload gives `unknown`.
 *
 * @example
 * assetTypeOf(20); // "animation"
 */
export function assetTypeOf(typeId: number): AssetType {
  return TYPES.get(typeId)?.[1] ?? "unknown";
}

/** The viewer's own short name for a type number, such as `animatn` for 20. */
export function viewerTypeName(typeId: number): string | null {
  return TYPES.get(typeId)?.[0] ?? null;
}
