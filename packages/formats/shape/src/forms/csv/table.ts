import { countOf, GridlensError, LIMITS } from "@gridlens/core";
import { CsvError, parse } from "#csv-parse";
import { LINE_END, quote } from "../../lines.ts";
import type { ReadContext } from "../../shape.ts";
import { COLUMNS, columnKey, findHeader } from "./header.ts";

/** The cells on the lines from `first` to `line`. */
export interface CsvRecord {
  cells: string[];
  first: number;
  line: number;
}

export interface Row extends CsvRecord {
  cell(column: string): string;
}

function parseRecords(lines: string[], first: number, delimiter: string): CsvRecord[] {
  const records: CsvRecord[] = [];
  try {
    parse(lines.slice(first).join("\n"), {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== "\t",
      skip_empty_lines: true,
      max_record_size: 1 << 16,
      on_record(cells, info) {
        const line = first + info.lines;
        const breaks = cells.join("").split("\n").length - 1;
        if (cells.some((cell) => cell.trim() !== "")) records.push({ cells, first: line - breaks, line });
        return null;
      },
    });
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    const line = (records.at(-1)?.line ?? first) + 1;
    throw new GridlensError("malformed", "a row of the CSV is not well-formed; check its quotes", { line, cause });
  }
  return records;
}

export function readTable(
  text: string,
  warn: ReadContext["warn"] = () => {},
): { delimiter: string; titles: CsvRecord; rows: Row[] } {
  const header = findHeader(text);
  if (!header)
    throw new GridlensError("malformed", 'the CSV has no header row with "id" or "label", and "slider" or "value"');
  const lines = text.split(LINE_END, LIMITS.shapeRows + 1);
  if (lines.length > LIMITS.shapeRows)
    throw new GridlensError("limit-exceeded", `it has more rows than the limit of ${LIMITS.shapeRows}`);
  if (lines.some((line) => line.length > 1 << 12))
    throw new GridlensError("malformed", "a row of the CSV is far too long for a param");
  const [titles = { cells: [], first: 1, line: 1 }, ...records] = parseRecords(lines, header.index, header.delimiter);
  const keys = titles.cells.map(columnKey);
  const width = keys.findLastIndex((key) => key !== "") + 1;
  const twice = COLUMNS.find((column) => keys.indexOf(columnKey(column)) !== keys.lastIndexOf(columnKey(column)));
  if (twice)
    throw new GridlensError("ambiguous", `two columns are called "${twice}"; rename one`, { line: titles.line });
  const places = new Map(COLUMNS.map((column) => [column, keys.indexOf(columnKey(column))]));
  const known = new Set(["", ...COLUMNS.map(columnKey)]);
  const foreign = titles.cells.filter((title) => !known.has(columnKey(title)));
  if (foreign.length > 0) {
    const named = foreign.slice(0, 5).map(quote).join(", ");
    warn(`${countOf(foreign.length, "column is", "columns are")} not read, and not kept in a conversion: ${named}`);
  }

  const rows = records.map(({ cells, first, line }): Row => {
    if (cells.slice(keys.length).some((cell) => cell.trim() !== "")) {
      const message = "the row has more cells than the header; a number with a decimal comma needs quotes";
      throw new GridlensError("malformed", message, { line });
    }
    if (cells.length < width && line === lines.length) {
      throw new GridlensError("truncated", "the CSV is cut short in its last row", { line });
    }
    return { cells, first, line, cell: (column) => cells[places.get(column) ?? -1]?.trim() ?? "" };
  });
  return { delimiter: header.delimiter, titles, rows };
}
