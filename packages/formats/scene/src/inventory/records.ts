// A folder or an item, from the keys that all three encodings share (llinventory.cpp).
import type { Llsd, LlsdMap } from "@gridlens/assets";
import { asMap, asText } from "@gridlens/assets/internal";
import type { Folder, Item } from "../model.ts";
import { idOf, maskOf, targetOf, timeOf } from "../values.ts";

export type InventoryRecord = { folder: Folder } | { item: Item };

function thumbnailOf(map: LlsdMap): string | null {
  return map.thumbnail ? idOf(asMap(map.thumbnail).asset_id) : idOf(map.thumbnail_id);
}

function plain(value: Llsd | undefined): string | number | null {
  return typeof value === "string" || typeof value === "number" ? value : null;
}

function itemOf(map: LlsdMap): Item {
  const permissions = asMap(map.permissions);
  // The value of `shadow_id` is never looked at.
  const withheld = "shadow_id" in map;
  const { type, asset, linksTo } = targetOf(map.type, withheld ? null : map.asset_id);
  return {
    uuid: idOf(map.item_id),
    name: asText(map.name) ?? "",
    description: asText(map.desc) ?? "",
    type,
    asset,
    withheld,
    linksTo,
    parent: idOf(map.parent_id),
    thumbnail: thumbnailOf(map),
    creator: idOf(permissions.creator_id),
    creatorName: null,
    owner: idOf(permissions.owner_id),
    createdAt: timeOf(plain(map.created_at)),
    permissions: {
      base: maskOf(plain(permissions.base_mask)),
      owner: maskOf(plain(permissions.owner_mask)),
      group: maskOf(plain(permissions.group_mask)),
      everyone: maskOf(plain(permissions.everyone_mask)),
      nextOwner: maskOf(plain(permissions.next_owner_mask)),
    },
  };
}

/** `null` for a map that is neither. */
export function recordOf(map: LlsdMap): InventoryRecord | null {
  if ("item_id" in map) return { item: itemOf(map) };
  const uuid = idOf(map.cat_id ?? map.category_id);
  if (!uuid) return null;
  const preferred = asText(map.preferred_type);
  const kind = preferred === "-1" || !preferred ? null : preferred;
  return {
    folder: { uuid, parent: idOf(map.parent_id), name: asText(map.name) ?? "", kind, thumbnail: thumbnailOf(map) },
  };
}
