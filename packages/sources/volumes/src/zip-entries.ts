import { type ByteSource, checkLimit, GridlensError, hasText, sliceOf, viewOf } from "@gridlens/core";
import type { Unpacking } from "./container.ts";
import { archiveFault } from "./faults.ts";
import { Inflation } from "./inflation.ts";
import { buffered } from "./sources.ts";
import {
  CENTRAL_SIGNATURE,
  FLAGS,
  LOCAL_SIGNATURE,
  METHODS,
  NO_CRC,
  readHeader,
  uint64,
  type ZipEntry,
} from "./zip-headers.ts";

/** The records that end a zip: APPNOTE 4.3.16, 4.3.15 and 4.3.14. */
export const END_SIGNATURE = "PK\x05\x06";
const END = { size: 12, start: 16, bytes: 22, longestComment: 0xffff };
const LOCATOR = { signature: "PK\x06\x07", record: 8, bytes: 20 };
const END_64 = { signature: "PK\x06\x06", size: 40, start: 48, bytes: 56 };
/** It also starts the first part of a split zip. */
export const DESCRIPTOR_SIGNATURE = "PK\x07\x08";
const LONGEST_DESCRIPTOR = 24;
const BLOCK_BYTES = 1 << 16;
const WRAP = 2 ** 32;

interface Directory {
  start: number;
  end: number;
  /** Whether offsets have lost their high bits, as where macOS packs more than 4 GB without Zip64. */
  wraps: boolean;
  /** The bytes before the zip, which its offsets leave out. A self-extracting zip starts with a program. */
  shift: number;
}

function directoryBefore(zip: ByteSource, end: number): Directory | null {
  const locator = zip.read(Math.max(0, end - LOCATOR.bytes), LOCATOR.bytes);
  if (hasText(locator, LOCATOR.signature)) {
    const record = zip.read(uint64(viewOf(locator), LOCATOR.record), END_64.bytes);
    if (record.length < END_64.bytes || !hasText(record, END_64.signature)) return null;
    const start = uint64(viewOf(record), END_64.start);
    return { start, end: start + uint64(viewOf(record), END_64.size), wraps: false, shift: 0 };
  }
  const record = viewOf(zip.read(end, END.bytes));
  const start = end - record.getUint32(END.size, true);
  const stated = record.getUint32(END.start, true);
  if (start % WRAP === stated) return { start, end, wraps: start >= WRAP, shift: 0 };
  // Otherwise this is the end of a zip that is stored inside this one, unless the file does not start as a zip.
  const isShifted = start > stated && !hasText(zip.read(0, 2), "PK") && hasText(zip.read(start, 4), CENTRAL_SIGNATURE);
  return isShifted ? { start, end, wraps: false, shift: start - stated } : null;
}

function findDirectory(zip: ByteSource): Directory | null {
  const from = Math.max(0, zip.size - END.bytes - END.longestComment);
  const tail = zip.read(from, zip.size - from);
  for (let at = tail.length - END.bytes; at >= 0; at--) {
    const directory = hasText(tail, END_SIGNATURE, at) && directoryBefore(zip, from + at);
    if (directory) return directory;
  }
  return null;
}

/** Whether a file that does not start as a zip has one at its end. */
export function endsAsZip(file: ByteSource): boolean {
  return findDirectory(file) !== null;
}

/** Finds the data descriptor (4.3.9) of content from `start`: the first before a header that gives its own distance. */
function findDescriptor(zip: ByteSource, start: number): (Partial<ZipEntry> & { end: number }) | null {
  const endingAt = (end: number): ReturnType<typeof findDescriptor> => {
    const from = end - LONGEST_DESCRIPTOR;
    const bytes = zip.read(from, LONGEST_DESCRIPTOR);
    const view = viewOf(bytes);
    for (const width of [8, 4]) {
      const number = (at: number): number => (width === 8 ? uint64(view, at) : view.getUint32(at, true));
      const at = LONGEST_DESCRIPTOR - 2 * width - 4;
      const packedSize = from + at - (hasText(bytes, DESCRIPTOR_SIGNATURE, at - 4) ? 4 : 0) - start;
      if (number(at + 4) !== packedSize) continue;
      return { crc: view.getUint32(at, true), packedSize, size: number(at + 4 + width), end };
    }
    return null;
  };
  for (let from = start, step = 1 << 10; from < zip.size; from += step, step = Math.min(2 * step, BLOCK_BYTES)) {
    const block = zip.read(from, step + 3);
    for (let at = block.indexOf(0x50); at >= 0 && at < step; at = block.indexOf(0x50, at + 1)) {
      const found =
        (hasText(block, LOCAL_SIGNATURE, at) || hasText(block, CENTRAL_SIGNATURE, at)) && endingAt(from + at);
      if (found) return found;
    }
  }
  // The cut may lie in the signature of the next header.
  for (let end = zip.size; end > zip.size - 4 && end > start; end--) {
    const found = endingAt(end);
    if (found) return found;
  }
  return null;
}

/** The member in which a zip is cut, as a file of what is left. */
function cutEntry(entry: ZipEntry, packed: ByteSource, unpacking: Unpacking): ZipEntry {
  const cut = { ...entry, crc: NO_CRC, packedSize: packed.size, size: packed.size };
  if (entry.method !== METHODS.deflate || entry.flags & FLAGS.encrypted) return cut;
  const inflation = new Inflation(packed, "deflate-raw", unpacking);
  try {
    while (inflation.next());
    return { ...cut, size: inflation.size };
  } finally {
    inflation.close();
  }
}

/** Walks from one local header to the next, for a zip whose directory is lost. */
function* localEntries(zip: ByteSource, unpacking: Unpacking): Generator<ZipEntry> {
  let offset = hasText(zip.read(0, 4), DESCRIPTOR_SIGNATURE) ? 4 : 0;
  for (let header = readHeader(zip, offset, "local"); header; header = readHeader(zip, offset, "local")) {
    const { entry, end: start } = header;
    const rest = entry.flags & FLAGS.descriptor ? findDescriptor(zip, start) : { end: start + entry.packedSize };
    if (!rest || rest.end > zip.size) {
      yield cutEntry(entry, sliceOf(zip, start, zip.size), unpacking);
      return;
    }
    yield { ...entry, ...rest };
    offset = rest.end;
  }
}

function* allEntries(zip: ByteSource, unpacking: Unpacking): Generator<ZipEntry> {
  const directory = findDirectory(zip);
  const listed: number[] = [];
  if (directory) {
    // The count of members is not used, since some writers let it wrap at 65,536.
    let offset = directory.start;
    while (offset < directory.end) {
      const header = readHeader(zip, offset, "central");
      if (!header) break;
      header.entry.header += directory.shift;
      while (directory.wraps && header.entry.header < (listed.at(-1) ?? 0)) header.entry.header += WRAP;
      listed.push(header.entry.header);
      yield header.entry;
      offset = header.end;
    }
    if (offset === directory.end) return;
  }
  const known = new Set(listed);
  for (const entry of localEntries(zip, unpacking)) if (!known.has(entry.header)) yield entry;
  if (!directory) throw archiveFault("cut short");
  throw new GridlensError("malformed", "the zip's list of files is damaged; the files that could be found were read");
}

/** The members of a zip. Where it is cut or damaged, this throws after all that could be found. */
export function* zipEntries(zip: ByteSource, unpacking: Unpacking): Generator<ZipEntry> {
  let count = 0;
  let bytes = 0;
  for (const entry of allEntries(buffered(zip, BLOCK_BYTES), unpacking)) {
    bytes += entry.size;
    checkLimit("entries", ++count, "files");
    checkLimit("unpackedBytes", bytes, "bytes when unpacked");
    yield entry;
  }
}
