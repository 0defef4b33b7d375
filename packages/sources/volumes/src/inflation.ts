import { type ByteSource, checkLimit } from "@gridlens/core";
import type { Inflater, Scratch, Unpacking } from "./container.ts";

/** Deflate unpacks to 1032 times its size at most, so the size of a piece bounds the memory that it takes. */
const PIECE = { least: 1 << 10, first: 1 << 14, most: 1 << 16, unpacked: 1 << 20, nearDamage: 16 } as const;

/** A whole gzip that holds nothing. */
const EMPTY_GZIP = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0);

/** A packed stream, unpacked from its start as far as it goes. */
export class Inflation {
  /** How many bytes it has given. */
  size = 0;
  /** What the inflater threw, if it met damage. A stream that is cut just ends. */
  damage: unknown = null;
  readonly #packed: ByteSource;
  readonly #start: () => Inflater;
  #inflater: Inflater;
  #fed = 0;
  #pieceBytes: number = PIECE.first;
  #parts: Uint8Array[] = [];

  constructor(packed: ByteSource, format: "gzip" | "deflate-raw", unpacking: Unpacking) {
    this.#packed = packed;
    this.#start = () => unpacking.inflater(format);
    this.#inflater = this.#start();
  }

  /** The next bytes, or `null` at the end. */
  next(): Uint8Array | null {
    while (this.#parts.length === 0) {
      const piece = this.damage ? null : this.#packed.read(this.#fed, this.#pieceBytes);
      if (!piece?.length) return null;
      try {
        this.#parts = this.#inflater.push(piece);
      } catch (error) {
        this.damage = error;
        this.#parts = this.#salvage(piece);
      }
      this.#fed += piece.length;
      const ratio = this.#parts.reduce((sum, part) => sum + part.length, 1) / piece.length;
      this.#pieceBytes = Math.max(PIECE.least, Math.min(PIECE.most, Math.floor(PIECE.unpacked / ratio)));
    }
    const part = this.#parts.shift() as Uint8Array;
    this.size += part.length;
    checkLimit("unpackedBytes", this.size, "bytes when unpacked");
    return part;
  }

  /**
   * Whether a gzip that has been read to its end is cut before the end of its checksum. An inflater does not say, but
   * it takes another gzip only where the last one has ended. Ask once.
   */
  isGzipCut(): boolean {
    try {
      return this.#inflater.push(EMPTY_GZIP).some((part) => part.length > 0);
    } catch {
      return true;
    }
  }

  close(): void {
    this.#inflater.close();
  }

  /** An inflater that throws drops the sound start of its piece. A new one is brought there, and fed in small steps. */
  #salvage(piece: Uint8Array): Uint8Array[] {
    this.#inflater.close();
    this.#inflater = this.#start();
    const parts: Uint8Array[] = [];
    try {
      for (let at = 0; at < this.#fed; at += PIECE.first) {
        this.#inflater.push(this.#packed.read(at, Math.min(PIECE.first, this.#fed - at)));
      }
      for (let at = 0; at < piece.length; at += PIECE.nearDamage) {
        parts.push(...this.#inflater.push(piece.subarray(at, at + PIECE.nearDamage)));
      }
    } catch {
      // This is the damage again.
    }
    return parts;
  }
}

/** Reads an inflation at offsets that only grow. What is passed over is not copied. */
export function readingForward(inflation: Pick<Inflation, "next">): ByteSource["read"] {
  let start = 0;
  let part: Uint8Array = new Uint8Array();
  return (offset, length) => {
    if (offset < start) throw new RangeError("A member was read after the stream had moved on.");
    const bytes = new Uint8Array(length);
    let filled = 0;
    while (filled < length) {
      const from = offset + filled - start;
      const wanted = part.subarray(from, from + length - filled);
      bytes.set(wanted, filled);
      filled += wanted.length;
      const next = filled < length ? inflation.next() : null;
      if (!next) break;
      start += part.length;
      part = next;
    }
    return filled < length ? bytes.subarray(0, filled) : bytes;
  };
}

/** Reads an inflation at any offset, by unpacking it into scratch room as far as it is read. */
export class Spill {
  readonly inflation: Inflation;
  readonly #scratch: Scratch;
  readonly #onPart: (part: Uint8Array) => void;
  #failure: unknown = null;

  constructor(inflation: Inflation, scratch: Scratch, onPart: (part: Uint8Array) => void = () => {}) {
    this.inflation = inflation;
    this.#scratch = scratch;
    this.#onPart = onPart;
  }

  /** Unpacks up to `end`, and says how far it got. */
  reach(end: number): number {
    while (this.#scratch.size < end) {
      // A part that a full disk refused is gone, and all that followed it would lie at the wrong place.
      if (this.#failure) throw this.#failure;
      const part = this.inflation.next();
      if (!part) break;
      try {
        this.#scratch.append(part);
      } catch (error) {
        this.#failure = error;
        throw error;
      }
      this.#onPart(part);
    }
    return Math.min(end, this.#scratch.size);
  }

  read(offset: number, length: number): Uint8Array {
    const end = this.reach(offset + length);
    return offset < end ? this.#scratch.read(offset, end - offset) : new Uint8Array();
  }

  close(): void {
    this.inflation.close();
    this.#scratch.close();
  }
}
