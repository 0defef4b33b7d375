export { ENTRY_COLUMNS } from "./csv/columns.ts";
export { entryCsv } from "./csv/entries.ts";
export type { FileHash, Hasher, Hashing, HashName } from "./hashes.ts";
export { type ReportOptions, reportCache } from "./report/report.ts";
