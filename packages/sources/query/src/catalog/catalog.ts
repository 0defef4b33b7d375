import { type AssetType, compareText, formatTime } from "@gridlens/core";
import {
  type Fields,
  NUMBER_FIELDS,
  type NumberField,
  numberReader,
  TEXT_FIELDS,
  type Test,
  type TextField,
} from "../fields.ts";
import type { EntryRecord, EntryState } from "../record.ts";
import { Column, LabelColumn } from "./column.ts";
import { UuidColumn } from "./uuid-column.ts";

/** An entry, as far as a gallery shows it. */
export interface Tile extends Pick<EntryRecord, "uuid" | "type" | "state" | "bytes" | "time"> {
  /** The number of its store and its slot: `0-17`. */
  id: string;
  name: string | null;
  width: number | null;
  height: number | null;
  uploader: string | null;
  uploaderName: string | null;
  uploadedAt: string | null;
}

/** How many entries of a whole source there are of each kind. */
export interface Facets {
  types: Partial<Record<AssetType, number>>;
  states: Partial<Record<EntryState, number>>;
  /** The most frequent ones. */
  uploaders: { uuid: string; name: string | null; count: number }[];
}

const LISTED_UPLOADERS = 50;

/** Stands for a missing number in a column of four bytes. */
const MISSING = 2 ** 32 - 1;

function timeOf(seconds: number): string | null {
  return Number.isNaN(seconds) ? null : formatTime(seconds);
}

/**
 * What a gallery shows and filters by, in about 75 bytes for each entry. A full record is read again when needed.
 *
 * @example
 * const catalog = new Catalog(cache);
 * for await (const entry of cache.entries()) catalog.add(entry);
 * const { rows } = new Selection(catalog, parseQuery({ sort: "-size" })).update();
 * const largest = rows.slice(0, 10).map((row) => catalog.tile(row));
 */
export class Catalog implements Fields<number> {
  size = 0;
  readonly #uuids = new UuidColumn();
  readonly #store = new Column(Uint32Array);
  /** An uploader's name follows from the UUID, so it needs no column. */
  readonly #texts = TEXT_FIELDS.filter(({ text }) => text !== "uploaderName").map((field) => {
    return { field, column: new LabelColumn() };
  });
  readonly #numbers = NUMBER_FIELDS.flatMap((field) => {
    const { read, isSmall } = field;
    return read ? { field, read, column: new Column(isSmall ? Uint32Array : Float64Array) } : [];
  });
  /** Agents' names by UUID. */
  readonly #agents: ReadonlyMap<string, string>;
  readonly #storeNumbers: Map<object | null, number>;
  #facets: Facets | null = null;

  constructor({ stores, names }: { stores: readonly object[]; names: ReadonlyMap<string, string> }) {
    this.#agents = names;
    this.#storeNumbers = new Map(stores.map((store, number) => [store, number]));
  }

  /** Gives the entry's row. */
  add({ record, store }: { record: EntryRecord; store: object | null }): number {
    this.#store.push(this.#storeNumbers.get(store) ?? 0);
    this.#uuids.push(record.uuid);
    for (const { field, column } of this.#texts) column.push(field.read(record));
    for (const { field, read, column } of this.#numbers) {
      const value = read(record);
      column.push(field.isSmall && Number.isNaN(value) ? MISSING : value);
    }
    this.#facets = null;
    return this.size++;
  }

  number(name: NumberField): (row: number) => number {
    return numberReader(name, (wanted) => {
      const column = this.#numbers.find(({ field }) => field === wanted)?.column as Column;
      return (row: number) => (wanted.isSmall && column.at(row) === MISSING ? Number.NaN : column.at(row));
    });
  }

  /** It holds for the rows that there are now. */
  text<T>(field: TextField, derive: (text: string) => T): (row: number) => T {
    if (field === "uploaderName") return this.#labels("uploader").map((uuid) => derive(this.#agents.get(uuid) ?? ""));
    return this.#labels(field).map(derive);
  }

  uuid(row: number): string | null {
    return this.#uuids.at(row);
  }

  uuidStartsWith(digits: string): Test<number> {
    return this.#uuids.startsWith(digits);
  }

  /** Compares two rows by UUID, as their texts would compare, without making those. */
  uuidOrder(descending?: boolean): (a: number, b: number) => number {
    return this.#uuids.order(descending);
  }

  /** The number of its store and its slot. */
  id(row: number): string {
    return `${this.#store.at(row)}-${this.number("slot")(row) || 0}`;
  }

  tile(row: number): Tile {
    const text = (field: TextField): string => this.#labels(field).at(row);
    const number = (field: NumberField): number => this.number(field)(row);
    const uploader = text("uploader");
    return {
      id: this.id(row),
      uuid: this.uuid(row),
      name: text("file") || text("name") || null,
      type: text("type") as AssetType,
      state: text("state") as EntryState,
      bytes: number("bytes"),
      time: timeOf(number("time")),
      width: number("width") || null,
      height: number("height") || null,
      uploader: uploader || null,
      uploaderName: this.#agents.get(uploader) ?? null,
      uploadedAt: timeOf(number("uploaded")),
    };
  }

  facets(): Facets {
    this.#facets ??= {
      types: Object.fromEntries(this.#labels("type").tally()),
      states: Object.fromEntries(this.#labels("state").tally()),
      uploaders: this.#labels("uploader")
        .tally()
        .filter(([uuid]) => uuid !== "")
        .sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]))
        .slice(0, LISTED_UPLOADERS)
        .map(([uuid, count]) => ({ uuid, name: this.#agents.get(uuid) ?? null, count })),
    };
    return this.#facets;
  }

  #labels(name: TextField): LabelColumn {
    return this.#texts.find(({ field }) => field.text === name)?.column as LabelColumn;
  }
}
