export { type CarvedRange, carveAssets } from "./carve.ts";
export { type InventoryItem, parseInventoryItem } from "./inventory-item.ts";
export { parseLlsd } from "./llsd/parse.ts";
export type { Llsd, LlsdMap } from "./llsd/value.ts";
export { parseNameCache } from "./name-cache.ts";
export { type AssetFacts, type AssetSummary, identifyAsset, summarizeAsset } from "./summarize.ts";
