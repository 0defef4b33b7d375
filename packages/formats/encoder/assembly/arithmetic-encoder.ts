// The MQ encoder (Annex C), without branches on the data. It adds up the code as one long number, 32 bits at a time,
// and the bits are stuffed only when a code-block is finished. A decoder reads the same number from either form.
import { learn, stateOf } from "../../decoder/assembly/probabilities";

@unmanaged
export class Coder {
  /** The low end of the interval, C: 16 bits that line up with A, `pending` bits above them, and a carry. */
  low: u64;
  /** The size of the interval, A. */
  size: u32;
  pending: u32;
  /** The bytes of `WORDS` that are filled. */
  filled: usize;
}

/** The code of the block in hand, highest bit first. 15 planes of under 3 decisions a sample, at 15 bits, fit in it. */
const CAPACITY = 15 * 4096 * 6;
export const WORDS: usize = memory.data(CAPACITY, 16);
/** The latest words, each with its carry. */
const FRESH_WORDS: usize = memory.data(2 * CAPACITY, 16);

/** A starts at 0x8000, so the first of the 16 bits is always 0 and is not part of the code. */
const LEADING_BITS: u32 = 1;

export function startCoder(coder: Coder): void {
  coder.low = 0;
  coder.size = 0x8000;
  coder.pending = 0;
  coder.filled = 0;
}

/** Codes decisions. Each is a byte, with its context in the low seven bits and its value in the top one. */
export function encodeDecisions(coder: Coder, from: usize, to: usize): void {
  const filled = coder.filled;
  let low = coder.low;
  // In the upper half of 32 bits, its leading zeros are the shift that renormalises it.
  let size = u64(coder.size << 16);
  let pending = coder.pending;
  for (let at = from; at < to; at++) {
    const decision = i32(load<i8>(at));
    const context: usize = decision & 0x7f;
    const state = stateOf(context);
    const qe = u64(state << 16);
    const unlikely = decision ^ state;
    // The less probable symbol has the lower part of the interval, of size Qe, unless that is the larger (C.2.4).
    const takesLower = i64(size - 2 * qe) ^ i64(unlikely);
    const narrowed = u32(select<u64>(qe, size - qe, takesLower < 0));
    const shift = clz(narrowed);
    size = narrowed << shift;
    low = (low + ((qe >> 16) & ~(takesLower >> 63))) << u64(shift);
    learn(context, state, shift, unlikely < 0);
    pending += shift;
    if (pending >= 32) {
      pending -= 32;
      const word = low >> u64(16 + pending);
      low ^= word << u64(16 + pending);
      pushWord(coder, word);
    }
  }
  coder.low = low;
  coder.size = u32(size >> 16);
  coder.pending = pending;
  settleWords(filled, coder.filled);
}

/** Appends 32 bits. A carry above them is only noted, since a loop or a call here would cost the coder its registers. */
function pushWord(coder: Coder, word: u64): void {
  store<u64>(coder.filled * 2, word, FRESH_WORDS);
  coder.filled += 4;
}

/** Moves the words from an offset on into `WORDS`, and adds their carries to the words before them. */
function settleWords(from: usize, to: usize): void {
  let carry: u64 = 0;
  for (let at = to; at > from || (carry && at > 0); at -= 4) {
    const word = carry + (at > from ? load<u64>(at * 2 - 8, FRESH_WORDS) : u64(load<u32>(at - 4, WORDS)));
    store<u32>(at - 4, u32(word), WORDS);
    carry = word >> 32;
  }
}

/** The bits that have left the registers, which is what the decisions so far have cost. */
export function bitsSpent(coder: Coder): i32 {
  return i32(coder.filled) * 8 + coder.pending;
}

/** The last 16 bits of the interval's low end and its size, from which `bitsNeeded` works. */
export function intervalOf(coder: Coder): u32 {
  return (u32(coder.low) << 16) | coder.size;
}

/** Ends the code at the low end of the interval. */
export function flushCoder(coder: Coder): void {
  const rest = coder.low << u64(32 - coder.pending);
  pushWord(coder, rest >> 16);
  pushWord(coder, u64(u32(rest << 16)));
  pushWord(coder, 0);
  settleWords(coder.filled - 12, coder.filled);
}

/** The 32 bits of the flushed code from a position on. */
function bitsAt(position: u32): u32 {
  const pair = rotl<u64>(load<u64>((position >> 5) * 4, WORDS), 32);
  return u32((pair << u64(position & 31)) >> 32);
}

/**
 * How much of the flushed code decides all that was coded when `spent` and `interval` were noted. A decoder goes on
 * with ones, so the code must run to the first bit in which it is below the top of that interval.
 */
export function bitsNeeded(spent: i32, interval: u32): i32 {
  const before = min(spent, 16);
  const code = bitsAt(spent - before) >> (16 - before);
  const top = code - ((code - (interval >> 16)) & 0xffff) + (interval & 0xffff);
  return spent - 15 + clz(code ^ top) - LEADING_BITS;
}

/** Where the stuffing stands: the next bit of the code, and the next byte to write. */
let nextBit: u32 = 0;
let nextByte: usize = 0;

export function startBytes(to: usize): void {
  nextBit = 0;
  nextByte = to;
}

/**
 * Writes bytes until they hold `bits` of the flushed code, and gives the address after them. The byte after 0xFF
 * has seven bits, and always comes with it, since a packet's share of a code-block may not end in 0xFF (B.10.7).
 */
export function writeBytes(bits: u32): usize {
  let position = nextBit;
  let to = nextByte;
  while (position < bits) {
    const ahead = bitsAt(position + LEADING_BITS);
    store<u32>(to, bswap(ahead));
    if (position + 32 <= bits && ((~ahead - 0x01010101) & ahead & 0x80808080) === 0) {
      to += 4;
      position += 32;
    } else if (ahead >> 24 === 0xff) {
      store<u8>(to, (ahead >> 17) & 0x7f, 1);
      to += 2;
      position += 15;
    } else {
      to++;
      position += 8;
    }
  }
  nextBit = position;
  nextByte = to;
  return to;
}
