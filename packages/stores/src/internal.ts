// What the other packages of gridlens need of this one. None of it is promised to stay.
export { rethrow } from "./cache.ts";
export { discoverStores } from "./discovery/discover.ts";
export { locate } from "./discovery/packed.ts";
export { siteOf } from "./discovery/site.ts";
export { type Platform, type Route, type ViewerPlaces, viewerPlaces } from "./discovery/viewers.ts";
export { finding } from "./finding.ts";
export { withFile } from "./read-file.ts";
export type { BodySizes, Guard } from "./runtime.ts";
export { readSpans } from "./spans.ts";
export { Bodies } from "./stores/texture-cache/bodies.ts";
export { EntryTable } from "./stores/texture-cache/table.ts";
export { Turns } from "./turns.ts";
