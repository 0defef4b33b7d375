import type { ByteSource } from "@gridlens/core";
import { u16 } from "./big-endian.ts";

/** Holds the headers of nearly every texture. */
const READ_AHEAD = 2048;

/** The part of a source that was read last, so that a walk through nearby markers costs one read. */
export class Window {
  readonly source: ByteSource;
  bytes: Uint8Array;
  #base = 0;

  constructor(source: ByteSource) {
    this.source = source;
    this.bytes = source.read(0, READ_AHEAD);
  }

  /** Brings `length` bytes at `offset` into `bytes` and gives their index there, or -1 where they are not to be had. */
  show(offset: number, length: number): number {
    const at = offset - this.#base;
    if (at >= 0 && at + length <= this.bytes.length) return at;
    if (offset < 0 || offset + length > this.source.size) return -1;
    this.bytes = this.source.read(offset, Math.max(length, READ_AHEAD));
    this.#base = offset;
    return this.bytes.length < length ? -1 : 0;
  }

  /** The two bytes at `offset`, or -1. */
  u16(offset: number): number {
    const at = this.show(offset, 2);
    return at < 0 ? -1 : u16(this.bytes, at);
  }
}
