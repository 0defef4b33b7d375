// This is an entry of its own, so that only what prints CSV loads the library.

import { stringify } from "#csv-stringify";
import { plain } from "./printable.ts";

function valueAt(row: unknown, field: string): unknown {
  return field.split(".").reduce((value, key) => (value as Record<string, unknown> | null | undefined)?.[key], row);
}

function cellOf(value: unknown): string | number {
  if (value === null || value === undefined) return "";
  if (typeof value === "number") return value;
  if (Array.isArray(value)) return value.map(cellOf).join("; ");
  return plain(typeof value === "object" ? JSON.stringify(value) : String(value));
}

/** One line of CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvLine(cells: unknown[]): string {
  return stringify([cells.map(cellOf)], { escape_formulas: true });
}

/** The line of a row. Each field is a path into it, such as `stamp.uploader`. */
export function csvRow(row: unknown, fields: readonly string[]): string {
  return csvLine(fields.map((field) => valueAt(row, field)));
}
