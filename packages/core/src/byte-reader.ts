import { GridlensError } from "./errors.ts";

/** A cursor over binary data. A read past the end throws `truncated`, with the offset. */
export class ByteReader {
  offset = 0;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #what: string;
  readonly #little: boolean;

  /** `what` names the data in messages: "animation". */
  constructor(bytes: Uint8Array, what: string, byteOrder: "little" | "big" = "little") {
    this.#bytes = bytes;
    this.#view = viewOf(bytes);
    this.#what = what;
    this.#little = byteOrder === "little";
  }

  get remaining(): number {
    return this.#bytes.length - this.offset;
  }

  /** Moves on by `length` bytes, and gives the offset before the move. */
  skip(length: number): number {
    const offset = this.offset;
    if (length < 0) throw new GridlensError("malformed", `the ${this.#what} has a negative length`, { offset });
    if (length > this.remaining) {
      const message = `the ${this.#what} is cut short: it needs ${offset + length} bytes and has ${this.#bytes.length}`;
      throw new GridlensError("truncated", message, { offset });
    }
    this.offset += length;
    return offset;
  }

  /** A view of the next bytes, not a copy. */
  bytes(length: number): Uint8Array {
    return this.#bytes.subarray(this.skip(length), this.offset);
  }

  u8(): number {
    return this.#view.getUint8(this.skip(1));
  }

  u16(): number {
    return this.#view.getUint16(this.skip(2), this.#little);
  }

  u32(): number {
    return this.#view.getUint32(this.skip(4), this.#little);
  }

  i32(): number {
    return this.#view.getInt32(this.skip(4), this.#little);
  }

  f32(): number {
    return this.#view.getFloat32(this.skip(4), this.#little);
  }

  f64(): number {
    return this.#view.getFloat64(this.skip(8), this.#little);
  }
}

/** A `DataView` of exactly these bytes. A `Buffer` often lies inside a larger, shared `ArrayBuffer`. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
