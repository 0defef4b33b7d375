// Whether a block of a mesh has arrived. A viewer fills with zeros what it has not fetched.
import { type ByteSource, LIMITS, viewOf } from "@gridlens/core";
import { Inflate } from "fflate/browser";

/** A viewer first stores this much of the asset behind its preamble, wherever in a block that ends. */
const FIRST_FETCH_END = 4096 + 12;
/** Deflate shrinks data at most 1,032 times, so this bounds what one step unpacks to. */
export const STEP_BYTES = 8192;
const GAP_BYTES = 64;
const ADLER_BASE = 65_521;

/** RFC 1950, 2.2: the method is deflate, and the two bytes are a multiple of 31. */
function startsAsZlib([method = 0, flags = 0]: Uint8Array): boolean {
  return (method & 15) === 8 && (method * 256 + flags) % 31 === 0;
}

function hasGap(block: Uint8Array): boolean {
  for (let at = 0; at + GAP_BYTES <= block.length; at += GAP_BYTES) {
    if (block[at] === 0 && block.subarray(at, at + GAP_BYTES).every((byte) => byte === 0)) return true;
  }
  return block.at(-1) === 0;
}

/** Up to this, a block is unpacked at once where Node's own zlib is at hand, which is several times faster. */
const NATIVE_BYTES = 16 << 20;

/** `null` in a browser, and for a block that unpacks to more than `NATIVE_BYTES`. */
function inflatesNatively(block: Uint8Array): boolean | null {
  try {
    const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
    return zlib ? zlib.inflateSync(block, { maxOutputLength: NATIVE_BYTES, chunkSize: 1 << 16 }).length > 0 : null;
  } catch (error) {
    return error instanceof RangeError ? null : false;
  }
}

/** Zeros can be valid deflate data, and fflate does not look at the checksum, so that is compared here. */
function inflates(block: Uint8Array): boolean {
  let [low, high, length] = [1, 0, 0];
  const stream = new Inflate((bytes) => {
    for (let at = 0; at < bytes.length; ) {
      // The most bytes that keep both sums within 31 bits.
      for (const end = Math.min(bytes.length, at + 3800); at < end; at++) {
        low += bytes[at] as number;
        high += low;
      }
      low %= ADLER_BASE;
      high %= ADLER_BASE;
    }
    length += bytes.length;
  });
  try {
    for (let at = 2; at < block.length; at += STEP_BYTES) {
      if (length > LIMITS.fileBytes) return false;
      stream.push(block.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= block.length);
    }
  } catch {
    return false;
  }
  // A viewer accepts padding after the stream, so the checksum need not come last.
  const view = viewOf(block);
  for (let at = block.length - 4; at >= 2; at--) if (view.getUint32(at) === high * 65_536 + low) return length > 0;
  return false;
}

/**
 * A block is present when it inflates. Only those that can be incomplete are put to that test, since inflating every
 * mesh would make listing a cache many times slower: blocks of the first fetch, unflagged ones, and those with zeros.
 */
export function isBlockPresent(source: ByteSource, offset: number, bytes: number, flagged: boolean): boolean {
  if (offset + bytes > source.size || bytes > LIMITS.fileBytes) return false;
  const opening = source.read(offset, 2);
  if (opening.length === 2 && !startsAsZlib(opening)) return false;
  const block = source.read(offset, bytes);
  // The rest exists, but this source shows only its head.
  if (block.length < bytes) return flagged;
  return (flagged && offset >= FIRST_FETCH_END && !hasGap(block)) || (inflatesNatively(block) ?? inflates(block));
}
