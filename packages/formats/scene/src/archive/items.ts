// Items in an inventory archive (UserInventoryItemSerializer.cs), and in a prim's contents (SceneObjectSerializer.cs).
import type { XmlReader } from "@gridlens/core/xml";
import type { Item } from "../model.ts";
import { idOf, maskOf, targetOf, timeOf } from "../values.ts";
import { creatorOf, label, openXml, readFields } from "./fields.ts";

const FIELDS = new Set([
  ...["ID", "ItemID", "Name", "Description", "AssetID", "AssetType", "Type", "CreationDate", "Owner", "OwnerID"],
  ...["CreatorID", "CreatorUUID", "CreatorData", "BasePermissions", "CurrentPermissions", "GroupPermissions"],
  ...["EveryonePermissions", "EveryOnePermissions", "NextPermissions"],
]);

/** The two kinds of item differ only in what they call some fields. */
export function readItem(reader: XmlReader): Item {
  const fields = readFields(reader, FIELDS);
  return {
    uuid: idOf(fields.ID ?? fields.ItemID),
    name: label(fields.Name),
    description: label(fields.Description),
    ...targetOf(fields.AssetType ?? fields.Type, fields.AssetID),
    withheld: false,
    parent: null,
    thumbnail: null,
    ...creatorOf([fields.CreatorID, fields.CreatorUUID], fields.CreatorData),
    owner: idOf(fields.Owner ?? fields.OwnerID),
    createdAt: timeOf(fields.CreationDate),
    permissions: {
      base: maskOf(fields.BasePermissions),
      owner: maskOf(fields.CurrentPermissions),
      group: maskOf(fields.GroupPermissions),
      everyone: maskOf(fields.EveryonePermissions ?? fields.EveryOnePermissions),
      nextOwner: maskOf(fields.NextPermissions),
    },
  };
}

/**
 * Reads an item file of an inventory archive (IAR).
 *
 * @example
 * const { name, asset, creatorName } = parseArchiveItem(bytes);
 */
export function parseArchiveItem(bytes: Uint8Array): Item {
  return readItem(openXml(bytes, "InventoryItem"));
}

/** The folders of an item, from its path below `inventory/`. Each is `<name>__<uuid>`, with `/` and `&` escaped. */
export function foldersInPath(path: string): string[] {
  const nameOf = (part: string): string =>
    part
      .replace(/__[0-9a-f-]{36}$/i, "")
      .replaceAll("&#47;", "/")
      .replaceAll("&amp;", "&");
  return path.split("/").slice(0, -1).map(nameOf);
}
