// A zlib stream (RFC 1950, 1951) for filtered rows of decoded wavelets. They hardly ever repeat, so nearly all that can
// be saved is saved by one Huffman code and by runs. zlib's quickest way to do that takes as long as the decoding.
import { viewOf } from "@gridlens/core";

const END_OF_BLOCK = 256;
const SYMBOLS = 286;
/** Two codes and the seven bits that may be waiting fit into 32. */
const LONGEST_CODE = 12;
/** A run repeats the four bytes before it, and is a whole number of them. */
const WORD = 4;
const LONGEST_RUN = 256;
/** The code is made from one stretch in so many. An odd number does not fall in step with the rows. */
const SAMPLED_ONE_IN = 7;
const STRETCH = 512;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
/** Of the distances 1 to 4. Only the last is used, but some readers refuse a code with one symbol. */
const DISTANCE_CODE_LENGTHS = [0, 0, 1, 1];
const ADLER_MODULUS = 65_521;
/** So many bytes keep Adler's sums within 31 bits. */
const PIECE = 3840;

/** The bytes from `at` that repeat the word before them. Fewer than two words count as none. */
function runAt(source: DataView, at: number, end: number, word: number): number {
  const last = Math.min(end, at + LONGEST_RUN);
  let next = at;
  while (next < last && source.getInt32(next, true) === word) next += WORD;
  return next - at > WORD ? next - at : 0;
}

const extraBitsOf = (run: number): number => Math.max(0, 29 - Math.clz32(run - 3));
const symbolOf = (run: number): number => END_OF_BLOCK + 1 + 4 * extraBitsOf(run) + ((run - 3) >> extraBitsOf(run));

function countSymbols(source: DataView, end: number): Int32Array {
  const counts = new Int32Array(SYMBOLS);
  const count = (symbol: number): void => {
    counts[symbol] = (counts[symbol] ?? 0) + 1;
  };
  for (let start = WORD; start < end; start += SAMPLED_ONE_IN * STRETCH) {
    for (let at = start, last = Math.min(end, start + STRETCH); at < last; ) {
      const word = source.getInt32(at, true);
      const run = word === source.getInt32(at - WORD, true) ? runAt(source, at, end, word) : 0;
      if (run > 0) count(symbolOf(run));
      else for (let shift = 0; shift < 32; shift += 8) count((word >>> shift) & 0xff);
      at += run || WORD;
    }
  }
  return counts;
}

/** Huffman's lengths for rising weights. The sums rise too, so the lightest node is at the front of one of two queues. */
function depthsOf(rising: Float64Array): Uint8Array {
  const nodes = 2 * SYMBOLS - 1;
  const [weights, parents, depths] = [new Float64Array(nodes), new Uint16Array(nodes), new Uint8Array(nodes)];
  weights.set(rising);
  for (let node = SYMBOLS, leaf = 0, sum = SYMBOLS; node < nodes; node++) {
    for (let children = 0; children < 2; children++) {
      const isLeaf = leaf < SYMBOLS && (sum === node || (weights[leaf] ?? 0) <= (weights[sum] ?? 0));
      const child = isLeaf ? leaf++ : sum++;
      weights[node] = (weights[node] ?? 0) + (weights[child] ?? 0);
      parents[child] = node;
    }
  }
  for (let node = nodes - 2; node >= 0; node--) depths[node] = (depths[parents[node] ?? 0] ?? 0) + 1;
  return depths.subarray(0, SYMBOLS);
}

/** Every symbol gets a code, since the counts are of a sample. Rare ones count for more until no code is too long. */
function codeLengths(counts: Int32Array): Uint8Array {
  const ranked = Float64Array.from(counts)
    .map((count, symbol) => count * SYMBOLS + symbol)
    .sort();
  const total = counts.reduce((sum, count) => sum + count, 1);
  for (let least = total / 2 ** LONGEST_CODE; ; least *= 1.5) {
    const depths = depthsOf(ranked.map((rank) => Math.max(least, Math.floor(rank / SYMBOLS))));
    if (depths.some((depth) => depth > LONGEST_CODE)) continue;
    const lengths = new Uint8Array(SYMBOLS);
    for (let place = 0; place < SYMBOLS; place++) lengths[(ranked[place] ?? 0) % SYMBOLS] = depths[place] ?? 0;
    return lengths;
  }
}

function reversed(code: number, length: number): number {
  let bits = 0;
  for (let bit = 0; bit < length; bit++) bits = (bits << 1) | ((code >> bit) & 1);
  return bits;
}

/** For each symbol, its bits as they are written, times 16, plus their number. */
function codesOf(lengths: Uint8Array): Int32Array {
  const codes = new Int32Array(SYMBOLS);
  for (let length = 1, code = 0; length <= LONGEST_CODE; length++, code <<= 1) {
    for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1))
      codes[symbol] = (reversed(code++, length) << 4) | length;
  }
  return codes;
}

class BitWriter {
  /** The whole bytes written. */
  size = 0;
  readonly #target: DataView;
  #bits = 0;
  #count = 0;

  constructor(target: DataView) {
    this.#target = target;
  }

  put(bits: number, count: number): void {
    const all = this.#bits | (bits << this.#count);
    const total = this.#count + count;
    this.#target.setInt32(this.size, all, true);
    this.size += total >> 3;
    this.#bits = all >> (total & 24);
    this.#count = total & 7;
  }

  putCode(code: number): void {
    this.put(code >> 4, code & 15);
  }

  fillByte(): void {
    this.put(0, -this.#count & 7);
  }

  /** Writes words as literals until one is the first of two that repeat the word before. Gives where it stopped. */
  putLiterals(source: DataView, start: number, end: number, codes: Int32Array): number {
    // This is `put`, with its state in registers.
    const target = this.#target;
    let size = this.size;
    let bits = this.#bits;
    let count = this.#count;
    let at = start;
    for (let before = start > 0 ? source.getInt32(at - WORD, true) : ~source.getInt32(0, true); at < end; at += WORD) {
      const word = source.getInt32(at, true);
      if (word === before && at + WORD < end && source.getInt32(at + WORD, true) === word) break;
      before = word;
      const first = codes[word & 0xff] as number;
      const second = codes[(word >> 8) & 0xff] as number;
      const third = codes[(word >> 16) & 0xff] as number;
      const fourth = codes[word >>> 24] as number;
      bits |= ((first >> 4) | ((second >> 4) << (first & 15))) << count;
      count = (count + (first & 15) + (second & 15)) | 0;
      target.setInt32(size, bits, true);
      size = (size + (count >> 3)) | 0;
      bits >>= count & 24;
      count &= 7;
      bits |= ((third >> 4) | ((fourth >> 4) << (third & 15))) << count;
      count = (count + (third & 15) + (fourth & 15)) | 0;
      target.setInt32(size, bits, true);
      size = (size + (count >> 3)) | 0;
      bits >>= count & 24;
      count &= 7;
    }
    this.size = size;
    this.#bits = bits;
    this.#count = count;
    return at;
  }
}

/** The zlib header, and that of the one block. Each code length is spelt in four bits. */
function putHeader(writer: BitWriter, lengths: Uint8Array): void {
  writer.put(0x0178, 16);
  writer.put(0b101, 3);
  writer.put(SYMBOLS - 257, 5);
  writer.put(DISTANCE_CODE_LENGTHS.length - 1, 5);
  writer.put(CODE_LENGTH_ORDER.length - 4, 4);
  for (const symbol of CODE_LENGTH_ORDER) writer.put(symbol < 16 ? 4 : 0, 3);
  for (const length of [...lengths, ...DISTANCE_CODE_LENGTHS]) writer.put(reversed(length, 4), 4);
}

/** Adler-32 after one more piece. A product adds up two bytes of a word at once, each with its weight. */
function addToChecksum(checksum: number, source: DataView, start: number, end: number): number {
  let low = checksum & 0xffff;
  let high = checksum >>> 16;
  let at = start;
  for (; at + WORD <= end; at += WORD) {
    const word = source.getInt32(at, true);
    const even = word & 0x00ff00ff;
    const odd = (word >> 8) & 0x00ff00ff;
    high = (high + (low << 2) + ((Math.imul(even, 0x40002) + Math.imul(odd, 0x30001)) >>> 16)) | 0;
    low = (low + (Math.imul(even + odd, 0x10001) >>> 16)) | 0;
  }
  for (; at < end; at++) {
    low += source.getUint8(at);
    high += low;
  }
  return ((high % ADLER_MODULUS) << 16) | (low % ADLER_MODULUS);
}

/** Compresses `rows`. The result is the start of a buffer of its own. */
export function deflateRows(rows: Uint8Array): Uint8Array {
  const source = viewOf(rows);
  const wordsEnd = rows.length - (rows.length % WORD);
  const lengths = codeLengths(countSymbols(source, wordsEnd));
  const codes = codesOf(lengths);
  // Pages that are never written to take no memory.
  const packed = new Uint8Array(Math.ceil((rows.length * LONGEST_CODE) / 8) + 256);
  const writer = new BitWriter(viewOf(packed));
  putHeader(writer, lengths);
  let checksum = 1;
  for (let start = 0; start < rows.length; start += PIECE) {
    checksum = addToChecksum(checksum, source, start, Math.min(rows.length, start + PIECE));
    for (let at = start, end = Math.min(wordsEnd, start + PIECE); at < end; ) {
      at = writer.putLiterals(source, at, end, codes);
      if (at === end) break;
      const run = runAt(source, at, end, source.getInt32(at, true));
      const extraBits = extraBitsOf(run);
      writer.putCode(codes[symbolOf(run)] ?? 0);
      // The rest of the length, and then the one bit of the distance.
      writer.put(((run - 3) & ((1 << extraBits) - 1)) | (1 << extraBits), extraBits + 1);
      at += run;
    }
  }
  for (const symbol of [...rows.subarray(wordsEnd), END_OF_BLOCK]) writer.putCode(codes[symbol] ?? 0);
  writer.fillByte();
  viewOf(packed).setInt32(writer.size, checksum);
  return packed.subarray(0, writer.size + 4);
}
