// Makes a PNG file fit for fast-png, so that it reads what libpng reads.
import { viewOf } from "@gridlens/core";
import CRC32 from "crc-32";
import { type Chunk, chunksOf, textChunk } from "../../../src/png-chunks.ts";

const END = textChunk("IEND", "");
const ZLIB_HEADER = Uint8Array.of(0x78, 0x01);
const STORED_BYTES = 65_535;

function joined(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/** The chunks before the end marker, without an optional one that is damaged. */
function soundChunks(file: Uint8Array): Chunk[] {
  const all = chunksOf(file);
  const end = all.findIndex(({ type }) => type === "IEND");
  return all.slice(0, end < 0 ? undefined : end).filter(({ type, whole }) => {
    if (CRC32.buf(whole.subarray(4, -4)) === viewOf(whole).getInt32(whole.length - 4)) return true;
    // A chunk is optional if its name starts with a small letter.
    if (/^[A-Z]/.test(type)) throw new Error(`its ${type} chunk has a wrong checksum`);
    return false;
  });
}

/**
 * The browser unpacks the data, which comes back as the parts of a zlib stream without compression. fast-png's own
 * inflater loses bytes in silence after 128 KB without a repeat, and quick encoders write that, as gridlens's does.
 */
async function unpacked(data: Chunk[], maxBytes: number): Promise<Uint8Array[]> {
  const packed = new Blob([joined(data.map(({ content }) => content))]);
  const reader = packed.stream().pipeThrough<Uint8Array>(new DecompressionStream("deflate")).getReader();
  const parts: Uint8Array[] = [ZLIB_HEADER];
  const addBlock = (bytes: Uint8Array, isLast: boolean): void => {
    const { length } = bytes;
    parts.push(Uint8Array.of(Number(isLast), length, length >> 8, ~length, ~length >> 8), bytes);
  };
  for (let [part, total] = [await reader.read(), 0]; !part.done; part = await reader.read()) {
    for (let at = 0; at < part.value.length; at += STORED_BYTES)
      addBlock(part.value.subarray(at, at + STORED_BYTES), false);
    total += part.value.length;
    if (total > maxBytes) await reader.cancel();
  }
  addBlock(new Uint8Array(), true);
  // The stream ends with a checksum, which fast-png does not read.
  return [...parts, new Uint8Array(4)];
}

/** `maxBytes` is the most that the picture's rows can take. With `null`, its data stays as it is packed. */
export async function forDecoder(file: Uint8Array, maxBytes: number | null): Promise<Uint8Array> {
  const chunks = soundChunks(file);
  const data = chunks.filter(({ type }) => type === "IDAT");
  // A browser refuses stray bytes after the data, which fast-png and libpng pass over.
  const parts = maxBytes === null ? null : await unpacked(data, maxBytes).catch(() => null);
  const wholes = (list: Chunk[]): Uint8Array[] => list.map(({ whole }) => whole);
  if (!parts) return joined([file.subarray(0, 8), ...wholes([...chunks, END])]);
  const start = textChunk("IDAT", "").whole.slice(0, 8);
  viewOf(start).setUint32(
    0,
    parts.reduce((sum, { length }) => sum + length, 0),
  );
  const others = wholes(chunks.filter(({ type }) => type !== "IDAT"));
  return joined([file.subarray(0, 8), ...others, start, ...parts, new Uint8Array(4), END.whole]);
}
