// Finds where signatures may start. Carving a disk spends nearly all of its time here, so it is done with SIMD
// (../assembly), and byte by byte only in small sources and where there is no WebAssembly.
import type { ByteSource } from "@gridlens/core";
import { KERNEL_BASE64 } from "./kernel-binary.js";

interface Kernel {
  memory: { buffer: ArrayBuffer };
  tables(): number;
  reserve(length: number): number;
  next(from: number, stop: number): number;
}

/** Node's and the browser's own. The language's library does not declare it. */
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

/** How much of a signature is looked at. A shorter one fits any bytes after its end. */
const PREFIX_BYTES = 4;
const GROUPS = 8;
/** Room to read a whole vector past the end. */
const SLACK = 32;
/** A VFS has thousands of small gaps, and an instance for each would cost more than it saves. */
const WORTH_A_KERNEL = 1 << 18;

let module: object | undefined;

function startKernel(): Kernel | null {
  try {
    module ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BASE64), (char) => char.charCodeAt(0)));
    return new WebAssembly.Instance(module).exports;
  } catch {
    return null;
  }
}

/** For each half of each byte of the prefix and each of its 16 values, the groups that allow it. */
function tablesOf(groups: string[][]): Uint8Array {
  return new Uint8Array(32 * PREFIX_BYTES).map((_, at) => {
    const [place, shift, value] = [at >> 5, at & 16 ? 4 : 0, at & 15];
    const allows = (text: string): boolean =>
      place >= text.length || ((text.charCodeAt(place) >> shift) & 15) === value;
    return groups.reduce((bits, group, bit) => bits | (Number(group.some(allows)) << bit), 0);
  });
}

/**
 * Shares the signatures out among the groups. A group also lets through each mixture of its signatures, so those with
 * zeros, which could mix into a run of zeros, and short ones stay alone.
 */
export function scanTables(signatures: string[]): Uint8Array {
  const prefixes = [...new Set(signatures.map((text) => text.slice(0, PREFIX_BYTES)))];
  const alone = prefixes.filter((text) => text.length < PREFIX_BYTES || text.includes("\0"));
  const others = prefixes.filter((text) => !alone.includes(text));
  const shared = GROUPS - alone.length;
  const groups = Array.from({ length: shared }, (_, group) => others.filter((_, i) => i % shared === group));
  return tablesOf([...alone.map((text) => [text]), ...groups]);
}

/** Holds one part of a source at a time. */
export class Scanner {
  /** The part that was last loaded. */
  chunk: Uint8Array = new Uint8Array();
  readonly #kernel: Kernel | null;
  readonly #buffer: Uint8Array;
  readonly #tables: Uint8Array;

  constructor(tables: Uint8Array, length: number) {
    const kernel = length >= WORTH_A_KERNEL ? startKernel() : null;
    const address = kernel?.reserve(length + SLACK) ?? 0;
    if (kernel) new Uint8Array(kernel.memory.buffer).set(tables, kernel.tables());
    this.#buffer = new Uint8Array(kernel?.memory.buffer ?? new ArrayBuffer(length), address, length);
    this.#kernel = kernel;
    this.#tables = tables;
  }

  load(source: ByteSource & { readInto?(buffer: Uint8Array, offset: number): Uint8Array }, offset: number): void {
    const room = this.#buffer.subarray(0, source.size - offset);
    const bytes = source.readInto?.(room, offset) ?? source.read(offset, room.length);
    if (bytes.buffer !== room.buffer) room.set(bytes);
    this.chunk = room.subarray(0, bytes.length);
  }

  /** The first place from `from` at which a signature may start. It is at or past `stop` if there is none. */
  next(from: number, stop: number): number {
    const [bytes, tables] = [this.#buffer, this.#tables];
    const address = bytes.byteOffset;
    if (this.#kernel) return from < stop ? this.#kernel.next(address + from, address + stop) - address : stop;
    for (let at = from; at < stop; at++) {
      let groups = 0xff;
      for (let place = 0; groups !== 0 && place < PREFIX_BYTES; place++) {
        const byte = bytes[at + place] ?? 0;
        groups &= (tables[32 * place + (byte & 15)] as number) & (tables[32 * place + 16 + (byte >> 4)] as number);
      }
      if (groups !== 0) return at;
    }
    return stop;
  }
}
