// Fingerprints that are kept between searches. The file is a header and then blocks, each added in one write, so a
// search that is stopped keeps its work. A block is its length and CRC-32, then records. A record is a key as a
// double, a length of 16 bits, and a signature. A search ignores an empty one. All little-endian.
import { appendFileSync, existsSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { crc32 } from "node:zlib";
import { describeError, hasText, viewOf } from "@gridlens/core";
import { atPath, checkWritable, withInputFile, writeOutput } from "@gridlens/files";
import type { KeptFingerprints } from "@gridlens/match";
import type { Signature } from "@gridlens/match/internal";
import { KeyTable } from "./key-table.ts";

const VERSION = 3;
const HEADER = `gridlens fingerprints ${VERSION}\n`;
const BLOCK = { length: 0, crc: 4, records: 8 } as const;
const RECORD = { key: 0, length: 8, signature: 10 } as const;
const RECORDS_PER_BLOCK = 1024;
/** The file is cut back to what one search used when it holds more than this of anything else. */
const MOST_UNUSED_BYTES = 96 * 1024 * 1024;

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

/** The kept fingerprints. They only save time, so a failure to read or write them is a warning. */
export class FingerprintFile implements KeptFingerprints {
  readonly warnings: string[] = [];
  readonly #path: string;
  /** Where each record that was asked for starts. */
  readonly #used: number[] = [];
  #offsets = new KeyTable(0);
  #size = 0;
  #bytes: Uint8Array = new Uint8Array();
  #view = viewOf(this.#bytes);
  #added: Uint8Array[] = [];
  #appendedBytes = 0;
  #failed = false;

  constructor(folder: string) {
    this.#path = join(folder, `fingerprints-${VERSION}.bin`);
    this.#attempt(() => {
      if (!existsSync(this.#path)) return writeOutput(this.#path, HEADER, { force: true });
      this.#bytes = this.#read();
      this.#view = viewOf(this.#bytes);
      const sound = this.#index();
      if (sound > 0 && sound === this.#bytes.length) return;
      this.warnings.push(`${this.#path} was damaged, and is rebuilt`);
      writeOutput(this.#path, sound > 0 ? this.#bytes.subarray(0, sound) : HEADER, { force: true });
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
    this.#used.push(at);
    return this.#bytes.subarray(at + RECORD.signature, this.#endOf(at));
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
    this.#attempt(() => {
      // The writer only writes whole files, so it is asked whether this place may be written to.
      checkWritable(this.#path, { force: true });
      atPath(this.#path, () => appendFileSync(this.#path, block));
    });
    this.#appendedBytes += block.length;
  }

  /** After a whole search: forgets what it did not use, if that has grown large. */
  prune(mostUnusedBytes: number = MOST_UNUSED_BYTES): void {
    if (this.#bytes.length <= mostUnusedBytes) return;
    const starts = new Set(this.#used);
    let unused = this.#bytes.length;
    for (const at of starts) unused -= this.#endOf(at) - at;
    if (unused <= mostUnusedBytes) return;
    this.flush();
    this.#attempt(() => {
      const used = [...starts].map((at) => this.#bytes.subarray(at, this.#endOf(at)));
      const added = withInputFile(this.#path, (file) => file.read(this.#bytes.length, this.#appendedBytes));
      const parts = [Buffer.from(HEADER), ...(used.length > 0 ? [blockOf(used)] : []), added];
      writeOutput(this.#path, Buffer.concat(parts), { force: true });
    });
  }

  #read(): Uint8Array {
    return withInputFile(this.#path, (file) => file.read(0, file.size));
  }

  #endOf(record: number): number {
    return record + RECORD.signature + this.#view.getUint16(record + RECORD.length, true);
  }

  /** Notes the records of every block up to the first that is damaged, and gives the length of the sound part. */
  #index(): number {
    const [bytes, view] = [this.#bytes, this.#view];
    if (!hasText(bytes, HEADER)) return 0;
    const records: number[] = [];
    let block = HEADER.length;
    while (block + BLOCK.records < bytes.length) {
      const start = block + BLOCK.records;
      const end = start + view.getUint32(block + BLOCK.length, true);
      if (end === start || end > bytes.length) break;
      if (crc32(bytes.subarray(start, end)) !== view.getUint32(block + BLOCK.crc, true)) break;
      for (let at = start; at + RECORD.signature <= end; at = this.#endOf(at)) records.push(at);
      block = end;
    }
    this.#size = records.length;
    this.#offsets = new KeyTable(records.length);
    for (const at of records) this.#offsets.set(view.getFloat64(at + RECORD.key, true), at);
    return block;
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
