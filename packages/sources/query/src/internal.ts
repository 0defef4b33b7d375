// What the other packages of gridlens need of this one. Users import it as `@gridlens/stores/query`.
export { Catalog, type Facets, type Tile } from "./catalog/catalog.ts";
export { Column } from "./catalog/column.ts";
export { Selection } from "./catalog/selection.ts";
export { checkedFilter, refuseFilterAsOptions } from "./check-filter.ts";
export { describeFilter } from "./describe.ts";
export { ENTRY_COLUMNS, RECORD_FIELDS, RECORD_NUMBERS } from "./fields.ts";
export { compileFilter, type EntryFilter, type EntryList, uploaderByName, uuidDigits } from "./filter.ts";
export { optionsOfQuery } from "./options.ts";
export { type Order, SORT_KEYS, type SortKey, type SortValue, sortValue } from "./order.ts";
export { parseQuery, type Query } from "./parameters.ts";
export { FILTER_TERMS, type FilterTerm, joinFilters, parseOrder, parseTerm } from "./parse.ts";
export { ENTRY_STATES, type EntryRecord, type EntryState, type StoreKind } from "./record.ts";
export { Sorter, type SorterOptions } from "./sorter.ts";
export { type Share, Tally, type Totals, type UploaderShare } from "./tally.ts";
export { type Period, type Timeline, timelineInZone, timelineOf } from "./timeline.ts";
export { activityTime, formatDuration, VISIT_GAP, type Visit, VisitTally } from "./visits.ts";
export { formatInZone, parseZone, UTC, type Zone } from "./zone.ts";
