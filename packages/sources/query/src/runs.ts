// Sorted runs of texts, as they lie in scratch room: blocks of whole rows.
import { viewOf } from "@gridlens/core";
import type { SortValue } from "./order.ts";

/** A row is the lengths of its value and its text, and then the two. These lengths stand for a value that is no text. */
const NO_VALUE = -1;
const NUMBER_VALUE = -2;
const HEAD_BYTES = 8;
const NUMBER_BYTES = 8;

const encoder = new TextEncoder();
export const decoder: InstanceType<typeof TextDecoder> = new TextDecoder("utf-8", { ignoreBOM: true });

/** The most bytes that a row can take. A UTF-16 code unit is at most three in UTF-8. */
export function roomFor(value: SortValue, text: string | Uint8Array): number {
  const textBytes = typeof text === "string" ? 3 * text.length : text.length;
  return HEAD_BYTES + NUMBER_BYTES + textBytes + (typeof value === "string" ? 3 * value.length : 0);
}

/** Writes a row at `start`, and gives its end. */
export function writeRow(
  bytes: Uint8Array,
  view: DataView,
  start: number,
  value: SortValue,
  text: string | Uint8Array,
): number {
  let at = start + HEAD_BYTES;
  if (typeof value === "string") {
    const { written } = encoder.encodeInto(value, bytes.subarray(at));
    view.setInt32(start, written, true);
    at += written;
  } else {
    view.setInt32(start, value === null ? NO_VALUE : NUMBER_VALUE, true);
    view.setFloat64(at, value ?? 0, true);
    at += NUMBER_BYTES;
  }
  if (typeof text !== "string") bytes.set(text, at);
  const written = typeof text === "string" ? encoder.encodeInto(text, bytes.subarray(at)).written : text.length;
  view.setUint32(start + 4, written, true);
  return at + written;
}

/** Walks the rows of a run, with one block in memory. */
export class RunReader {
  /** Its place among the runs, which settles ties. */
  readonly number: number;
  /** Of the current row. */
  value: SortValue = null;
  readonly #blocks: Iterator<Uint8Array>;
  #bytes: Uint8Array = new Uint8Array(0);
  #view: DataView = viewOf(this.#bytes);
  #textStart = 0;
  #end = 0;

  constructor(number: number, blocks: Iterator<Uint8Array>) {
    this.number = number;
    this.#blocks = blocks;
  }

  /** Moves to the next row, if there is one. */
  advance(): boolean {
    if (this.#end === this.#bytes.length) {
      const block = this.#blocks.next();
      if (block.done) return false;
      const { buffer, byteOffset, length } = block.value;
      // Parts of a Buffer are slower to cut than plain ones.
      [this.#bytes, this.#view, this.#end] = [new Uint8Array(buffer, byteOffset, length), viewOf(block.value), 0];
    }
    const length = this.#view.getInt32(this.#end, true);
    const at = this.#end + HEAD_BYTES;
    this.#textStart = at + (length < 0 ? NUMBER_BYTES : length);
    if (length >= 0) this.value = decoder.decode(this.#bytes.subarray(at, this.#textStart));
    else this.value = length === NO_VALUE ? null : this.#view.getFloat64(at, true);
    this.#end = this.#textStart + this.#view.getUint32(this.#end + 4, true);
    return true;
  }

  text(): Uint8Array {
    return this.#bytes.subarray(this.#textStart, this.#end);
  }
}
