// What the other packages of gridlens need of this one. None of it is promised to stay.

export { rethrow } from "./cache.ts";
export { contextOf } from "./discovery/context.ts";
export { discoverStores } from "./discovery/discover.ts";
export { locate } from "./discovery/packed.ts";
export {
  type Platform,
  type Route,
  sharedPlaces,
  type ViewerPlaces,
  viewerNamed,
  viewerPlaces,
} from "./discovery/viewers.ts";
export { failureAt, failureOf, passOver } from "./entry-failure.ts";
export { asHeader, isFileLine, manifestLines } from "./extraction/read-manifest.ts";
export { finding } from "./finding.ts";
export { type FileIdentity, type FileKind, IDENTIFY_BYTES, identifyFile } from "./identify/file.ts";
export { type Identity, identify } from "./identify/paths.ts";
export { recognizeUpload, type UploadSource } from "./identify/uploads.ts";
export { writeJsonLines } from "./listing.ts";
export { openProfile } from "./open-profile.ts";
export { PROFILE_EVENTS, type ProfileFacts } from "./profile/event.ts";
export { compileEntryFilter } from "./query/filter.ts";
export { Summarizer } from "./query/summary.ts";
export { withFile } from "./read-file.ts";
export type { BodySizes, Guard } from "./runtime.ts";
export type { SideFile } from "./side-file.ts";
export {
  type FileHash,
  hashAndClose,
  hashSourceFiles,
  preambleOf,
  type SourceFile,
  sourceFilesOf,
  wrappingFileOf,
} from "./source-files.ts";
export { readSpans } from "./spans.ts";
export { askStores, STORE_TYPES, storeTypeOf } from "./stores/list.ts";
export type { EntryStoreType, StoreType } from "./stores/store-type.ts";
export { Bodies } from "./stores/texture-cache/bodies.ts";
export { EntryTable } from "./stores/texture-cache/table.ts";
export { Turns } from "./turns.ts";
