// What the other packages of gridlens need of the query. None of it is promised to stay.
export { Catalog, type Facets, type Tile } from "./catalog/catalog.ts";
export { Column } from "./catalog/column.ts";
export { Selection } from "./catalog/selection.ts";
export { describeFilter } from "./describe.ts";
export { RECORD_NUMBERS } from "./fields.ts";
export { compileEntryFilter, uploaderByName } from "./filter.ts";
export type { SortValue } from "./order.ts";
export { FILTER_TERMS, type FilterTerm, joinFilters, parseOrder, parseTerm } from "./parse.ts";
export { Sorter, type SorterOptions } from "./sorter.ts";
export { Summarizer } from "./summary.ts";
export { Tally } from "./tally.ts";
export { timelineInZone } from "./timeline.ts";
export { activityTime, formatDuration, VISIT_GAP, VisitTally } from "./visits.ts";
export { UTC } from "./zone.ts";
