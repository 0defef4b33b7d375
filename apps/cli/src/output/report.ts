import type { ErrorRecord } from "@gridlens/core";
import { plainJson } from "@gridlens/core/internal";
import { csvStart } from "./excel.ts";
import { note, reportErrorInfo } from "./messages.ts";
import { flush, print } from "./stdout.ts";
import { type Column, Table } from "./table.ts";

export type Format = "table" | "json" | "jsonl" | "csv";

/** How a command's records look where they are not JSON. Give `columns`, `card` or both. */
export interface View<T> {
  /** One table row for each record. */
  columns?: Column<T>[];
  /** A block of text for a record: for a lone record, or for each one where there are no `columns`. */
  card?(record: T): string;
  /** The CSV columns, as paths into a row: `stamp.uploader`. Columns for errors are added. */
  csv: readonly string[];
  /** The CSV rows of a record, where it is not one row itself. */
  csvRows?(record: T): object[];
  /** Said on stderr when a table has no rows. */
  empty?: string;
}

/** Streams a command's records to stdout. */
export interface Report<T> {
  add(record: T): void;
  /** Prints a message and an error record, and sets the exit status to 1. `file` is the one at fault, where that is not the input. */
  addError(record: ErrorRecord, file?: string): void;
}

interface Printer<T> {
  add(record: T): void;
  addError(record: ErrorRecord): void;
  /** `stopped` says that the command failed as a whole. */
  end(stopped: boolean): void;
}

export function toJson(value: unknown, indent?: number): string {
  return plainJson(JSON.stringify(value, null, indent));
}

function jsonPrinter<T>(): Printer<T> {
  let opened = false;
  const add = (record: unknown): void => {
    // Inside an array, the record gets its indent; the brackets are printed here.
    print(`${opened ? "," : "["}${toJson([record], 2).slice(1, -2)}`);
    opened = true;
  };
  return { add, addError: add, end: () => print(opened ? "\n]\n" : "[]\n") };
}

function jsonLinesPrinter<T>(): Printer<T> {
  const add = (record: unknown): void => print(`${toJson(record)}\n`);
  return { add, addError: add, end: () => {} };
}

async function csvPrinter<T>(view: View<T>): Promise<Printer<T>> {
  const { csvLine, csvRow } = await import("@gridlens/core/csv/internal");
  const fields = [...new Set([...view.csv, "path", "error.code", "error.message"])];
  print(csvStart() + csvLine(fields));
  const addRow = (row: unknown): void => print(csvRow(row, fields));
  return { add: (record) => (view.csvRows?.(record) ?? [record]).forEach(addRow), addError: addRow, end: () => {} };
}

function tablePrinter<T>({ columns, card, empty }: View<T>): Printer<T> {
  const table = columns && new Table(columns);
  let first: T | undefined;
  let count = 0;
  let failed = false;
  return {
    add(record) {
      if (count++ === 0) first = record;
      if (table) table.add(record);
      else print(`${count > 1 ? "\n" : ""}${card?.(record) ?? ""}`);
    },
    addError() {
      failed = true;
    },
    end(stopped) {
      if (table && card && first !== undefined && count === 1) print(card(first));
      else table?.end();
      if (count === 0 && !failed && !stopped && empty) note(empty);
    },
  };
}

/** Runs `produce` with a report in the given format. The output is closed properly even when `produce` throws. */
export async function withReport<T, Result>(
  format: Format,
  view: View<T>,
  produce: (report: Report<T>) => Result | Promise<Result>,
): Promise<Result> {
  const printers = { table: tablePrinter, json: jsonPrinter, jsonl: jsonLinesPrinter, csv: csvPrinter };
  const printer: Printer<T> = await printers[format]<T>(view);
  let stopped = true;
  try {
    const result = await produce({
      add: printer.add,
      addError(record, file = record.path) {
        reportErrorInfo(record.error, file);
        printer.addError(record);
      },
    });
    stopped = false;
    return result;
  } finally {
    printer.end(stopped);
    flush();
  }
}
