export { ENTRY_COLUMNS } from "@gridlens/query/internal";

/** Every CSV ends in the columns of an input that failed. */
export function withErrorColumns(columns: readonly string[]): string[] {
  return [...new Set([...columns, "path", "error.code", "error.message"])];
}
