import { type AssetType, findUuid, GridlensError } from "@gridlens/core";
import { checkedFilter } from "./check-filter.ts";
import {
  type DeclaredNumber,
  type Fields,
  NUMBER_FIELDS,
  RECORD_FIELDS,
  startsWithDigits,
  TEXT_FIELDS,
  type Test,
  type TextField,
} from "./fields.ts";
import type { EntryRecord, EntryState } from "./record.ts";

/** A list of known assets, by their UUIDs or the hashes of their content. */
export interface EntryList<Entry = unknown> {
  /** What to call it: its file. */
  readonly name: string;
  /** @internal What passing the filter means, where that is not simply being in the list or not. */
  readonly description?: string;
  hasUuid(uuid: string): boolean;
  /** Reads the entry, and looks for its hash. A list of UUIDs alone has no such test. */
  hasContent?(entry: Entry): boolean;
}

/**
 * Which entries to keep. An entry must pass every field that is given, and any one item of a list. Letter case never
 * matters. Both bounds of a range are included and may be infinite; an entry without the value is in no range.
 */
export interface EntryFilter<Entry = unknown> {
  types?: readonly AssetType[];
  states?: readonly EntryState[];
  /** UUIDs, or the start of one. */
  uuids?: readonly string[];
  /** Agents' UUIDs, the start of one, or a part of a name. */
  uploaders?: readonly string[];
  /** A UUID, its start, or a part of the name of an asset or a loose file. */
  search?: string;
  /** Bounds on the entry's `time`, in Unix seconds. A `Date` is understood too. */
  since?: number;
  until?: number;
  /** Bounds on the stamp's upload date. */
  uploadedSince?: number;
  uploadedUntil?: number;
  /** Bounds on the bytes held. */
  minBytes?: number;
  maxBytes?: number;
  /** Bounds on a texture's longer side, in pixels. */
  minSide?: number;
  maxSide?: number;
  /** Lists of which at least one has the entry. */
  inLists?: readonly EntryList<Entry>[];
  /** Lists of which none has the entry. */
  notInLists?: readonly EntryList<Entry>[];
}

/** The digits of a whole UUID or of its start, however it is typed or pasted. `null` for any other text. */
export function uuidDigits(text: string): string | null {
  const digits = (findUuid(text) ?? text.trim().toLowerCase()).replace(/[{}-]/g, "");
  return /^[0-9a-f]{1,32}$/.test(digits) ? digits : null;
}

/** The first of a filter's uploaders that only a name cache can answer for. */
export function uploaderByName({ uploaders }: EntryFilter): string | undefined {
  return uploaders?.find((who) => uuidDigits(who) === null);
}

function anyOf<Row>(tests: (Test<Row> | null)[]): Test<Row> {
  return (row) => tests.some((test) => test?.(row));
}

/** The test that a filter stands for, on any kind of row. */
export function filterTest<Row>(given: EntryFilter, fields: Fields<Row>): Test<Row> {
  const filter = checkedFilter(given);
  const within = ({ number, bounds, isTime }: DeclaredNumber): Test<Row> | null => {
    const [least, most] = bounds?.map((key) => filter[key]) ?? [];
    if (least === undefined && most === undefined) return null;
    // Every value is whole, and a time within a second stands for that second.
    const first = isTime ? Math.floor(least ?? -Infinity) : (least ?? -Infinity);
    const value = fields.number(number);
    return (row) => {
      const found = value(row);
      return found >= first && found <= (most ?? Infinity);
    };
  };
  const oneOf = (field: TextField, choices: readonly string[]): Test<Row> => {
    const chosen = new Set(choices.map((choice) => choice.toLowerCase()));
    return fields.text(field, (text) => chosen.has(text));
  };
  const holds = (field: TextField, part: string): Test<Row> => {
    const lower = part.toLowerCase();
    return fields.text(field, (text) => text !== "" && text.toLowerCase().includes(lower));
  };
  const byUuid = (start: string): Test<Row> | null => {
    const digits = start === "" ? "" : uuidDigits(start);
    return digits === null ? null : fields.uuidStartsWith(digits);
  };
  const byUploader = (who: string): Test<Row> => {
    const digits = uuidDigits(who);
    return anyOf([
      digits === null ? null : fields.text("uploader", startsWithDigits(digits)),
      holds("uploaderName", who),
    ]);
  };

  const byList = (list: EntryList): Test<Row> => {
    if (list.hasContent) {
      const message = "it holds hashes, and only UUIDs can be looked for here; give a list of UUIDs, with their dashes";
      throw new GridlensError("invalid-argument", message, { path: list.name });
    }
    return (row) => list.hasUuid(fields.uuid(row) ?? "");
  };

  const { uuids, uploaders, search, inLists, notInLists } = filter;
  const isDropped = notInLists && anyOf(notInLists.map(byList));
  const searched = TEXT_FIELDS.filter(({ isSearched }) => isSearched);
  const tests = [
    ...TEXT_FIELDS.map(({ text, choices }) => {
      const chosen = choices && filter[choices[0]];
      return chosen && oneOf(text, chosen);
    }),
    ...NUMBER_FIELDS.map(within),
    uuids && anyOf(uuids.map(byUuid)),
    uploaders && anyOf(uploaders.map(byUploader)),
    search && anyOf([...searched.map(({ text }) => holds(text, search)), byUuid(search)]),
    inLists && anyOf(inLists.map(byList)),
    isDropped && ((row: Row) => !isDropped(row)),
  ].filter((test) => typeof test === "function");
  return (row) => tests.every((test) => test(row));
}

/**
 * The test that a filter stands for. Throws `invalid-argument` for a field that a filter does not have, or a value of the wrong kind.
 *
 * @example
 * const large = records.filter(compileFilter({ types: ["texture"], minSide: 1024 }));
 */
export function compileFilter(filter: EntryFilter): (record: EntryRecord) => boolean {
  return filterTest(filter, RECORD_FIELDS);
}
