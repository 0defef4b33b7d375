export type { Finding, FindingCode } from "./finding.ts";
export { ENTRY_STATES, type EntryRecord, type EntryState, type StoreKind } from "./record.ts";
