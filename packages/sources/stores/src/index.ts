export { ENTRY_STATES, type EntryRecord, type EntryState, type StoreKind } from "@gridlens/query/internal";
export type { Cache, ReadOptions } from "./cache.ts";
export { type CheckOptions, checkCache } from "./check.ts";
export type { Finding, FindingCode } from "./finding.ts";
export { type Inspection, inspectEntry } from "./inspect.ts";
export { openCacheOn, openInputsOn } from "./open.ts";
export type { Runtime } from "./runtime.ts";
export type { Entry, Span, Store, Thumbnail } from "./store.ts";
