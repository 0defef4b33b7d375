// The fields of an entry, declared once. The columns of a CSV, filters, sort keys and the gallery's catalog follow.
import { ASSET_EXTENSIONS } from "@gridlens/core";
import { ENTRY_STATES, type EntryRecord } from "./record.ts";

/** Times are in Unix seconds. */
export type NumberField = "slot" | "bytes" | "width" | "height" | "side" | "pixels" | "time" | "uploaded";
/** `file` is the name of a loose file, `uploader` an agent's UUID, and `uploaderName` comes from the name cache. */
export type TextField = "type" | "state" | "name" | "file" | "uploader" | "uploaderName";

export type SortKey =
  "slot" | "time" | "size" | "pixels" | "uuid" | "type" | "state" | "name" | "uploader" | "uploaded";

/** The fields of a filter that bound a number, and those that list the texts to keep. */
export type BoundKey = "since" | "until" | `uploaded${"Since" | "Until"}` | `${"min" | "max"}${"Bytes" | "Side"}`;
export type ChoiceKey = "types" | "states";

interface Declared {
  /** Its column in a CSV, as a path into the record. */
  column?: string;
  /** The key that sorts by it. Where two texts have one key, the second serves the entries that lack the first. */
  sort?: SortKey;
}

export interface DeclaredNumber extends Declared {
  number: NumberField;
  /** Reads it from a record. A number that is worked out from others has `derive` in place of this. */
  read?(record: EntryRecord): number;
  derive?(fields: Pick<Fields<never>, "number">): (row: never) => number;
  /** The fields of a filter that give its least and its greatest value. */
  bounds?: readonly [BoundKey, BoundKey];
  isTime?: boolean;
  /** Whether it is whole and below 2^32 - 1, so that a catalog can keep it in four bytes. */
  isSmall?: boolean;
}

export interface DeclaredText extends Declared {
  text: TextField;
  read(record: EntryRecord): string;
  /** The field of a filter that lists the values to keep, and the values that there are. */
  choices?: readonly [ChoiceKey, readonly string[]];
  /** Whether a filter's `search` looks in it. */
  isSearched?: boolean;
  /** Whether it sorts before the other text with the same key. */
  sortsFirst?: boolean;
}

function secondsOf(time: string | null | undefined): number {
  return time ? Date.parse(time) / 1000 : Number.NaN;
}

function fromSides(combine: (width: number, height: number) => number): DeclaredNumber["derive"] {
  return (fields) => {
    const [width, height] = [fields.number("width"), fields.number("height")];
    return (row) => combine(width(row), height(row));
  };
}

/** In the order of the columns of a CSV. Scripts rely on that order, so a new column goes last. */
const ENTRY_FIELDS: (Declared | DeclaredNumber | DeclaredText)[] = [
  { column: "store" },
  { column: "slot", number: "slot", read: ({ slot }) => slot ?? Number.NaN, sort: "slot", isSmall: true },
  { column: "uuid", sort: "uuid" },
  {
    column: "type",
    text: "type",
    read: ({ type }) => type,
    sort: "type",
    choices: ["types", Object.keys(ASSET_EXTENSIONS)],
  },
  { column: "state", text: "state", read: ({ state }) => state, sort: "state", choices: ["states", ENTRY_STATES] },
  { column: "bytes", number: "bytes", read: ({ bytes }) => bytes, sort: "size", bounds: ["minBytes", "maxBytes"] },
  {
    column: "time",
    number: "time",
    read: ({ time }) => secondsOf(time),
    sort: "time",
    bounds: ["since", "until"],
    isTime: true,
  },
  { column: "name", text: "name", read: ({ name }) => name ?? "", sort: "name", isSearched: true },
  { text: "file", read: ({ fileName }) => fileName ?? "", sort: "name", isSearched: true },
  { column: "texture.width", number: "width", read: ({ texture }) => texture?.width || Number.NaN, isSmall: true },
  { column: "texture.height", number: "height", read: ({ texture }) => texture?.height || Number.NaN, isSmall: true },
  { number: "side", derive: fromSides(Math.max), bounds: ["minSide", "maxSide"] },
  { number: "pixels", derive: fromSides((width, height) => width * height), sort: "pixels" },
  { column: "texture.components" },
  { column: "texture.expectedBytes" },
  {
    column: "texture.stamp.uploader",
    text: "uploader",
    read: ({ texture }) => texture?.stamp?.uploader ?? "",
    sort: "uploader",
  },
  {
    column: "uploaderName",
    text: "uploaderName",
    read: ({ uploaderName }) => uploaderName ?? "",
    sort: "uploader",
    sortsFirst: true,
  },
  {
    column: "texture.stamp.uploadedAt",
    number: "uploaded",
    read: ({ texture }) => secondsOf(texture?.stamp?.uploadedAt),
    sort: "uploaded",
    bounds: ["uploadedSince", "uploadedUntil"],
    isTime: true,
  },
  { column: "texture.stamp.color.candidates" },
  ...["offset", "reserved", "typeId", "status", "declaredType", "member", "source", "warnings"].map((column) => ({
    column,
  })),
];

export const NUMBER_FIELDS: readonly DeclaredNumber[] = ENTRY_FIELDS.filter((field) => "number" in field);
export const TEXT_FIELDS: readonly DeclaredText[] = ENTRY_FIELDS.filter((field) => "text" in field);

/** The columns of the list of entries, as paths into a record. */
export const ENTRY_COLUMNS: readonly string[] = ENTRY_FIELDS.flatMap(({ column }) => column ?? []);

export const SORT_KEYS: readonly SortKey[] = [...new Set(ENTRY_FIELDS.flatMap(({ sort }) => sort ?? []))];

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

/** Reads a number from rows of any kind, given the way to read those that are not worked out from others. */
export function numberReader<Row>(
  name: NumberField,
  stored: (field: DeclaredNumber) => (row: Row) => number,
): (row: Row) => number {
  const field = NUMBER_FIELDS.find(({ number }) => number === name) as DeclaredNumber;
  const derived = field.derive?.({ number: (other) => numberReader(other, stored) });
  return (derived as ((row: Row) => number) | undefined) ?? stored(field);
}

type RecordReader = (record: EntryRecord) => number;

export const RECORD_NUMBERS = Object.fromEntries(
  NUMBER_FIELDS.map(({ number }) => [number, numberReader(number, ({ read }) => read as RecordReader)]),
) as Record<NumberField, RecordReader>;

/** A test for the UUIDs, in their usual form, that start with these digits. */
export function startsWithDigits(digits: string): (uuid: string | null) => boolean {
  const start = digits.replace(/(?<=^(?:.{8}|.{12}|.{16}|.{20}))(?=.)/g, "-");
  return (uuid) => uuid?.startsWith(start) ?? false;
}

export const RECORD_FIELDS: Fields<EntryRecord> = {
  number: (field) => RECORD_NUMBERS[field],
  text(field, derive) {
    const { read } = TEXT_FIELDS.find(({ text }) => text === field) as DeclaredText;
    return (record) => derive(read(record));
  },
  uuid: ({ uuid }) => uuid,
  uuidStartsWith(digits) {
    const starts = startsWithDigits(digits);
    return ({ uuid }) => starts(uuid);
  },
};
