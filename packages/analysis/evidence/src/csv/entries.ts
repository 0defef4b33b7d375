import { describeError } from "@gridlens/core";
import type { Cache, ReadOptions } from "@gridlens/stores";
import { ENTRY_COLUMNS, withErrorColumns } from "./columns.ts";

/**
 * The list of entries as lines of CSV, the header first. A file that cannot be read gets a row with the cause. Text
 * that a spreadsheet would run as a formula gets a leading apostrophe.
 *
 * @example
 * const lines: string[] = [];
 * for await (const line of entryCsv(cache, { filter: { states: ["deleted"] } })) lines.push(line);
 * const download = new Blob(lines, { type: "text/csv" });
 */
export async function* entryCsv(cache: Cache, options: ReadOptions = {}): AsyncGenerator<string> {
  const { csvLine, csvRow } = await import("@gridlens/core/csv/internal");
  const fields = withErrorColumns(ENTRY_COLUMNS);
  const failures: string[] = [];
  const onError = (path: string, error: unknown): void => {
    options.onError?.(path, error);
    failures.push(csvRow({ path, error: describeError(error) }, fields));
  };
  yield csvLine(fields);
  for await (const { record } of cache.entries({ ...options, onError })) {
    if (failures.length > 0) yield* failures.splice(0);
    yield csvRow(record, fields);
  }
  yield* failures;
}
