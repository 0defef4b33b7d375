// What entries are filtered and sorted by. Records and the rows of a catalog both offer these, so each rule is written once.
import type { EntryRecord } from "./record.ts";

/** Times are in Unix seconds. */
export type NumberField = "slot" | "bytes" | "width" | "height" | "time" | "uploaded";
/** `file` is the name of a loose file, `uploader` an agent's UUID, and `uploaderName` comes from the name cache. */
export type TextField = "type" | "state" | "name" | "file" | "uploader" | "uploaderName";

export type Test<Row> = (row: Row) => boolean;

/** How to read the fields of some kind of row. A missing number is `NaN`, and a missing text is empty. */
export interface Fields<Row> {
  number(field: NumberField): (row: Row) => number;
  /** What `derive` makes of a row's text. It may be asked just once for each different text. */
  text<T>(field: TextField, derive: (text: string) => T): (row: Row) => T;
  uuid(row: Row): string | null;
  /** A test for the UUIDs that start with these lower-case digits, which have no dashes. */
  uuidStartsWith(digits: string): Test<Row>;
}

function secondsOf(time: string | null | undefined): number {
  return time ? Date.parse(time) / 1000 : Number.NaN;
}

export const RECORD_NUMBERS: Record<NumberField, (record: EntryRecord) => number> = {
  slot: ({ slot }) => slot ?? Number.NaN,
  bytes: ({ bytes }) => bytes,
  width: ({ texture }) => texture?.width || Number.NaN,
  height: ({ texture }) => texture?.height || Number.NaN,
  time: ({ time }) => secondsOf(time),
  uploaded: ({ texture }) => secondsOf(texture?.stamp?.uploadedAt),
};

export const RECORD_TEXTS: Record<TextField, (record: EntryRecord) => string> = {
  type: ({ type }) => type,
  state: ({ state }) => state,
  name: ({ name }) => name ?? "",
  file: ({ store, path }) => (store === "folder" ? (path?.split(/[\\/]/).at(-1) ?? "") : ""),
  uploader: ({ texture }) => texture?.stamp?.uploader ?? "",
  uploaderName: ({ uploaderName }) => uploaderName ?? "",
};

/** A test for the UUIDs, in their usual form, that start with these digits. */
export function startsWithDigits(digits: string): (uuid: string | null) => boolean {
  const start = digits.replace(/(?<=^(?:.{8}|.{12}|.{16}|.{20}))(?=.)/g, "-");
  return (uuid) => uuid?.startsWith(start) ?? false;
}

export const RECORD_FIELDS: Fields<EntryRecord> = {
  number: (field) => RECORD_NUMBERS[field],
  text(field, derive) {
    const read = RECORD_TEXTS[field];
    return (record) => derive(read(record));
  },
  uuid: ({ uuid }) => uuid,
  uuidStartsWith(digits) {
    const starts = startsWithDigits(digits);
    return ({ uuid }) => starts(uuid);
  },
};
