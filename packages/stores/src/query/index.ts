export { compileFilter, type EntryFilter } from "./filter.ts";
export { type Share, Tally, type Totals, type UploaderShare } from "./tally.ts";
