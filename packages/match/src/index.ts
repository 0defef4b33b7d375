export { type Hit, type MatchRecord, STAMP_CAUTION } from "./hit.ts";
export type { KeptFingerprints } from "./kept.ts";
export type { Transform } from "./probe.ts";
export { type Query, queryOf } from "./query.ts";
export { type MatchReportOptions, type ReportHost, renderMatchReport } from "./report.ts";
export { type MatchTask, type MatchTaskResult, runMatchTask } from "./sample.ts";
export { type SearchHost, type SearchOptions, type SearchResult, searchCache } from "./search.ts";
export { type Evidence, THRESHOLDS as MATCH_THRESHOLDS } from "./verdict.ts";
