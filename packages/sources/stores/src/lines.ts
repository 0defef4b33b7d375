// Records as JSON lines, in blocks of bytes, which cost next to nothing to hand from one thread to another.

import { plainJson } from "@gridlens/core/internal";
import { type EntryRecord, RECORD_FIELDS, type SortKey, type SortValue, sortValue } from "@gridlens/query/internal";
import type { EntryFilter } from "./query/filter.ts";

/** Which lines to make, and how. */
export interface LineOptions {
  filter?: EntryFilter;
  /** What the lines will be sorted by. */
  by?: SortKey;
}

export interface Lines {
  /** UTF-8, with a line feed after each line. */
  bytes: Uint8Array;
  /** Where each line ends in `bytes`, and what it is sorted by. Both are empty where there is no sorting. */
  ends: number[];
  values: SortValue[];
}

const LINE_FEED = 0x0a;
const encoder = new TextEncoder();

export class LineWriter {
  /** The bytes gathered since the last `take`. */
  size = 0;
  readonly #valueOf: ((record: EntryRecord) => SortValue) | undefined;
  #bytes = new Uint8Array(1 << 18);
  #ends: number[] = [];
  #values: SortValue[] = [];

  constructor({ by }: LineOptions) {
    this.#valueOf = by && sortValue(by, RECORD_FIELDS);
  }

  add(record: EntryRecord): void {
    const text = JSON.stringify(record);
    let length = this.#encode(text);
    // Nearly every line is ASCII, which its length shows without a search.
    if (length !== text.length || text.includes("\x7f")) length = this.#encode(plainJson(text));
    this.#bytes[this.size + length] = LINE_FEED;
    this.size += length + 1;
    if (!this.#valueOf) return;
    this.#ends.push(this.size);
    this.#values.push(this.#valueOf(record));
  }

  /** The lines so far. Their bytes are overwritten by the next `add`. */
  take(): Lines {
    const lines = { bytes: this.#bytes.subarray(0, this.size), ends: this.#ends, values: this.#values };
    [this.size, this.#ends, this.#values] = [0, [], []];
    return lines;
  }

  #encode(text: string): number {
    // A UTF-16 code unit is at most three bytes in UTF-8.
    const room = this.size + 3 * text.length + 1;
    if (room > this.#bytes.length) {
      const larger = new Uint8Array(2 * room);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return encoder.encodeInto(text, this.#bytes.subarray(this.size)).written;
  }
}
