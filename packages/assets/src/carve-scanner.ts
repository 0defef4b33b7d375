// Finds where signatures may start. Carving a disk spends nearly all of its time here.
import type { ByteSource } from "@gridlens/core";

/** How much of a signature is looked at. A shorter one fits any bytes after its end. */
const PREFIX_BYTES = 4;
/** Room to read a whole vector past the end. */
const SLACK = 64;

/** For each byte of the prefix and each value, a bit for each signature that allows it. */
function masksOf(signatures: string[]): Uint32Array {
  const masks = new Uint32Array(PREFIX_BYTES * 256);
  for (const [bit, text] of signatures.entries()) {
    for (let at = 0; at < masks.length; at++) {
      const place = at >> 8;
      if (place >= text.length || text.charCodeAt(place) === (at & 255)) masks[at] = (masks[at] ?? 0) | (1 << bit);
    }
  }
  return masks;
}

/** Holds one part of a source at a time. */
export class Scanner {
  /** The part that was last loaded. */
  chunk: Uint8Array = new Uint8Array();
  readonly #buffer: Uint8Array;
  readonly #length: number;
  readonly #masks: Uint32Array;

  constructor(signatures: string[], length: number) {
    this.#length = length;
    this.#buffer = new Uint8Array(length + SLACK);
    this.#masks = masksOf(signatures);
  }

  load(source: ByteSource & { readInto?(buffer: Uint8Array, offset: number): Uint8Array }, offset: number): void {
    const room = this.#buffer.subarray(0, Math.min(this.#length, source.size - offset));
    const bytes = source.readInto?.(room, offset) ?? source.read(offset, room.length);
    if (bytes.buffer !== room.buffer) room.set(bytes);
    this.chunk = room.subarray(0, bytes.length);
  }

  /** The first place from `from` at which a signature may start, or `stop`. */
  next(from: number, stop: number): number {
    const [bytes, masks] = [this.#buffer, this.#masks];
    const maskAt = (at: number, place: number): number => masks[(place << 8) | (bytes[at + place] as number)] as number;
    for (let at = from; at < stop; at++) {
      if ((maskAt(at, 0) & maskAt(at, 1) & maskAt(at, 2) & maskAt(at, 3)) !== 0) return at;
    }
    return stop;
  }
}
