import type { StoreKind } from "@gridlens/query/internal";
import { archive } from "./archive/type.ts";
import { assetCache } from "./asset-cache/type.ts";
import { folder } from "./folder/type.ts";
import { inventoryCache } from "./inventory-cache/type.ts";
import { nameCache } from "./name-cache/type.ts";
import { objectCache } from "./object-cache/type.ts";
import { openSimCache } from "./opensim-cache/type.ts";
import { profile } from "./profile/type.ts";
import { raw } from "./raw/type.ts";
import type { EntryStoreType, StoreType } from "./store-type.ts";
import { textureCache } from "./texture-cache/type.ts";
import { vfs } from "./vfs/type.ts";

/** Every kind of store. Where two would recognise a file, the earlier one gets it. */
export const STORE_TYPES: readonly (StoreType | EntryStoreType)[] = [
  vfs,
  textureCache,
  assetCache,
  openSimCache,
  archive,
  nameCache,
  objectCache,
  inventoryCache,
  profile,
  folder,
  raw,
];

const BY_KIND = new Map(STORE_TYPES.map((type) => [type.kind, type]));

/** What a kind of store says about itself. A kind that is not known, as in an edited manifest, gives `undefined`. */
export function storeTypeOf(kind: StoreKind): EntryStoreType;
export function storeTypeOf(kind: string): (StoreType & Partial<EntryStoreType>) | undefined;
export function storeTypeOf(kind: string): StoreType | undefined {
  return BY_KIND.get(kind);
}

/** The first answer that any kind of store has. */
export function askStores<T>(question: (type: StoreType) => T | null | undefined): T | null {
  for (const type of STORE_TYPES) {
    const answer = question(type);
    if (answer) return answer;
  }
  return null;
}
