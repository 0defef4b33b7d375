export type { Cache, ReadOptions } from "./cache.ts";
export type { Entry, Span, Thumbnail } from "./entry.ts";
export { compileFilter, type EntryFilter } from "./filter.ts";
export type { Finding, FindingCode } from "./finding.ts";
export { openCache, openInputs } from "./open.ts";
export { ENTRY_STATES, type EntryRecord, type EntryState, type StoreKind } from "./record.ts";
export type { Store } from "./store.ts";
