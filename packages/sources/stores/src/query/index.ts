export {
  compileFilter,
  formatInZone,
  type Order,
  type Period,
  parseQuery,
  parseZone,
  type Query,
  type Share,
  SORT_KEYS,
  type SortKey,
  type Timeline,
  type Totals,
  timelineOf,
  type UploaderShare,
  type Visit,
  type Zone,
} from "@gridlens/query/internal";
export type { EntryFilter, EntryList } from "./filter.ts";
export { type SortOptions, sortedRecords } from "./sort.ts";
export { type Grouping, type StoreSummary, type SummaryOptions, summarizeCache } from "./summary.ts";
