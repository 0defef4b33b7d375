// Writes records as JSON lines, in blocks of bytes. That is much faster than printing each by itself.
import { plainJson } from "@gridlens/core/internal";
import { RECORD_FIELDS, Sorter, sortValue } from "@gridlens/query/internal";
import { type Cache, rethrow } from "./cache.ts";
import type { SortOptions } from "./query/sort.ts";

const BLOCK_BYTES = 1 << 17;
const LINE_FEED = 0x0a;
const encoder = new TextEncoder();

/** Gathers lines, and hands them to `write` a block at a time. */
class LineBuffer {
  readonly #write: (bytes: Uint8Array) => void;
  #bytes = new Uint8Array(2 * BLOCK_BYTES);
  #size = 0;

  constructor(write: (bytes: Uint8Array) => void) {
    this.#write = write;
  }

  addJson(text: string): void {
    let length = this.#encode(text);
    // Nearly every line is ASCII, which its length shows without a search.
    if (length !== text.length || text.includes("\x7f")) length = this.#encode(plainJson(text));
    this.#endLine(length);
  }

  addBytes(line: Uint8Array): void {
    this.#makeRoom(line.length + 1);
    this.#bytes.set(line, this.#size);
    this.#endLine(line.length);
  }

  flush(): void {
    const size = this.#size;
    this.#size = 0;
    if (size > 0) this.#write(this.#bytes.subarray(0, size));
  }

  #encode(text: string): number {
    // A UTF-16 code unit is at most three bytes in UTF-8.
    this.#makeRoom(3 * text.length + 1);
    return encoder.encodeInto(text, this.#bytes.subarray(this.#size)).written;
  }

  #makeRoom(bytes: number): void {
    if (this.#size + bytes <= this.#bytes.length) return;
    this.flush();
    if (bytes > this.#bytes.length) this.#bytes = new Uint8Array(bytes);
  }

  #endLine(length: number): void {
    this.#bytes[this.#size + length] = LINE_FEED;
    this.#size += length + 1;
    if (this.#size >= BLOCK_BYTES) this.flush();
  }
}

/** Gives `write` the records as JSON lines, in order if `by` is given. The bytes are valid only during the call. */
export async function writeJsonLines(
  cache: Cache,
  { by, descending, onEntry, onError = rethrow, ...options }: Partial<SortOptions>,
  write: (bytes: Uint8Array) => void,
): Promise<void> {
  const lines = new LineBuffer(write);
  const keyOf = by && sortValue(by, RECORD_FIELDS);
  const sorter = keyOf && new Sorter({ scratch: () => cache.scratch(), descending });
  // A failure is printed too, and must come after the records that were read before it.
  const inTurn = (path: string, error: unknown): void => {
    lines.flush();
    onError(path, error);
  };
  try {
    for await (const entry of cache.entries({ ...options, onError: inTurn })) {
      onEntry?.(entry);
      const text = JSON.stringify(entry.record);
      if (sorter) sorter.add(keyOf(entry.record), plainJson(text));
      else lines.addJson(text);
    }
    for (const line of sorter?.sortedBytes() ?? []) lines.addBytes(line);
  } finally {
    sorter?.close();
    lines.flush();
  }
}
