// The bytes of one codeword segment, turned into plain bits before decoding starts. With the bit stuffing gone,
// the arithmetic decoder takes in 32 bits at a time and never looks for a marker.

/** The bytes that one packet gives to one codeword segment of a code-block. */
@unmanaged
export class Chunk {
  next: Chunk | null;
  start: usize;
  length: usize;
  passes: i32;
  /** Whether it goes on with the segment of the chunk before it. */
  continues: bool;
}

/** A code-block has at most 4,096 samples of 31 bits. No sound segment comes near this, and the rest is not read. */
const CAPACITY: usize = 1 << 16;
const WORDS: usize = memory.data(i32(CAPACITY) + 16, 16);

/** Holds the offset of a word of ones, which stands for everything past the end (C.3.4). */
const END: usize = memory.data(4, 4);

/** How many bits the loaded segment has. */
export let segmentBits: i32 = 0;

/** The 32 bits at a byte offset, the first of them highest. */
export function wordAt(offset: usize): u32 {
  return load<u32>(min(offset, load<usize>(END)), WORDS);
}

/** Adds one to the bits before a word. */
function carryInto(offset: usize): void {
  for (let at = offset; at > 0; at -= 4) {
    const word = load<u32>(at - 4, WORDS) + 1;
    store<u32>(at - 4, word, WORDS);
    if (word !== 0) return;
  }
}

/** Loads the segment that starts with `first`. The byte after 0xFF has seven bits, and above them may hold a carry. */
export function loadSegment(first: Chunk, raw: bool): void {
  let pending: u64 = 0;
  let count: u64 = 0;
  let to: usize = 0;
  let stuffed = false;
  for (let chunk: Chunk | null = first; chunk; chunk = chunk.next) {
    if (chunk !== first && !chunk.continues) break;
    const stop = chunk.start + chunk.length;
    for (let from = chunk.start; from < stop && to < CAPACITY; ) {
      const four = load<u32>(from);
      const hasFF = ((~four - 0x01010101) & four & 0x80808080) !== 0;
      if (!stuffed && !hasFF && from + 4 <= stop) {
        pending = (pending << 32) | u64((rotl(four, 8) & 0x00ff00ff) | (rotr(four, 8) & 0xff00ff00));
        count += 32;
        from += 4;
      } else {
        const byte = four & (raw && stuffed ? 0x7f : 0xff);
        const width: u64 = stuffed ? 7 : 8;
        pending = (pending << width) + u64(byte);
        count += width;
        from++;
        stuffed = byte === 0xff;
        if (pending >> count) carryInto(to);
        pending &= (1 << count) - 1;
      }
      if (count >= 32) {
        count -= 32;
        store<u32>(to, u32(pending >> count), WORDS);
        pending &= (1 << count) - 1;
        to += 4;
      }
    }
  }
  segmentBits = i32(to) * 8 + i32(count);
  store<u32>(to, u32(((pending + 1) << (32 - count)) - 1), WORDS);
  store<usize>(END, to + 4);
  store<u32>(to + 4, u32.MAX_VALUE, WORDS);
}

/** The address of the first marker (0xFF and a byte above 0x8F) that starts in a range, or its end. */
export function nextMarker(from: usize, to: usize): usize {
  for (let at = from; at < to; at += 16) {
    const isFF = i8x16.eq(v128.load(at), i8x16.splat(-1));
    const found = i8x16.bitmask(v128.and(isFF, i8x16.ge_u(v128.load(at, 1), i8x16.splat(i8(0x90)))));
    if (found) return min(to, at + ctz(found));
  }
  return to;
}
