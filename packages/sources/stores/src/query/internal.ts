export * from "@gridlens/query/internal";
export { compileEntryFilter } from "./filter.ts";
export { Summarizer } from "./summary.ts";
