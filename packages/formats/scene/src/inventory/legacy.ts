// The text form of an inventory before 2020, which notecards still embed (llinventory.cpp, `exportLegacyStream`).
import type { LlsdMap } from "@gridlens/assets";
import { type InventoryRecord, recordOf } from "./records.ts";

const LINE = /^\s*(\S+)[ \t]*(.*)/s;
/** What the later encodings call each key that is kept. */
const KEYS = new Map([
  ...["item_id", "cat_id", "parent_id", "asset_id", "shadow_id", "type", "name", "desc"].map((key) => [key, key]),
  ["creation_date", "created_at"],
  ["pref_type", "preferred_type"],
] as [string, string][]);
const PERMISSION = /^(?:(?:creator|owner)_id|(?:base|owner|group|everyone|next_owner)_mask)$/;

/** Takes lines one by one, and gives a record at the end of each block. */
export class LegacyBlocks {
  #block: (LlsdMap & { permissions: LlsdMap }) | null = null;
  #depth = 0;

  get isInsideBlock(): boolean {
    return this.#block !== null;
  }

  push(line: string): InventoryRecord | null {
    const [, key = "", rest = ""] = LINE.exec(line) ?? [];
    if (key === "inv_item" || key === "inv_category") {
      this.#block = { permissions: {} };
      this.#depth = 0;
    }
    const block = this.#block;
    if (!block) return null;
    const name = KEYS.get(key);
    if (key === "{") this.#depth++;
    else if (key === "}" && --this.#depth <= 0) {
      this.#block = null;
      return recordOf(block);
    } else if (name) block[name] = key === "name" || key === "desc" ? rest.split("|", 1)[0] : rest.trim();
    else if (PERMISSION.test(key))
      block.permissions[key] = key.endsWith("_id") ? rest.trim() : Number.parseInt(rest, 16);
    return null;
  }
}
