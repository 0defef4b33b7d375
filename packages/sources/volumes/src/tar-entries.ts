// The library reads a header. The walk from one header to the next, with the long names and pax records between them,
// is here because the libraries that run in a browser either make their caller wait (this one, modern-tar, it-tar) or
// need the whole tar in memory (nanotar).
import { type ByteSource, checkLimit, hasText } from "@gridlens/core";
import { parseTarHeader, type TarHeader } from "@remix-run/tar-parser";
import { archiveFault } from "./faults.ts";
import { BLOCK, oldSparseMap, paxSparseMap, type SparseMap } from "./tar-sparse.ts";

export { BLOCK };

/** A name or a set of pax records is read whole. */
const LONGEST_RECORDS = 4 << 20;
const TYPE_FLAG = 156;
/** Two kinds of member that only GNU tar writes: a sparse file, and a folder of an incremental backup. */
const GNU = { sparse: "S", folder: "D" };
const KINDS: Record<string, TarEntry["kind"]> = {
  file: "file",
  "contiguous-file": "file",
  directory: "folder",
  link: "hard-link",
};

export interface TarEntry {
  name: string;
  kind: "file" | "folder" | "hard-link" | "other";
  /** The member that a hard link repeats. */
  target: string;
  /** Where its content lies in the tar. The file of a sparse member is longer than that. */
  offset: number;
  size: number;
  modified: number;
  sparse: SparseMap | null;
}

/** An unpacked tar. Reads go forward only. */
export interface TarStream {
  read: ByteSource["read"];
  /** What made it end early, if it is gzipped and damaged. */
  damage(): unknown;
  /** Whether its gzip lacks its last bytes, which hold the checksum. Ask at the end. */
  isCut(): boolean;
}

/** `null` unless the checksum is right. That is all that marks the oldest form, which OpenSimulator writes. */
export function tarHeader(block: Uint8Array): TarHeader | null {
  try {
    const header = parseTarHeader(block, { allowUnknownFormat: true });
    return Number.isSafeInteger(header.size) && header.size >= 0 ? header : null;
  } catch {
    return null;
  }
}

const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** Each record is `LENGTH KEY=VALUE\n`, and its length counts bytes. */
function paxRecords(bytes: Uint8Array): Record<string, string> {
  const records: Record<string, string> = {};
  const runs: string[] = [];
  for (let at = 0; at < bytes.length; ) {
    const length = Number.parseInt(textOf(bytes.subarray(at, at + 10)), 10);
    if (!(length > 0)) break;
    const [, key, value] =
      /^\d+ (path|linkpath|size|mtime|GNU\.sparse\.\w+)=(.*)\n$/s.exec(textOf(bytes.subarray(at, at + length))) ?? [];
    // The first form of a sparse map repeats these two keys for each run.
    if (key === "GNU.sparse.offset" || key === "GNU.sparse.numbytes") runs.push(value ?? "");
    else if (key && value) records[key] = value;
    at += length;
  }
  if (runs.length > 0) records["GNU.sparse.map"] = runs.join();
  return records;
}

/** What a header that is about the next member says of it, in the terms of pax. */
const EXTENSIONS: Record<string, (content: Uint8Array) => Record<string, string>> = {
  "gnu-long-path": (content) => ({ path: textOf(content).split("\0", 1)[0] ?? "" }),
  "gnu-long-link-path": (content) => ({ linkpath: textOf(content).split("\0", 1)[0] ?? "" }),
  "pax-header": paxRecords,
  "pax-global-header": paxRecords,
};

function entryOf(header: TarHeader, records: Record<string, string>, offset: number, block: Uint8Array): TarEntry {
  const name = records["GNU.sparse.name"] ?? records.path ?? header.name;
  let kind = KINDS[header.type] ?? "other";
  if (hasText(block, GNU.sparse, TYPE_FLAG)) kind = "file";
  const size = kind === "folder" ? 0 : Number(records.size ?? header.size);
  if (!Number.isSafeInteger(size) || size < 0) throw archiveFault("damaged");
  // This kind of folder has content: the list of its names.
  if (hasText(block, GNU.folder, TYPE_FLAG)) kind = "folder";
  // The oldest form marks a folder by its name alone.
  if (kind === "file" && size === 0 && name.endsWith("/")) kind = "folder";
  const time = Math.floor(Number(records.mtime ?? header.mtime));
  const modified = Math.abs(time) < 2 ** 37 ? time : 0;
  return { name, kind, target: records.linkpath ?? header.linkname ?? "", offset, size, modified, sparse: null };
}

const padded = (size: number): number => Math.ceil(size / BLOCK) * BLOCK;

/** The members of a tar. Where it is cut or damaged, this throws after all that lies before that place. */
export function* tarEntries(tar: TarStream): Generator<TarEntry> {
  let shared: Record<string, string> = {};
  let next: Record<string, string> = {};
  let ended = false;
  for (let offset = 0, count = 0; ; ) {
    checkLimit("unpackedBytes", offset, "bytes when unpacked");
    const block = tar.read(offset, BLOCK);
    offset += BLOCK;
    const empty = block.every((byte) => byte === 0);
    if (block.length < BLOCK) {
      if (tar.damage()) throw archiveFault("damaged", tar.damage());
      if (ended && empty && !tar.isCut()) return;
      throw archiveFault("cut short");
    }
    // Zeros end a tar, but another may have been joined on after them.
    ended = empty;
    if (empty) continue;
    const header = tarHeader(block);
    if (!header) throw archiveFault("damaged");
    const extension = EXTENSIONS[header.type];
    if (extension) {
      if (header.size > LONGEST_RECORDS) throw archiveFault("damaged");
      const records = extension(tar.read(offset, header.size));
      if (header.type === "pax-global-header") shared = records;
      else Object.assign(next, records);
      offset += padded(header.size);
      continue;
    }
    const nextBlock = (): Uint8Array => {
      offset += BLOCK;
      return tar.read(offset - BLOCK, BLOCK);
    };
    const records = { ...shared, ...next };
    const oldMap = hasText(block, GNU.sparse, TYPE_FLAG) ? oldSparseMap(block, nextBlock) : null;
    const entry = entryOf(header, records, offset, block);
    entry.sparse = oldMap ?? paxSparseMap(records, nextBlock);
    // A map at the start of the content is counted in the member's size.
    Object.assign(entry, { offset, size: Math.max(0, entry.size - (offset - entry.offset)) });
    checkLimit("entries", ++count, "files");
    checkLimit("unpackedBytes", offset + entry.size, "bytes when unpacked");
    yield entry;
    next = {};
    offset += padded(entry.size);
  }
}
