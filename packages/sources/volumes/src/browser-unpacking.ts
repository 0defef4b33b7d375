import type { ByteSource } from "@gridlens/core";
import CRC32 from "crc-32";
import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  ZStream,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
} from "pako";
import type { Inflater, Scratch, Unpacking } from "./container.ts";
import { type BrowserBlob, blobSource } from "./file-list.ts";

declare const Blob: new (parts: (Uint8Array | BrowserBlob)[]) => BrowserBlob;

const BLOB_BYTES = 4 << 20;
const PART_BYTES = 1 << 16;
/** zlib's way of naming the format, with the largest window. */
const WINDOW_BITS = { gzip: 16 + 15, "deflate-raw": -15 };

/** Blobs of one size, which the browser moves to the disk when memory is short, and the start of the next. */
class BlobScratch implements Scratch {
  size = 0;
  #blobs: BrowserBlob[] = [];
  #pending: Uint8Array | null = null;
  #current: { number: number; source: ByteSource } | null = null;

  append(bytes: Uint8Array): void {
    this.#pending ??= new Uint8Array(BLOB_BYTES);
    for (let rest = bytes; rest.length > 0; ) {
      const part = rest.subarray(0, BLOB_BYTES - (this.size % BLOB_BYTES));
      this.#pending.set(part, this.size % BLOB_BYTES);
      this.size += part.length;
      if (this.size % BLOB_BYTES === 0) this.#blobs.push(new Blob([this.#pending]));
      rest = rest.subarray(part.length);
    }
  }

  read(offset: number, length: number): Uint8Array {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, this.size - offset)));
    for (let filled = 0; filled < bytes.length; ) {
      const at = (offset + filled) % BLOB_BYTES;
      const count = Math.min(bytes.length - filled, BLOB_BYTES - at);
      bytes.set(this.#readIn(Math.floor((offset + filled) / BLOB_BYTES), at, count), filled);
      filled += count;
    }
    return bytes;
  }

  close(): void {
    this.#blobs = [];
    this.#pending = this.#current = null;
    this.size = 0;
  }

  #readIn(number: number, offset: number, length: number): Uint8Array {
    const blob = this.#blobs[number];
    if (!blob) return (this.#pending as Uint8Array).subarray(offset, offset + length);
    if (this.#current?.number !== number) {
      this.#current = { number, source: blobSource(blob, "the browser's temporary storage") };
    }
    return this.#current.source.read(offset, length);
  }
}

/** pako is a port of zlib, so a page finds the same damage as Node does. fflate does not check a gzip's CRC. */
function inflater(format: "gzip" | "deflate-raw"): Inflater {
  const stream = new ZStream();
  zlibInflateInit2(stream, WINDOW_BITS[format]);
  let ended = false;
  return {
    push(piece) {
      const parts: Uint8Array[] = [];
      Object.assign(stream, { input: piece, next_in: 0, avail_in: piece.length });
      do {
        if (ended) {
          // Another gzip member may follow, or zeros that pad the file.
          if (format !== "gzip" || stream.avail_in === 0 || piece[stream.next_in] === 0) break;
          zlibInflateReset(stream);
        }
        if (stream.avail_out === 0) {
          Object.assign(stream, { output: new Uint8Array(PART_BYTES), next_out: 0, avail_out: PART_BYTES });
        }
        const start = stream.next_out;
        const status = zlibInflate(stream, Z_NO_FLUSH);
        ended = status === Z_STREAM_END;
        if (!ended && status !== Z_OK && status !== Z_BUF_ERROR) throw new Error(stream.msg);
        parts.push(stream.output.subarray(start, stream.next_out));
      } while (stream.avail_in > 0 || stream.avail_out === 0);
      return parts;
    },
    close() {},
  };
}

/** Unpacking in a browser's worker, into blobs. */
export const browserUnpacking: Unpacking = {
  scratch: () => new BlobScratch(),
  inflater,
  crc32: (bytes, before) => CRC32.buf(bytes, before) >>> 0,
};
