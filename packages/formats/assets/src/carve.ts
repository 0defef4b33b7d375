import { type ByteSource, hasText, isContentFault, sliceOf, sourceOf } from "@gridlens/core";
import { summarizeTexture } from "@gridlens/j2c";
import { Scanner, scanTables } from "./carve-scanner.ts";
import { type Format, HEAD_BYTES } from "./format.ts";
import { animation } from "./formats/animation.ts";
import { gesture } from "./formats/gesture.ts";
import { landmark } from "./formats/landmark.ts";
import { mesh } from "./formats/mesh.ts";
import { notecard } from "./formats/notecard.ts";
import { ogg, wav } from "./formats/sound.ts";
import { structured } from "./formats/structured.ts";
import { texture } from "./formats/texture.ts";
import { wearable } from "./formats/wearable.ts";

/** A payload that was found in unallocated space. */
export interface CarvedRange {
  offset: number;
  length: number;
  /** Whether its format told where it ends. If not, it runs to the next payload, less any zeros before that. */
  exact: boolean;
  /** It is one of a run of 600-byte texture heads, as texture.cache holds them. */
  head?: boolean;
}

interface Signature {
  text: string;
  format: Format<unknown>;
  /** Several times the largest that a grid takes. It bounds the work that a false start costs. */
  maxBytes: number;
  /** So short that it turns up by chance. Such a payload counts only if it parses to its end. */
  weak?: boolean;
  /** A closer look at the first bytes, which spares most false starts a parse. */
  isLikely?(bytes: Uint8Array, at: number): boolean;
}

const isPrintable = (byte: number | undefined): boolean => byte !== undefined && byte >= 0x20 && byte < 0x7f;

/**
 * Programs and tables are full of small numbers that start as an animation does. A real one goes on with the name of an
 * expression, six numbers, a count of joints, and the name of the first.
 */
function namesAJoint(bytes: Uint8Array, start: number): boolean {
  let at = start + 12;
  while (isPrintable(bytes[at]) && at < start + 256) at++;
  const count = at + 25;
  const isSmall = bytes[count] !== 0 && hasText(bytes, "\0\0\0", count + 1);
  return bytes[at] === 0 && isSmall && [4, 5, 6].every((place) => isPrintable(bytes[count + place]));
}

/** Noise has a gesture's version every 64 KB. A real one goes on with the digits of a key. */
function goesOnWithAKey(bytes: Uint8Array, start: number): boolean {
  const byte = bytes[start + 2] ?? 0;
  return byte >= 0x30 && byte <= 0x39;
}

const KiB = 1024;
const LARGE = 64 * 1024 * KiB;
const SIGNATURES: Signature[] = [
  { text: "\xff\x4f\xff\x51", format: texture, maxBytes: LARGE },
  { text: "\0\0\0\x0cjP  ", format: texture, maxBytes: LARGE },
  { text: "OggS", format: ogg, maxBytes: LARGE },
  { text: "RIFF", format: wav, maxBytes: LARGE },
  { text: "{\0\0\0", format: mesh, maxBytes: LARGE },
  { text: "<? L", format: mesh, maxBytes: LARGE },
  { text: "<? L", format: structured, maxBytes: 1024 * KiB },
  { text: "<? l", format: structured, maxBytes: 1024 * KiB },
  { text: "LLWearable version ", format: wearable, maxBytes: 128 * KiB },
  { text: "Linden text version ", format: notecard, maxBytes: 1024 * KiB },
  { text: "Landmark version ", format: landmark, maxBytes: 4 * KiB },
  { text: "\x01\0\0\0", format: animation, maxBytes: 1024 * KiB, weak: true, isLikely: namesAJoint },
  { text: "\0\0\x01\0", format: animation, maxBytes: 1024 * KiB, weak: true, isLikely: namesAJoint },
  { text: "2\n", format: gesture, maxBytes: 64 * KiB, weak: true, isLikely: goesOnWithAKey },
];

const CHUNK_BYTES = 1024 * KiB;
let tables: Uint8Array | undefined;
/** The part of a texture that texture.cache holds. */
const SLOT_BYTES = 600;
/** Unused slots between two heads of one run. */
const MAX_EMPTY_SLOTS = 16;
const CODESTREAM = "\xff\x4f\xff\x51";

/** A payload's start. Without a `length` it is there, but its end is not: it can have `maxBytes` at most. */
interface Start {
  offset: number;
  length: number | null;
  maxBytes: number;
  isTexture: boolean;
}

/** `undefined` where the content has a fault. */
function unlessFaulty<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!isContentFault(error)) throw error;
    return undefined;
  }
}

/** The most that a texture can have, by its head. That spares a search for its end through the rest of a disk. */
function textureBytes(source: ByteSource): number {
  const head = source.read(0, HEAD_BYTES);
  // In a run of heads, the length that one states could by chance lead to the end marker of another.
  if (hasText(head, CODESTREAM, SLOT_BYTES)) return SLOT_BYTES;
  const stated = unlessFaulty(() => summarizeTexture(sourceOf(head, source.size)).expectedBytes);
  if (!stated) return source.size;
  // Some encoders state too short a length. Packets hold no marker (A.1.1), so the next one is then the end marker.
  const rest = source.read(stated - 2, HEAD_BYTES);
  const marker = rest.findIndex((byte, at) => byte === 0xff && (rest[at + 1] ?? 0) > 0x8f);
  return marker > 0 && rest[marker + 1] === 0xd9 ? stated + marker : stated;
}

/** `null` for a false start. */
function measure(source: ByteSource, offset: number, { format, maxBytes: most, weak }: Signature): Start | null {
  const isTexture = format === texture;
  const maxBytes = isTexture ? Math.min(most, textureBytes(sliceOf(source, offset, most))) : most;
  const length = unlessFaulty(() => format.read(sliceOf(source, offset, maxBytes)).end);
  return length === undefined && weak ? null : { offset, length: length ?? null, maxBytes, isTexture };
}

/** The first payload that starts in the scanner's chunk, which holds the source from `base`, at or after `from`. */
function findInChunk(source: ByteSource, scanner: Scanner, base: number, from: number): Start | null {
  const { chunk } = scanner;
  const stop = Math.min(chunk.length, CHUNK_BYTES);
  for (let at = scanner.next(from - base, stop); at < stop; at = scanner.next(at + 1, stop)) {
    for (const signature of SIGNATURES) {
      if (!hasText(chunk, signature.text, at) || signature.isLikely?.(chunk, at) === false) continue;
      if (!signature.format.matches(chunk.subarray(at, at + HEAD_BYTES))) continue;
      const start = measure(source, base + at, signature);
      if (start) return start;
    }
  }
  return null;
}

function openEnded(source: ByteSource, offset: number, limit: number): CarvedRange {
  let end = limit;
  while (end > offset) {
    const start = Math.max(offset, end - CHUNK_BYTES);
    const last = source.read(start, end - start).findLastIndex((byte) => byte !== 0);
    end = start + last + 1;
    if (last >= 0) break;
  }
  return { offset, length: end - offset, exact: false };
}

/** Whether two textures start a whole number of slots apart, with only zeros after the first one's slot. */
function inOneRun(source: ByteSource, first: Start | null, second: Start | null): boolean {
  if (!first?.isTexture || !second?.isTexture) return false;
  const slots = (second.offset - first.offset) / SLOT_BYTES;
  if (!Number.isInteger(slots) || slots > 1 + MAX_EMPTY_SLOTS) return false;
  return openEnded(source, first.offset, second.offset).length <= SLOT_BYTES;
}

/** What is kept of a payload without an end, between the payloads before and after it. */
function unfinished(source: ByteSource, before: Start | null, start: Start, after: Start | null): CarvedRange {
  const { offset, maxBytes } = start;
  const limit = Math.min(offset + maxBytes, after?.offset ?? source.size);
  if (!inOneRun(source, before, start) && !inOneRun(source, start, after)) return openEnded(source, offset, limit);
  return { offset, length: Math.min(SLOT_BYTES, limit - offset), exact: false, head: true };
}

/**
 * Finds the assets in data that no index describes, by their signatures and at any alignment. With `pauses`, it also
 * gives an empty range after each megabyte, so that the caller can show progress where there is nothing to find.
 *
 * @example
 * for (const { offset, length } of carveAssets(sourceOf(bytes))) console.log(offset, length);
 */
export function* carveAssets(
  source: ByteSource,
  { pauses = false }: { pauses?: boolean } = {},
): Generator<CarvedRange> {
  tables ??= scanTables(SIGNATURES.map(({ text }) => text));
  const scanner = new Scanner(tables, Math.min(source.size, CHUNK_BYTES + HEAD_BYTES));
  let before: Start | null = null;
  let last: Start | null = null;
  let from = 0;
  for (let base = 0; base < source.size; base = from = Math.max(from, base + CHUNK_BYTES)) {
    scanner.load(source, base);
    for (
      let start = findInChunk(source, scanner, base, from);
      start;
      start = findInChunk(source, scanner, base, from)
    ) {
      const { offset, length } = start;
      if (last?.length === null) yield unfinished(source, before, last, start);
      before = last;
      last = start;
      if (length !== null) yield { offset, length, exact: true };
      // Past the signature: a JP2 file or a banner is followed by something that would match again.
      from = offset + (length ?? 32);
    }
    if (pauses) yield { offset: base, length: 0, exact: false };
  }
  if (last?.length === null) yield unfinished(source, before, last, null);
}
