// One model for what archives, object caches and inventory caches say.
import type { AssetType, GridlensError } from "@gridlens/core";

/** East, north and up, in metres. */
export type Vector = [x: number, y: number, z: number];

export const ROLES = [
  "face",
  "sculpt",
  "mesh",
  "material",
  "override",
  "projector",
  "particle",
  "sound",
  "animation",
  "contents",
  "item",
  "thumbnail",
  "terrain",
  "environment",
  "parcel",
  "wearable",
  "gesture",
  "embedded",
  "text",
] as const;

/** What an asset is to the thing that refers to it. `text` is a UUID in a script or notecard, which may be no asset. */
export type Role = (typeof ROLES)[number];

export interface Reference {
  asset: string;
  role: Role;
  /** The faces that name it. None are listed for a prim's default, which is on every face that names no other. */
  faces?: number[];
  /** Set where nothing shows it: the prim has no such face, or is no longer sculpted. */
  leftover?: true;
  /** What the referrer calls the asset. */
  name?: string;
}

/** Masks of 0x2000 transfer, 0x4000 modify and 0x8000 copy. */
export interface Permissions {
  base: number | null;
  owner: number | null;
  group: number | null;
  everyone: number | null;
  nextOwner: number | null;
}

/** Who made a thing, who has it, and since when. */
export interface Provenance {
  creator: string | null;
  creatorName: string | null;
  owner: string | null;
  createdAt: string | null;
}

/** An item of an inventory, of a prim's contents, or of a notecard. */
export interface Item extends Provenance {
  uuid: string | null;
  name: string;
  description: string;
  type: AssetType;
  /** `null` for a link, and where the grid did not send the id or the viewer obscured it. */
  asset: string | null;
  /** Whether the viewer obscured the asset's id. What it wrote in its place is never kept. */
  withheld: boolean;
  /** The item or folder that a link stands for. */
  linksTo: string | null;
  /** The id of its folder, in an inventory cache. */
  parent: string | null;
  thumbnail: string | null;
  permissions: Permissions;
}

export interface Folder {
  uuid: string;
  parent: string | null;
  name: string;
  /** As the viewer calls it: `trash`, `current`, `outfit`. `null` for an ordinary folder. */
  kind: string | null;
  thumbnail: string | null;
}

export interface Prim extends Provenance {
  uuid: string | null;
  /** An object cache has no names. */
  name: string | null;
  description: string | null;
  hoverText: string | null;
  /** In the region. `null` where the prim stands in none, or its root is not known. */
  position: Vector | null;
  size: Vector | null;
  references: Reference[];
  contents: Item[];
}

/** Prims that move as one. It is what people call an object. */
export interface LinkSet {
  /** It names the link set. An object cache may hold children without it. */
  root: Prim | null;
  /** The root first. */
  prims: Prim[];
}

/** Is told of damage that a parser read past. */
export type OnFault = (fault: GridlensError) => void;

/** The default of every `OnFault`: damage is thrown unless the caller asks to go on. */
export function throwFault(fault: GridlensError): never {
  throw fault;
}
