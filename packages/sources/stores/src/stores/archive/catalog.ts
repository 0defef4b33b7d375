// What an archive says about its assets apart from their bytes: their names, and a date.
import { parseInventoryItem } from "@gridlens/assets";
import { isContentFault } from "@gridlens/core";
import type { Container } from "@gridlens/volumes/internal";
import { Turns } from "../../turns.ts";
import { type Control, parseControl } from "./control.ts";
import { hold, placeOfMember } from "./members.ts";

export interface Catalog {
  /** The first item of an inventory archive that points to each asset. */
  items: Map<string, { name: string; createdAt?: string }>;
  savedAt: string | null;
}

/** `archive.xml`, if it comes before the assets, as it does unless the archive was packed again. */
export function leadingControl(container: Container): Control | null {
  try {
    for (const member of container.members()) {
      const part = placeOfMember(member)?.part;
      if (part === "assets") break;
      if (part === "control") return parseControl(member.read());
    }
  } catch {
    // The pass over the assets meets the same fault, and reports it.
  }
  return null;
}

/** Items may follow their assets, so this is a pass of its own. A region archive has no items, and needs none. */
export async function readCatalog(container: Container, leading: Control | null): Promise<Catalog> {
  const items: Catalog["items"] = new Map();
  const turns = new Turns();
  let control = leading;
  let isRegion = control?.isRegion ?? false;
  try {
    for (const member of isRegion ? [] : container.members()) {
      if (turns.isOver()) await turns.next();
      const part = placeOfMember(member)?.part;
      if (part === undefined || part === "assets") continue;
      const bytes = part === "inventory" || part === "control" ? hold(member).bytes : null;
      if (part === "control" && bytes) control ??= parseControl(bytes);
      isRegion ||= part === "control" ? control?.isRegion === true : part !== "inventory";
      if (isRegion && control) break;
      try {
        const item = bytes && part === "inventory" ? parseInventoryItem(bytes) : null;
        if (item && !items.has(item.assetId)) items.set(item.assetId, item);
      } catch (error) {
        if (!isContentFault(error)) throw error;
      }
    }
  } catch {
    // As above.
  }
  return { items, savedAt: control?.savedAt ?? null };
}
