import type { SideFile } from "../../side-file.ts";
import type { StoreType } from "../store-type.ts";

/** Away from the main grid, Cool VL puts the grid's name and an underscore before each name. */
const FILE_NAME = /^(.+_)?(?:object\.cache|objects_(\d{1,8})_(\d{1,8})(\.slc|_extras\.slec))$/i;

/** What the name of a file of an object cache tells. The index has no `place`. */
export interface ObjectFileName {
  kind: "object-index" | "region" | "overrides";
  grid: string;
  place: { x: number; y: number } | null;
}

export function readObjectFileName(name: string): ObjectFileName | null {
  const [whole, grid = "", x, y, ending] = FILE_NAME.exec(name.toLowerCase()) ?? [];
  if (!whole) return null;
  if (!ending) return { kind: "object-index", grid, place: null };
  return { kind: ending === ".slc" ? "region" : "overrides", grid, place: { x: Number(x), y: Number(y) } };
}

const nameOf = ({ volume, path }: SideFile): ObjectFileName | null => readObjectFileName(volume.nameOf(path));

/** The prims of the regions that a viewer was connected to. */
export const objectCache: StoreType = {
  kind: "object-cache",
  title: "Object cache",
  hasScene: true,
  ownsName: (name) => FILE_NAME.test(name),
  sideFileOf(volume, path, name) {
    const kind = readObjectFileName(name)?.kind;
    if (!kind) return null;
    const folder = volume.parentOf(path);
    return { kind, root: /^objectcache$/i.test(volume.nameOf(folder)) ? volume.parentOf(folder) : folder };
  },
  // The index stands for all the files of its grid, and the two files of a region belong together.
  belongsWith(named, other) {
    const [own, its] = [nameOf(named), nameOf(other)];
    return own?.grid === its?.grid && (!own?.place || (own.place.x === its?.place?.x && own.place.y === its.place.y));
  },
};
