import { formatTime, parseUuid } from "@gridlens/core";
import { XmlReader } from "@gridlens/core/xml";
import { labelOf } from "./format.ts";

/** An item of an inventory archive, which gives an asset its name. */
export interface InventoryItem {
  name: string;
  assetId: string;
  /** When the item was made, if it says. */
  createdAt?: string;
}

/**
 * Reads an `InventoryItem` file of an IAR. Any other XML gives `null`.
 *
 * @example
 * console.log(parseInventoryItem(bytes)?.name);
 */
export function parseInventoryItem(bytes: Uint8Array): InventoryItem | null {
  const reader = new XmlReader(bytes, { lenient: true });
  const root = reader.name;
  const fields: { Name?: string; AssetID?: string; CreationDate?: string } = {};
  for (const field of reader.children()) {
    if (field === "Name" || field === "AssetID" || field === "CreationDate") fields[field] ??= reader.text();
  }
  const assetId = parseUuid(fields.AssetID ?? "");
  if (root !== "InventoryItem" || !assetId) return null;
  const seconds = Number(fields.CreationDate);
  const isDated = seconds >= 1 && seconds < 2 ** 32;
  return { name: labelOf(fields.Name ?? ""), assetId, ...(isDated && { createdAt: formatTime(seconds) }) };
}
