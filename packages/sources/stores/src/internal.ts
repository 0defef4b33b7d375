// What the other packages of gridlens need of this one. None of it is promised to stay.
export { rethrow } from "./cache.ts";
export { discoverStores } from "./discovery/discover.ts";
export { locate } from "./discovery/packed.ts";
export { siteOf } from "./discovery/site.ts";
export { type Platform, type Route, type ViewerPlaces, viewerPlaces } from "./discovery/viewers.ts";
export { finding } from "./finding.ts";
export type { Lines } from "./lines.ts";
export { writeJsonLines } from "./listing.ts";
export { compileEntryFilter } from "./query/filter.ts";
export { Summarizer } from "./query/summary.ts";
export { withFile } from "./read-file.ts";
export type { BodySizes, Guard, ListingTask, SecondLister, SurveyTotals } from "./runtime.ts";
export { readSpans } from "./spans.ts";
export { blockLister } from "./stores/texture-cache/block-lister.ts";
export { Bodies } from "./stores/texture-cache/bodies.ts";
export { SLOTS_PER_BLOCK } from "./stores/texture-cache/slot-reader.ts";
export { EntryTable } from "./stores/texture-cache/table.ts";
export { Turns } from "./turns.ts";
