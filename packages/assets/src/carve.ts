import { type ByteSource, hasText, isContentFault, sliceOf } from "@gridlens/core";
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
}

interface Signature {
  text: string;
  format: Format<unknown>;
  /** Several times the largest that a grid takes. It bounds the work that a false start costs. */
  maxBytes: number;
  /** So short that it turns up by chance. Such a payload counts only if it parses to its end. */
  weak?: boolean;
}

const KiB = 1024;
const UNBOUNDED = Number.POSITIVE_INFINITY;
const SIGNATURES: Signature[] = [
  { text: "\xff\x4f\xff\x51", format: texture, maxBytes: UNBOUNDED },
  { text: "\0\0\0\x0cjP  ", format: texture, maxBytes: UNBOUNDED },
  { text: "OggS", format: ogg, maxBytes: UNBOUNDED },
  { text: "RIFF", format: wav, maxBytes: UNBOUNDED },
  { text: "{\0\0\0", format: mesh, maxBytes: UNBOUNDED },
  { text: "<? L", format: mesh, maxBytes: UNBOUNDED },
  { text: "<? L", format: structured, maxBytes: 1024 * KiB },
  { text: "<? l", format: structured, maxBytes: 1024 * KiB },
  { text: "LLWearable version ", format: wearable, maxBytes: 128 * KiB },
  { text: "Linden text version ", format: notecard, maxBytes: 1024 * KiB },
  { text: "Landmark version ", format: landmark, maxBytes: 4 * KiB },
  { text: "\x01\0\0\0", format: animation, maxBytes: 1024 * KiB, weak: true },
  { text: "\0\0\x01\0", format: animation, maxBytes: 1024 * KiB, weak: true },
  { text: "2\n", format: gesture, maxBytes: 64 * KiB, weak: true },
];

const CHUNK_BYTES = 1024 * KiB;
/** Marks the pairs of bytes that start a signature. Zeros fill most of a VFS, so those are looked for from further in. */
const STARTS = new Uint8Array(65_536);
const LEADS = SIGNATURES.map(({ text }) => text.search(/[^\0]/));
const MAX_LEAD = Math.max(...LEADS);
for (const [i, { text }] of SIGNATURES.entries()) {
  const lead = LEADS[i] ?? 0;
  STARTS[(text.charCodeAt(lead) << 8) | text.charCodeAt(lead + 1)] = 1;
}

/** The payload's length, `null` if it is there but its end is not, or `undefined` if it is a false start. */
function measure(source: ByteSource, offset: number, { format, maxBytes, weak }: Signature): number | null | undefined {
  try {
    return format.read(sliceOf(source, offset, maxBytes)).end;
  } catch (error) {
    if (!isContentFault(error)) throw error;
    return weak ? undefined : null;
  }
}

/** The first payload that starts in `chunk`, which holds the source from `base`, at or after `from`. */
function findInChunk(
  source: ByteSource,
  chunk: Uint8Array,
  base: number,
  from: number,
): [number, number | null] | null {
  const stop = Math.min(chunk.length - 1, CHUNK_BYTES + MAX_LEAD);
  for (let at = from - base; at < stop; at++) {
    if (STARTS[((chunk[at] as number) << 8) | (chunk[at + 1] as number)] === 0) continue;
    for (const [i, signature] of SIGNATURES.entries()) {
      const start = at - (LEADS[i] ?? 0);
      if (base + start < from || !hasText(chunk, signature.text, start)) continue;
      if (!signature.format.matches(chunk.subarray(start, start + HEAD_BYTES))) continue;
      const length = measure(source, base + start, signature);
      if (length !== undefined) return [base + start, length];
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

/** Finds the assets in data that no index describes, by their signatures and at any alignment. */
export function* carveAssets(source: ByteSource): Generator<CarvedRange> {
  let unfinished: number | null = null;
  let from = 0;
  for (let base = 0; base < source.size; base = from = Math.max(from, base + CHUNK_BYTES)) {
    const chunk = source.read(base, CHUNK_BYTES + MAX_LEAD + HEAD_BYTES);
    for (let found = findInChunk(source, chunk, base, from); found; found = findInChunk(source, chunk, base, from)) {
      const [offset, length] = found;
      if (unfinished !== null) yield openEnded(source, unfinished, offset);
      unfinished = length === null ? offset : null;
      if (length !== null) yield { offset, length, exact: true };
      // Past the signature: a JP2 file or a banner is followed by something that would match again.
      from = offset + (length ?? 32);
    }
  }
  if (unfinished !== null) yield openEnded(source, unfinished, source.size);
}
