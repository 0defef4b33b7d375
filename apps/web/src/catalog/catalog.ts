import { basename } from "node:path";
import type { Cache, Entry, EntryState, Store } from "@gridlens/cache";
import { type AssetType, formatTime } from "@gridlens/core";
import type { Facets, Tile } from "../api.ts";
import { Column, LabelColumn } from "./column.ts";
import { UuidColumn } from "./uuid-column.ts";

const LISTED_UPLOADERS = 50;

function secondsOf(time: string | null | undefined): number {
  return time ? Date.parse(time) / 1000 : Number.NaN;
}

function timeOf(seconds: number): string | null {
  return Number.isNaN(seconds) ? null : formatTime(seconds);
}

/** What a gallery shows and filters by, in about 70 bytes for each entry. A full record is read again when needed. */
export class Catalog {
  size = 0;
  readonly uuid: UuidColumn = new UuidColumn();
  readonly type: LabelColumn<AssetType> = new LabelColumn();
  readonly state: LabelColumn<EntryState> = new LabelColumn();
  /** Empty where there is none. */
  readonly uploader: LabelColumn<string> = new LabelColumn();
  readonly name: LabelColumn<string> = new LabelColumn();
  readonly bytes: Column = new Column(Uint32Array);
  /** 0 for what is no texture. */
  readonly width: Column = new Column(Uint32Array);
  readonly height: Column = new Column(Uint32Array);
  /** Unix seconds, or `NaN`. */
  readonly time: Column = new Column(Float64Array);
  readonly uploaded: Column = new Column(Float64Array);
  /** Agents' names by UUID. */
  readonly agents: ReadonlyMap<string, string>;
  readonly #store = new Column(Uint32Array);
  readonly #slot = new Column(Uint32Array);
  readonly #storeNumbers: Map<Store | null, number>;
  #facets: Facets | null = null;

  constructor({ stores, names }: Pick<Cache, "stores" | "names">) {
    this.agents = names;
    this.#storeNumbers = new Map(stores.map((store, number) => [store, number]));
  }

  /** Gives the entry's row. */
  add({ record, store }: Pick<Entry, "record" | "store">): number {
    const { texture, path } = record;
    this.#store.push(this.#storeNumbers.get(store) ?? 0);
    this.#slot.push(record.slot ?? 0);
    this.uuid.push(record.uuid);
    this.type.push(record.type);
    this.state.push(record.state);
    this.uploader.push(texture?.stamp?.uploader ?? "");
    this.name.push(record.store === "folder" && path !== undefined ? basename(path) : (record.name ?? ""));
    this.bytes.push(Math.min(record.bytes, 0xffff_ffff));
    this.width.push(texture?.width ?? 0);
    this.height.push(texture?.height ?? 0);
    this.time.push(secondsOf(record.time));
    this.uploaded.push(secondsOf(texture?.stamp?.uploadedAt));
    this.#facets = null;
    return this.size++;
  }

  tile(row: number): Tile {
    const uploader = this.uploader.at(row);
    return {
      id: `${this.#store.at(row)}-${this.#slot.at(row)}`,
      uuid: this.uuid.at(row),
      name: this.name.at(row) || null,
      type: this.type.at(row),
      state: this.state.at(row),
      bytes: this.bytes.at(row),
      time: timeOf(this.time.at(row)),
      width: this.width.at(row) || null,
      height: this.height.at(row) || null,
      uploader: uploader || null,
      uploaderName: this.agents.get(uploader) ?? null,
      uploadedAt: timeOf(this.uploaded.at(row)),
    };
  }

  facets(): Facets {
    this.#facets ??= {
      types: Object.fromEntries(this.type.tally()),
      states: Object.fromEntries(this.state.tally()),
      uploaders: this.uploader
        .tally()
        .filter(([uuid]) => uuid !== "")
        .sort((a, b) => b[1] - a[1])
        .slice(0, LISTED_UPLOADERS)
        .map(([uuid, count]) => ({ uuid, name: this.agents.get(uuid) ?? null, count })),
    };
    return this.#facets;
  }
}
