// Apart from the other internal entry, so that only what prints CSV loads its library.
export { withErrorColumns } from "./columns.ts";
export { csvLine, csvRow } from "./lines.ts";
