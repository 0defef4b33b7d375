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
export * from "./deprecated.ts";
export { hashEntry, readKnownList, verifyExtraction } from "./evidence.ts";
export { type ExtractedFile, type ExtractOptions, extractCache } from "./extract.ts";
export { type FoundCache, findCaches } from "./find.ts";
export type { FileHash } from "./hashes.ts";
export { type ManifestFile, type ManifestHeader, readManifest } from "./manifest.ts";
export { openCache, openInputs } from "./open.ts";
export { reportCache } from "./report.ts";
export { withSpans } from "./spans.ts";
