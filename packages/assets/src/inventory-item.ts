import { parseUuid } from "@gridlens/core";
import { labelOf } from "./format.ts";
import { parseXmlAsset } from "./llsd/xml.ts";

/** An item of an inventory archive, which gives an asset its name. */
export interface InventoryItem {
  name: string;
  assetId: string;
}

/** Reads an `InventoryItem` file of an IAR. Any other XML gives `null`. */
export function parseInventoryItem(bytes: Uint8Array): InventoryItem | null {
  const root = parseXmlAsset(bytes);
  const field = (wanted: string): string => root.children.find(({ name }) => name === wanted)?.text ?? "";
  const assetId = parseUuid(field("AssetID"));
  return root.name === "InventoryItem" && assetId ? { name: labelOf(field("Name")), assetId } : null;
}
