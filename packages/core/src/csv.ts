// This is an entry of its own, so that only what prints CSV loads the library.

import { stringify } from "#csv-stringify";
import { plain } from "./printable.ts";

/** Text that needs no quotes and starts no formula. Nearly every cell is such, and is written without the library. */
const HARMLESS = /^(?:\w[\w .:;=&()/\\-]*)?$/;

const keysOfField = new Map<string, string[]>();

function valueAt(row: unknown, field: string): unknown {
  if (!keysOfField.has(field)) keysOfField.set(field, field.split("."));
  let value = row;
  for (const key of keysOfField.get(field) ?? []) value = (value as Record<string, unknown> | null | undefined)?.[key];
  return value;
}

function cellOf(value: unknown): string | number {
  if (value === null || value === undefined) return "";
  if (typeof value === "number") return value;
  if (Array.isArray(value)) return value.map(cellOf).join("; ");
  return plain(typeof value === "object" ? JSON.stringify(value) : String(value));
}

function written(value: unknown): string | number {
  if (value === null || value === undefined) return "";
  if (typeof value === "string" ? HARMLESS.test(value) : typeof value === "number" && value >= 0)
    return value as string | number;
  const cell = cellOf(value);
  return typeof cell === "string" && HARMLESS.test(cell)
    ? cell
    : stringify([[cell]], { escape_formulas: true, eof: false });
}

/** One line of CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvLine(cells: unknown[]): string {
  return `${cells.map(written).join(",")}\n`;
}

/** The line of a row. Each field is a path into it, such as `stamp.uploader`. */
export function csvRow(row: unknown, fields: readonly string[]): string {
  return csvLine(fields.map((field) => valueAt(row, field)));
}
