// What one asset needs of others (UuidGatherer.cs). Objects are read apart, as link sets.
import type { AssetFacts } from "@gridlens/assets";
import { decodeText, LIMITS } from "@gridlens/core";
import { LegacyBlocks } from "./inventory/legacy.ts";
import type { Item, Reference, Role } from "./model.ts";
import { idOf, idsInText } from "./values.ts";

export interface AssetReferences {
  references: Reference[];
  /** The items that are embedded in a notecard. */
  items: Item[];
}

const UTF8 = new TextDecoder();

function embeddedItems(bytes: Uint8Array): Item[] {
  const blocks = new LegacyBlocks();
  const [head = ""] = UTF8.decode(bytes).split(/^Text length /m, 1);
  return head.split("\n").flatMap((line) => {
    const record = blocks.push(line);
    return record && "item" in record ? record.item : [];
  });
}

function referencesOf(facts: AssetFacts, read: () => Uint8Array): Reference[] {
  const to = (ids: string[], role: Role): Reference[] =>
    [...new Set(ids.flatMap((id) => idOf(id) ?? []))].map((asset) => ({ asset, role }));
  switch (facts.kind) {
    case "material":
      return to(facts.textures, "material");
    case "settings":
      return to(facts.textures, "environment");
    case "bodypart":
    case "clothing":
      return to(
        facts.textures.map(({ uuid }) => uuid),
        "wearable",
      );
    case "gesture":
      return facts.steps.flatMap((step): Reference | [] => {
        const asset = "uuid" in step ? idOf(step.uuid) : null;
        return asset && "name" in step ? { asset, role: "gesture", name: step.name } : [];
      });
    case "notecard":
      // Only the text is searched: the header holds the ids of people, and asset ids that a viewer obscured.
      return to(idsInText(facts.text), "text");
    case "script":
    case "text":
    case "llsd":
    case "shape": {
      const { text } = decodeText(read().subarray(0, LIMITS.textBytes), { partial: true });
      return to(idsInText(text.replace(/shadow_id\W+(?:key\W+uuid\W+)?u?[0-9a-f-]{36}/gi, "")), "text");
    }
    default:
      return [];
  }
}

/**
 * The assets that an asset refers to, from its summary. `read` gives its bytes, and is called only where they tell more.
 *
 * @example
 * const { references } = referencesOfAsset(summarizeAsset(bytes), () => bytes);
 */
export function referencesOfAsset(facts: AssetFacts, read: () => Uint8Array): AssetReferences {
  const hasItems = facts.kind === "notecard" && facts.embeddedItems.length > 0;
  return { references: referencesOf(facts, read), items: hasItems ? embeddedItems(read()) : [] };
}
