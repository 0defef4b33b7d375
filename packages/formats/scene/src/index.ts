export { foldersInPath, parseArchiveItem } from "./archive/items.ts";
export { type ObjectOptions, parseObjects } from "./archive/objects.ts";
export { type Parcel, parseParcel, parseRegionSettings, terrainHeights } from "./archive/region.ts";
export { type AssetReferences, referencesOfAsset } from "./asset-references.ts";
export { isBuiltIn } from "./built-in.ts";
export { type InventoryOwner, ownerOfInventory } from "./inventory/account.ts";
export { readInventoryCache } from "./inventory/cache.ts";
export type { InventoryRecord } from "./inventory/records.ts";
export type {
  Folder,
  Item,
  LinkSet,
  OnFault,
  Permissions,
  Prim,
  Provenance,
  Reference,
  Role,
  Vector,
} from "./model.ts";
export { ROLES } from "./model.ts";
export { type CachedRegion, type ObjectCacheIndex, parseObjectCacheIndex } from "./object-cache/index-file.ts";
export { type MaterialOverrides, parseMaterialOverrides } from "./object-cache/overrides.ts";
export { parseRegionCache, type RegionFileOptions } from "./object-cache/region-file.ts";
export { type ObjectUpdate, parseObjectUpdate } from "./object-cache/update.ts";
