import { closeSync, constants, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GridlensError } from "@gridlens/core";
import { fileError } from "@gridlens/files";
import type { Inflater, Scratch, Unpacking } from "@gridlens/stores/volumes";
import * as minizlib from "minizlib";

const WRITE_BYTES = 1 << 18;
const BLOCK_BYTES = 1 << 13;

/** libuv's UV_FS_O_TEMPORARY on Windows, for FILE_FLAG_DELETE_ON_CLOSE. Node passes it on, but has no name for it. */
const DELETE_ON_CLOSE = 0x40;

/** Makes a file that the system removes when it is closed, so that not even a killed process leaves it behind. */
function openUntilClosed(path: string): number {
  const flags = constants.O_RDWR | constants.O_CREAT | constants.O_EXCL;
  // Deleting an open file fails on Windows whenever a virus scanner has just opened it too.
  if (process.platform === "win32") return openSync(path, flags | DELETE_ON_CLOSE, 0o600);
  const fd = openSync(path, flags, 0o600);
  rmSync(path);
  return fd;
}

/** A temporary file. It is made only when there is more than its buffer holds. */
class ScratchFile implements Scratch {
  size = 0;
  #fd: number | null = null;
  #written = 0;
  #pending: Uint8Array | null = null;
  #block: Uint8Array = new Uint8Array();
  #blockStart = 0;

  append(bytes: Uint8Array): void {
    this.#pending ??= Buffer.allocUnsafeSlow(WRITE_BYTES);
    for (let at = 0; at < bytes.length; ) {
      if (this.size - this.#written === WRITE_BYTES) this.#write(this.#pending);
      const part = bytes.subarray(at, at + WRITE_BYTES - (this.size - this.#written));
      this.#pending.set(part, this.size - this.#written);
      this.size += part.length;
      at += part.length;
    }
  }

  read(offset: number, length: number): Uint8Array {
    const end = Math.min(this.size, offset + length);
    const bytes = Buffer.allocUnsafe(Math.max(0, end - offset));
    const onDisk = Math.max(0, Math.min(end, this.#written) - offset);
    if (onDisk >= BLOCK_BYTES) this.#fill(bytes.subarray(0, onDisk), offset);
    else if (onDisk > 0) bytes.set(this.#fromBlock(offset, onDisk));
    if (this.#pending && onDisk < bytes.length) {
      bytes.set(this.#pending.subarray(offset + onDisk - this.#written, end - this.#written), onDisk);
    }
    return bytes;
  }

  close(): void {
    if (this.#fd !== null) closeSync(this.#fd);
    this.#fd = this.#pending = null;
    this.#block = new Uint8Array();
    this.size = this.#written = 0;
  }

  #fromBlock(offset: number, length: number): Uint8Array {
    if (offset < this.#blockStart || offset + length > this.#blockStart + this.#block.length) {
      if (this.#block.length === 0) this.#block = Buffer.allocUnsafeSlow(BLOCK_BYTES);
      this.#blockStart = Math.min(offset, this.#written - BLOCK_BYTES);
      this.#fill(this.#block, this.#blockStart);
    }
    return this.#block.subarray(offset - this.#blockStart, offset - this.#blockStart + length);
  }

  #fill(bytes: Uint8Array, offset: number): void {
    inTemporaryFolder(() => readSync(this.#fd as number, bytes, 0, bytes.length, offset));
  }

  #write(bytes: Uint8Array): void {
    inTemporaryFolder((folder) => {
      this.#fd ??= openUntilClosed(join(folder, `gridlens-${crypto.randomUUID()}.tmp`));
      writeFileSync(this.#fd, bytes);
    });
    this.#written += bytes.length;
  }
}

/** Nobody chose the folder, so a failure has to say what it is for. */
function inTemporaryFolder(action: (folder: string) => void): void {
  const folder = process.getBuiltinModule("node:os").tmpdir();
  try {
    action(folder);
  } catch (cause) {
    const error = fileError(cause, folder);
    if (!(error instanceof GridlensError)) throw error;
    const why = error.code === "not-found" ? "there is no such folder" : error.message;
    throw new GridlensError(error.code, `a temporary file is needed here, but ${why}`, { path: folder, cause });
  }
}

type Format = Parameters<Unpacking["inflater"]>[0];

/**
 * A closed zlib stream stays in memory until Node's next tick, which does not come while a zip's members are read one
 * after another. So the last one of each format is used again.
 */
const idle = new Map<Format, minizlib.Gunzip | minizlib.InflateRaw>();

/** Node's own zlib streams make their caller wait. minizlib drives the same native code without that. */
function inflater(format: Format): Inflater {
  // The library's types leave out this option of zlib's.
  const options = { chunkSize: 1 << 17 } as object;
  const stream =
    idle.get(format) ?? (format === "gzip" ? new minizlib.Gunzip(options) : new minizlib.InflateRaw(options));
  idle.delete(format);
  let parts: Uint8Array[] = [];
  let failure: unknown = null;
  let closed = false;
  const onData = (part: Uint8Array): unknown => parts.push(part);
  const onError = (error: unknown): void => {
    failure = error;
  };
  stream.on("data", onData).on("error", onError);
  return {
    push(piece) {
      parts = [];
      stream.write(Buffer.from(piece.buffer, piece.byteOffset, piece.length));
      if (failure) throw failure;
      return parts;
    },
    close() {
      // A stream that has failed has closed itself.
      if (closed || failure) return;
      closed = true;
      stream.off("data", onData).off("error", onError).reset();
      idle.get(format)?.close();
      idle.set(format, stream);
    },
  };
}

/** Unpacking with native zlib, into temporary files. */
export const nodeUnpacking: Unpacking = {
  scratch: () => new ScratchFile(),
  inflater,
  // Node gives 0 for some empty arrays, whatever came before.
  crc32: (bytes, before) => (bytes.length > 0 ? process.getBuiltinModule("node:zlib").crc32(bytes, before) : before),
};
