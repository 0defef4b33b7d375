// A sparse file of a tar keeps only its runs of data, with a map of where they belong. The rest is zeros.
// The forms are those of the GNU tar manual, "Storing Sparse Files". bsdtar writes the last of them by default.
import { type ByteSource, checkLimit, decodeLatin1 } from "@gridlens/core";
import { archiveFault } from "./faults.ts";

export const BLOCK = 512;

/** A run of data: where it belongs in the file, how long it is, and where it lies in the member's content. */
interface Run {
  start: number;
  length: number;
  stored: number;
}

export interface SparseMap {
  /** The length of the file. */
  size: number;
  runs: Run[];
}

/** The oldest form has pairs of octal fields in its header, and in further blocks for as long as a flag is set. */
const OLD = { fieldBytes: 12, size: 483, header: { first: 386, more: 482 }, block: { first: 0, more: 504 } };

/** `numbers` are pairs of a start and a length. */
function mapOf(size: number, numbers: number[]): SparseMap {
  checkLimit("unpackedBytes", size, "bytes when unpacked");
  const runs: Run[] = [];
  for (let at = 0, stored = 0, end = 0; at < numbers.length; at += 2) {
    const [start = Number.NaN, length = Number.NaN] = numbers.slice(at, at + 2);
    if (
      !(
        Number.isSafeInteger(start) &&
        Number.isSafeInteger(length) &&
        start >= end &&
        length >= 0 &&
        start + length <= size
      )
    )
      throw archiveFault("damaged");
    runs.push({ start, length, stored });
    [stored, end] = [stored + length, start + length];
  }
  if (!Number.isSafeInteger(size) || size < 0) throw archiveFault("damaged");
  return { size, runs };
}

/** A number too large for its octal digits is written in base 256, after a byte with its top bit set. */
function fieldAt(block: Uint8Array, at: number): number {
  const field = block.subarray(at, at + OLD.fieldBytes);
  if ((field[0] ?? 0) & 0x80) return field.subarray(1).reduce((sum, byte) => sum * 256 + byte, 0);
  return Number.parseInt(decodeLatin1(field), 8);
}

/** The map of the oldest form. `nextBlock` reads the block that follows. */
export function oldSparseMap(header: Uint8Array, nextBlock: () => Uint8Array): SparseMap {
  const numbers: number[] = [];
  for (let [block, { first, more }] = [header, OLD.header]; ; [block, { first, more }] = [nextBlock(), OLD.block]) {
    for (let at = first; at < more && block[at]; at += 2 * OLD.fieldBytes)
      numbers.push(fieldAt(block, at), fieldAt(block, at + OLD.fieldBytes));
    checkLimit("entries", numbers.length, "runs in a sparse file");
    if (!block[more]) return mapOf(fieldAt(header, OLD.size), numbers);
  }
}

/** The map that a member's pax records give or announce. `null` for a member that is not sparse. */
export function paxSparseMap(records: Record<string, string>, nextBlock: () => Uint8Array): SparseMap | null {
  const size = records["GNU.sparse.realsize"] ?? records["GNU.sparse.size"];
  if (size === undefined) return null;
  if (records["GNU.sparse.major"] !== "1")
    return mapOf(Number(size), records["GNU.sparse.map"]?.split(",").map(Number) ?? []);
  // The content starts with lines of decimal numbers: how many runs there are, and then the pairs.
  const numbers: number[] = [];
  const needed = (): number => 1 + 2 * (numbers[0] ?? 0);
  for (let rest = ""; numbers.length < needed(); ) {
    const lines = (rest + decodeLatin1(nextBlock())).split("\n");
    if (lines.length === 1) throw archiveFault("damaged");
    rest = lines.pop() ?? "";
    numbers.push(...lines.map(Number));
    checkLimit("entries", numbers.length, "runs in a sparse file");
  }
  return mapOf(Number(size), numbers.slice(1, needed()));
}

/** Reads a part of a sparse file, given the way to read its member's content. It is short where the tar is cut. */
export function readSparse(
  { size, runs }: SparseMap,
  read: ByteSource["read"],
  offset: number,
  length: number,
): Uint8Array {
  const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
  let [low, high] = [0, runs.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const run = runs[middle] as Run;
    if (run.start + run.length <= offset) low = middle + 1;
    else high = middle;
  }
  for (let run = runs[low]; run && run.start < offset + bytes.length; run = runs[++low]) {
    const [from, to] = [Math.max(offset, run.start), Math.min(offset + bytes.length, run.start + run.length)];
    const data = from < to ? read(run.stored + from - run.start, to - from) : new Uint8Array();
    bytes.set(data, from - offset);
    if (data.length < to - from) return bytes.subarray(0, from - offset + data.length);
  }
  return bytes;
}
