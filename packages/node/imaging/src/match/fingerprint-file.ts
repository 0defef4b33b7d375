// Fingerprints that are kept between searches. The file is a header and then blocks, each added in one write, so a
// search that is stopped keeps its work. A block is its length and CRC-32, then records. A record is a key as a
// double, a length of 16 bits, and a fingerprint. A search ignores an empty one. All little-endian.
import { appendFileSync, existsSync, rmSync, truncateSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { crc32 } from "node:zlib";
import { type ByteSource, describeError, hasText, viewOf } from "@gridlens/core";
import { atPath, checkWritable, isInside, withInputFile, writeOutput } from "@gridlens/files";
import type { KeptFingerprints } from "@gridlens/match";
import type { Signature } from "@gridlens/match/internal";
import type { FingerprintStore } from "@gridlens/operations";
import { KeyTable } from "./key-table.ts";

/** Each kind of search has a file, which is cut back to what one search used when it holds `mostUnused` of anything else. */
const FILES = {
  quick: { version: 5, replaces: 3, mostUnused: 96 * 1024 * 1024 },
  parts: { version: 6, replaces: 4, mostUnused: 512 * 1024 * 1024 },
};
const BLOCK = { length: 0, crc: 4, records: 8 } as const;
const RECORD = { key: 0, length: 8, signature: 10 } as const;
const RECORDS_PER_BLOCK = 1024;
/** The file can outweigh all else in memory, so it is read this much at a time. A search meets records in their order. */
const WINDOW_BYTES = 64 * 1024;
/** No fingerprint is longer. */
const LONGEST_RECORD = 2048;

/** Where fingerprints are kept: `GRIDLENS_CACHE_DIR`, or the system's place for a user's caches. */
export function fingerprintFolder(env: NodeJS.ProcessEnv = process.env, platform: string = process.platform): string {
  if (env.GRIDLENS_CACHE_DIR) return env.GRIDLENS_CACHE_DIR;
  if (platform === "win32") return join(env.LOCALAPPDATA || join(homedir(), "AppData", "Local"), "gridlens", "Cache");
  if (env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME)) return join(env.XDG_CACHE_HOME, "gridlens");
  return join(homedir(), platform === "darwin" ? join("Library", "Caches") : ".cache", "gridlens");
}

function blockOf(records: Uint8Array[]): Uint8Array {
  const block = Buffer.concat([new Uint8Array(BLOCK.records), ...records]);
  block.writeUInt32LE(block.length - BLOCK.records, BLOCK.length);
  block.writeUInt32LE(crc32(block.subarray(BLOCK.records)), BLOCK.crc);
  return block;
}

function endOf(view: DataView, record: number): number {
  return record + RECORD.signature + view.getUint16(record + RECORD.length, true);
}

/** The kept fingerprints. They only save time, so a failure to read or write them is a warning. */
export class FingerprintFile implements KeptFingerprints {
  readonly warnings: string[] = [];
  readonly #path: string;
  readonly #header: string;
  readonly #mostUnused: number;
  /** Where each record that was asked for starts, and its length. */
  readonly #used: number[] = [];
  #offsets = new KeyTable(0);
  #size = 0;
  /** The length of the file as this search found it. */
  #earlierBytes = 0;
  #window: { start: number; bytes: Uint8Array; view: DataView } | undefined;
  #added: Uint8Array[] = [];
  #appendedBytes = 0;
  #failed = false;

  constructor(folder: string, quick = false) {
    const { version, replaces, mostUnused } = quick ? FILES.quick : FILES.parts;
    this.#path = join(folder, `fingerprints-${version}.bin`);
    this.#header = `gridlens fingerprints ${version}\n`;
    this.#mostUnused = mostUnused;
    this.#attempt(() => {
      if (!existsSync(this.#path)) {
        writeOutput(this.#path, this.#header, { force: true });
        // This takes the place of the file that earlier releases kept, which may be large.
        return rmSync(join(folder, `fingerprints-${replaces}.bin`), { force: true });
      }
      if (withInputFile(this.#path, (file) => this.#index(file))) return;
      this.warnings.push(`${this.#path} was damaged, and is rebuilt`);
      if (this.#earlierBytes === 0) return writeOutput(this.#path, this.#header, { force: true });
      this.#change(() => truncateSync(this.#path, this.#earlierBytes));
    });
  }

  /** How many fingerprints earlier searches left. */
  get size(): number {
    return this.#size;
  }

  checksum(bytes: Uint8Array): number {
    return crc32(bytes);
  }

  get(key: number): Signature | undefined {
    const at = this.#offsets.get(key);
    if (at === 0) return undefined;
    const record = this.#recordAt(at, key);
    if (record) this.#used.push(at, record.length);
    return record?.subarray(RECORD.signature);
  }

  add(key: number, signature: Signature): void {
    const record = Buffer.concat([new Uint8Array(RECORD.signature), signature]);
    record.writeDoubleLE(key, RECORD.key);
    record.writeUInt16LE(signature.length, RECORD.length);
    if (this.#added.push(record) >= RECORDS_PER_BLOCK) this.flush();
  }

  /** Writes what was added. */
  flush(): void {
    if (this.#added.length === 0) return;
    const block = blockOf(this.#added.splice(0));
    this.#attempt(() => this.#change(() => appendFileSync(this.#path, block)));
    this.#appendedBytes += block.length;
  }

  /** After a whole search: forgets what it did not use, if that has grown large. */
  prune(mostUnusedBytes: number = this.#mostUnused): void {
    if (this.#earlierBytes <= mostUnusedBytes) return;
    const lengths = new Map<number, number>();
    for (let i = 0; i < this.#used.length; i += 2) lengths.set(this.#used[i] ?? 0, this.#used[i + 1] ?? 0);
    let unused = this.#earlierBytes;
    for (const length of lengths.values()) unused -= length;
    if (unused <= mostUnusedBytes) return;
    this.flush();
    this.#attempt(() => {
      const records = [...lengths];
      const blocks = Math.ceil(records.length / RECORDS_PER_BLOCK);
      const kept = Buffer.alloc(
        this.#header.length + blocks * BLOCK.records + this.#earlierBytes - unused + this.#appendedBytes,
      );
      let end = kept.write(this.#header);
      withInputFile(this.#path, (file) => {
        while (records.length > 0) {
          const block = blockOf(records.splice(0, RECORDS_PER_BLOCK).map(([at, length]) => file.read(at, length)));
          kept.set(block, end);
          end += block.length;
        }
        for (let at = 0; at < this.#appendedBytes; at += WINDOW_BYTES) {
          kept.set(file.read(this.#earlierBytes + at, Math.min(WINDOW_BYTES, this.#appendedBytes - at)), end + at);
        }
      });
      writeOutput(this.#path, kept, { force: true });
    });
  }

  /** The writer only writes whole files, so it is asked whether this place may be written to. */
  #change(action: () => void): void {
    checkWritable(this.#path, { force: true });
    atPath(this.#path, action);
  }

  /** `undefined` where another search has since rewritten or removed the file. */
  #recordAt(at: number, key: number): Uint8Array | undefined {
    let window = this.#window;
    const needed = Math.min(at + LONGEST_RECORD, this.#earlierBytes);
    if (!window || at < window.start || needed > window.start + window.bytes.length) {
      try {
        const bytes = withInputFile(this.#path, (file) => file.read(at, WINDOW_BYTES));
        window = { start: at, bytes, view: viewOf(bytes) };
        this.#window = window;
      } catch {
        return undefined;
      }
    }
    const start = at - window.start;
    if (start + RECORD.signature > window.bytes.length) return undefined;
    if (window.view.getFloat64(start + RECORD.key, true) !== key) return undefined;
    return window.bytes.subarray(start, endOf(window.view, start));
  }

  /** Notes the records of every block up to the first that is damaged, and says whether none is. */
  #index(file: ByteSource): boolean {
    if (!hasText(file.read(0, this.#header.length), this.#header)) return false;
    const [keys, offsets]: [number[], number[]] = [[], []];
    let block = this.#header.length;
    while (block + BLOCK.records < file.size) {
      const head = viewOf(file.read(block, BLOCK.records));
      const [start, length] = [block + BLOCK.records, head.getUint32(BLOCK.length, true)];
      if (length === 0 || start + length > file.size) break;
      const records = file.read(start, length);
      if (crc32(records) !== head.getUint32(BLOCK.crc, true)) break;
      const view = viewOf(records);
      for (let at = 0; at + RECORD.signature <= length; at = endOf(view, at)) {
        keys.push(view.getFloat64(at + RECORD.key, true));
        offsets.push(start + at);
      }
      block = start + length;
    }
    this.#size = keys.length;
    this.#offsets = new KeyTable(keys.length);
    for (let i = 0; i < keys.length; i++) this.#offsets.set(keys[i] ?? 0, offsets[i] ?? 0);
    this.#earlierBytes = block;
    return block === file.size;
  }

  #attempt(action: () => void): void {
    if (this.#failed) return;
    try {
      action();
    } catch (error) {
      this.#failed = true;
      this.warnings.push(`fingerprints cannot be kept in ${this.#path}: ${describeError(error).message}`);
    }
  }
}

/** Opens the fingerprints in `folder`. None are kept where that is `null`, or lies inside what is `searched`. */
export function openFingerprints(folder: string | null, quick: boolean, searched: readonly string[]): FingerprintStore {
  if (folder === null) return { close: () => [] };
  if (searched.some((path) => isInside(folder, path))) {
    return { close: () => [`fingerprints are not kept, because ${folder} lies inside what is searched`] };
  }
  const kept = new FingerprintFile(folder, quick);
  return {
    kept,
    close() {
      kept.flush();
      return kept.warnings;
    },
  };
}
