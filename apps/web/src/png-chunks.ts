// The chunks of a PNG file (ISO/IEC 15948, 5.3), for moving metadata without touching the pixels.
import { decodeLatin1, viewOf } from "@gridlens/core";
import CRC32 from "crc-32";

export interface Chunk {
  type: string;
  content: Uint8Array;
  /** With its length, type and checksum. */
  whole: Uint8Array;
}

const SIGNATURE_BYTES = 8;
const FRAME_BYTES = 12;
/** Where the header chunk ends. */
const HEADER_END = 33;

export function chunksOf(png: Uint8Array): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE_BYTES; at + FRAME_BYTES <= png.length; ) {
    const whole = png.subarray(at, at + FRAME_BYTES + viewOf(png).getUint32(at));
    chunks.push({ type: decodeLatin1(whole.subarray(4, 8)), content: whole.subarray(8, -4), whole });
    at += whole.length;
  }
  return chunks;
}

/** A chunk whose content is ASCII. */
export function textChunk(type: string, text: string): Chunk {
  const whole = new TextEncoder().encode(`\0\0\0\0${type}${text}\0\0\0\0`);
  viewOf(whole).setUint32(0, whole.length - FRAME_BYTES);
  viewOf(whole).setInt32(whole.length - 4, CRC32.buf(whole.subarray(4, -4)));
  return { type, content: whole.subarray(8, -4), whole };
}

/** The same picture, with more chunks after its header. */
export function withChunks(png: Uint8Array, chunks: Chunk[]): Uint8Array {
  const added = chunks.flatMap(({ whole }) => [...whole]);
  const joined = new Uint8Array(png.length + added.length);
  joined.set(png.subarray(0, HEADER_END));
  joined.set(added, HEADER_END);
  joined.set(png.subarray(HEADER_END), HEADER_END + added.length);
  return joined;
}
