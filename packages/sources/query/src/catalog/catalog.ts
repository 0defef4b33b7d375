import { type AssetType, compareText, formatTime } from "@gridlens/core";
import { type Fields, type NumberField, RECORD_NUMBERS, RECORD_TEXTS, type Test, type TextField } from "../fields.ts";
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
  readonly #type = new LabelColumn();
  readonly #state = new LabelColumn();
  readonly #name = new LabelColumn();
  readonly #file = new LabelColumn();
  readonly #uploader = new LabelColumn();
  readonly #store = new Column(Uint32Array);
  readonly #slot = new Column(Uint32Array);
  readonly #bytes = new Column(Float64Array);
  /** 0 for what is no texture. */
  readonly #width = new Column(Uint32Array);
  readonly #height = new Column(Uint32Array);
  readonly #time = new Column(Float64Array);
  readonly #uploaded = new Column(Float64Array);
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
    this.#slot.push(record.slot ?? 0);
    this.#uuids.push(record.uuid);
    this.#type.push(record.type);
    this.#state.push(record.state);
    this.#name.push(RECORD_TEXTS.name(record));
    this.#file.push(RECORD_TEXTS.file(record));
    this.#uploader.push(RECORD_TEXTS.uploader(record));
    this.#bytes.push(record.bytes);
    this.#width.push(record.texture?.width ?? 0);
    this.#height.push(record.texture?.height ?? 0);
    this.#time.push(RECORD_NUMBERS.time(record));
    this.#uploaded.push(RECORD_NUMBERS.uploaded(record));
    this.#facets = null;
    return this.size++;
  }

  number(field: NumberField): (row: number) => number {
    if (field === "width" || field === "height") {
      const side = field === "width" ? this.#width : this.#height;
      return (row) => side.at(row) || Number.NaN;
    }
    const column = { slot: this.#slot, bytes: this.#bytes, time: this.#time, uploaded: this.#uploaded }[field];
    return (row) => column.at(row);
  }

  /** It holds for the rows that there are now. */
  text<T>(field: TextField, derive: (text: string) => T): (row: number) => T {
    if (field === "uploaderName") return this.#uploader.map((uuid) => derive(this.#agents.get(uuid) ?? ""));
    const columns = {
      type: this.#type,
      state: this.#state,
      name: this.#name,
      file: this.#file,
      uploader: this.#uploader,
    };
    return columns[field].map(derive);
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

  tile(row: number): Tile {
    const uploader = this.#uploader.at(row);
    return {
      id: `${this.#store.at(row)}-${this.#slot.at(row)}`,
      uuid: this.uuid(row),
      name: this.#file.at(row) || this.#name.at(row) || null,
      type: this.#type.at(row) as AssetType,
      state: this.#state.at(row) as EntryState,
      bytes: this.#bytes.at(row),
      time: timeOf(this.#time.at(row)),
      width: this.#width.at(row) || null,
      height: this.#height.at(row) || null,
      uploader: uploader || null,
      uploaderName: this.#agents.get(uploader) ?? null,
      uploadedAt: timeOf(this.#uploaded.at(row)),
    };
  }

  facets(): Facets {
    this.#facets ??= {
      types: Object.fromEntries(this.#type.tally()),
      states: Object.fromEntries(this.#state.tally()),
      uploaders: this.#uploader
        .tally()
        .filter(([uuid]) => uuid !== "")
        .sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]))
        .slice(0, LISTED_UPLOADERS)
        .map(([uuid, count]) => ({ uuid, name: this.#agents.get(uuid) ?? null, count })),
    };
    return this.#facets;
  }
}
