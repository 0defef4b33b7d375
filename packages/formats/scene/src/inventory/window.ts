import { LIMITS } from "@gridlens/core";

/** The part of a stream that a parser is at. An inventory unpacks to 100 MB or more, and is never held whole. */
export class Window {
  bytes: Uint8Array = new Uint8Array();
  at = 0;
  #dropped = 0;
  #chunks: Iterator<Uint8Array> | null;

  constructor(chunks: Iterable<Uint8Array>) {
    this.#chunks = chunks[Symbol.iterator]();
  }

  /** How far into the stream it is. */
  get offset(): number {
    return this.#dropped + this.at;
  }

  /** Whether the stream ends in this window. */
  get isLast(): boolean {
    return this.#chunks === null;
  }

  /** Brings a whole record into view, and says whether anything is left. */
  fill(): boolean {
    let length = this.bytes.length - this.at;
    if (!this.#chunks || length >= LIMITS.itemBytes) return length > 0;
    const parts = [this.bytes.subarray(this.at)];
    while (this.#chunks && length < 8 * LIMITS.itemBytes) {
      const next = this.#chunks.next();
      if (next.done) this.#chunks = null;
      else length += parts[parts.push(next.value) - 1]?.length ?? 0;
    }
    this.#dropped += this.at;
    this.bytes = new Uint8Array(length);
    this.at = 0;
    let filled = 0;
    for (const part of parts) {
      this.bytes.set(part, filled);
      filled += part.length;
    }
    return length > 0;
  }

  /** The next line, without its line feed. Only the start of one that passes the limit of a record is given. */
  line(): Uint8Array {
    const line = this.bytes.subarray(this.at, this.at + LIMITS.itemBytes);
    const length = line.indexOf(10);
    this.at += length < 0 ? line.length : length + 1;
    return length < 0 ? line : line.subarray(0, length);
  }
}
