export { compileFilter, type EntryFilter, type EntryList } from "./filter.ts";
export { type Order, SORT_KEYS, type SortKey } from "./order.ts";
export { parseQuery, type Query } from "./parameters.ts";
export { type SortOptions, sortedRecords } from "./sort.ts";
export { type Grouping, type StoreSummary, type SummaryOptions, summarizeCache } from "./summary.ts";
export type { Share, Totals, UploaderShare } from "./tally.ts";
export { type Period, type Timeline, timelineOf } from "./timeline.ts";
export type { Visit } from "./visits.ts";
export { formatInZone, parseZone, type Zone } from "./zone.ts";
