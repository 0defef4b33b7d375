import type { Fields, TextField } from "./fields.ts";

export type SortKey =
  "slot" | "time" | "size" | "pixels" | "uuid" | "type" | "state" | "name" | "uploader" | "uploaded";

export const SORT_KEYS: readonly SortKey[] = [
  ...(["slot", "time", "size", "pixels", "uuid"] as const),
  ...(["type", "state", "name", "uploader", "uploaded"] as const),
];

/** Entries without the value come last either way, and equal ones keep the order of their stores. */
export interface Order {
  by: SortKey;
  descending?: boolean;
}

/** What something is sorted by, or `null` where it has no value. One sort takes numbers or texts, not both. */
export type SortValue = number | string | null;

/** Reads what a row is sorted by. */
export function sortValue<Row>(by: SortKey, fields: Fields<Row>): (row: Row) => SortValue {
  const known = (value: (row: Row) => number) => (row: Row) => {
    const number = value(row);
    return Number.isNaN(number) ? null : number;
  };
  const text = (field: TextField) => fields.text(field, (each) => each.toLowerCase() || null);
  const either = (first: TextField, second: TextField) => {
    const [preferred, other] = [text(first), text(second)];
    return (row: Row) => preferred(row) ?? other(row);
  };
  switch (by) {
    case "slot":
    case "time":
    case "uploaded":
      return known(fields.number(by));
    case "size":
      return fields.number("bytes");
    case "pixels": {
      const [width, height] = [fields.number("width"), fields.number("height")];
      return known((row) => width(row) * height(row));
    }
    case "uuid":
      return (row) => fields.uuid(row);
    case "type":
    case "state":
      return text(by);
    case "name":
      return either("name", "file");
    case "uploader":
      return either("uploaderName", "uploader");
  }
}

/** Compares values as an `Order` says. */
export function comparing(descending = false): (a: SortValue, b: SortValue) => number {
  const direction = descending ? -1 : 1;
  return (a, b) => (a === b ? 0 : a === null ? 1 : b === null ? -1 : a < b ? -direction : direction);
}
