export type {
  CacheChange,
  ChangeKind,
  DiffOptions,
  DiffTotals,
  Discrepancy,
  EntryHashes,
  HashName,
  KnownList,
  ReportOptions,
  TimelineEvent,
  TimelineOptions,
  TimesketchEvent,
  VerifyOptions,
  VerifyTotals,
} from "@gridlens/evidence";
export { cacheTimeline, diffCaches, entryCsv, toBodyfile, toTimesketch } from "@gridlens/evidence";
export type { Cache, Finding, FindingCode, ReadOptions, Store } from "@gridlens/stores";
export {
  type CheckOptions,
  checkCache,
  ENTRY_STATES,
  type Entry,
  type EntryRecord,
  type EntryState,
  type Inspection,
  inspectEntry,
  type Span,
  type StoreKind,
  type Thumbnail,
} from "@gridlens/stores";
export type { Share, Totals, UploaderShare, Visit, Zone } from "@gridlens/stores/query";
export {
  compileFilter,
  type EntryFilter,
  formatInZone,
  parseZone,
  SORT_KEYS,
  type SortKey,
  type SortOptions,
  type StoreSummary,
  type SummaryOptions,
  sortedRecords,
  summarizeCache,
} from "@gridlens/stores/query";
export { hashEntry, readKnownList, verifyExtraction } from "./evidence.ts";
export { type ExtractedFile, type ExtractOptions, extractCache } from "./extract.ts";
export { type FoundCache, findCaches } from "./find.ts";
export type { FileHash } from "./hashes.ts";
export { type ManifestFile, type ManifestHeader, readManifest } from "./manifest.ts";
export { openCache, openInputs } from "./open.ts";
export { reportCache } from "./report.ts";
export { withSpans } from "./spans.ts";
