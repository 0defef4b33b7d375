import { checkLimit, countOf, formatCount, readUuid, type Volume, viewOf } from "@gridlens/core";
import type { Finding } from "../../finding.ts";
import { finding } from "../../finding.ts";
import { readWhole, withFile } from "../../read-file.ts";
import { chooseTable, type Row, readRow, type Table } from "./layout.ts";

export function readTable(volume: Volume, path: string): EntryTable {
  return withFile(volume, path, (file) => {
    checkLimit("entries", Math.floor(file.size / 28) - 1, "entries");
    return new EntryTable(path, readWhole(file));
  });
}

/** The rows of texture.entries, read on demand from its bytes. */
export class EntryTable {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly layout: Table;
  /** The whole rows in the file, which may be more or fewer than its header states. */
  readonly rows: number;
  readonly #view: DataView;

  constructor(path: string, bytes: Uint8Array) {
    this.path = path;
    this.bytes = bytes;
    this.layout = chooseTable(bytes);
    this.rows = Math.floor((this.bytes.length - this.layout.headerBytes) / this.layout.rowBytes);
    this.#view = viewOf(this.bytes);
  }

  row(slot: number): Row {
    return readRow(this.#view, this.#offsetOf(slot), this.layout.rowBytes);
  }

  uuid(slot: number): string {
    return readUuid(this.bytes, this.#offsetOf(slot));
  }

  /** The first eight digits of a UUID, as a number. */
  uuidStart(slot: number): number {
    return this.#view.getUint32(this.#offsetOf(slot));
  }

  /** Whether a viewer would use the row. It does not look past the count. */
  isLive(slot: number, { imageBytes, bodyBytes }: Row): boolean {
    return slot < this.layout.count && imageBytes > (bodyBytes ?? -1);
  }

  findings(): Finding[] {
    const { count, headerBytes, rowBytes } = this.layout;
    const rest = (this.bytes.length - headerBytes) % rowBytes;
    const counts = `its header counts ${countOf(count, "entry", "entries")}, and the file holds ${formatCount(this.rows)}`;
    const stale = count < this.rows ? "; those past the count are listed as deleted" : "";
    const partial = `it ends in a partial entry of ${countOf(rest, "byte")}, which is left out`;
    return [
      ...(count === this.rows
        ? []
        : [finding(count < this.rows ? "stale-entries" : "count-mismatch", counts + stale, this.path)]),
      ...(rest === 0 ? [] : [finding("partial-record", partial, this.path)]),
    ];
  }

  #offsetOf(slot: number): number {
    return this.layout.headerBytes + slot * this.layout.rowBytes;
  }
}
