// What the other packages of gridlens need of this one. None of it is promised to stay.

export { CheckTally, type CheckTotals, countUnreadFiles } from "./check-tally.ts";
export { withContent } from "./content.ts";
export { withErrorColumns } from "./csv/columns.ts";
export { CHANGE_COLUMNS, CHANGES } from "./diff/change.ts";
export { type Duplicates, findDuplicates } from "./duplicates.ts";
export { HASH_NAMES, hashesForReport, portableHashing } from "./hashes.ts";
export { describeLogin, profileSummaryOf, profileTables } from "./profile.ts";
export { hashTable, particulars } from "./report/exhibit.ts";
export { writeReport } from "./report/report.ts";
export { onceEach, sceneSummaryOf } from "./scene.ts";
export { sceneTables, type TextTable } from "./scene-tables.ts";
export { EVENT_NAMES } from "./timeline/event.ts";
export { EVENT_COLUMNS } from "./timeline/formats.ts";
