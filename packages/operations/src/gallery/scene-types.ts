// What the routes of objects and uses answer.

import type { Tile } from "@gridlens/query/internal";
import type { ObjectGroup, ObjectRecord, ShownTexture } from "@gridlens/stores/scene";

/** A link set's address: the number of its group, and its number in that. */
export interface ObjectAddress {
  group: number;
  object: number;
}

export interface GroupList {
  groups: (Omit<ObjectGroup, "objects"> & { title: string })[];
  problems: string[];
}

/** A link set on a region's plan. */
export interface Spot {
  object: number;
  name: string | null;
  east: number;
  north: number;
  prims: number;
}

export interface ObjectList {
  /** How many pass the filter. `objects` has the first of them, and `spots` those that stand somewhere. */
  total: number;
  objects: (ObjectRecord & { object: number })[];
  spots: Spot[];
  problems: string[];
}

export interface ObjectDetail {
  record: ObjectRecord;
  textures: (ShownTexture & { tile: Tile | null })[];
}

export interface UseList {
  /** Whether the source has anything that can tell of uses. */
  canTell: boolean;
  /** What an item calls the asset. */
  name: string | null;
  total: number;
  uses: { text: string; leftover: boolean; address: ObjectAddress | null }[];
  problems: string[];
}
