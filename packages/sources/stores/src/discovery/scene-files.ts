// The files that tell of objects and inventory and hold no assets. Discovery only notes them: `scene/` reads them.
import type { Volume } from "@gridlens/core";

export interface SceneFile {
  /** `unpacked-archive` is the folder that an OAR or IAR was unpacked into. */
  kind: "object-index" | "region" | "overrides" | "inventory" | "unpacked-archive";
  path: string;
  volume: Volume;
  /** The viewer's cache root that it lies in. */
  root: string | null;
}

export const REGION_FILE: RegExp = /^objects_(\d{1,8})_(\d{1,8})(?:\.slc|_extras\.slec)$/i;
const INVENTORY_FILE = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}(?:\..+)?\.inv(?:\.llsd)?(?:\.gz)?$/i;
const ARCHIVE_FOLDER = /^(?:assets|inventory|regions|objects|terrains|settings|landdata)$/i;

function kindOf(name: string): SceneFile["kind"] | null {
  if (REGION_FILE.test(name)) return /\.slc$/i.test(name) ? "region" : "overrides";
  if (name.length === 12 && name.toLowerCase() === "object.cache") return "object-index";
  return INVENTORY_FILE.test(name) ? "inventory" : null;
}

/** A file of a viewer's object cache or inventory cache, going by its name. */
export function viewerSceneFile(volume: Volume, path: string, name: string = volume.nameOf(path)): SceneFile | null {
  const kind = kindOf(name);
  if (!kind) return null;
  const folder = volume.parentOf(path);
  return { kind, path, volume, root: /^objectcache$/i.test(volume.nameOf(folder)) ? volume.parentOf(folder) : folder };
}

/** Whether a folder with these names is an unpacked archive. One that lost its `archive.xml` is known by its folders. */
export function isUnpackedArchive(names: string[]): boolean {
  const folders = names.filter((name) => ARCHIVE_FOLDER.test(name)).map((name) => name.toLowerCase());
  if (folders.length === 0) return false;
  if (names.some((name) => name.toLowerCase() === "archive.xml")) return true;
  return folders.length === names.length && folders.length > 1 && folders.includes("assets");
}
