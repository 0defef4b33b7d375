// Finds lost data in a JPEG file by following its Huffman codes (ITU-T T.81, annexes F and G). libjpeg warns of the same
// faults, but its warnings do not reliably reach a caller.
import { viewOf } from "@gridlens/core";
import { MARKER, segmentsOf } from "./jpeg-markers.ts";

/** For each 16 bits that may come next, 256 times the length of their code plus its symbol. 0 is no code. */
type HuffmanTable = Uint16Array;

interface Component {
  /** Its blocks in each unit of an interleaved scan. */
  across: number;
  down: number;
  /** In a progressive file, two words for each block that say which of its coefficients are no longer zero. */
  nonzero?: Int32Array;
}

interface Frame {
  width: number;
  height: number;
  isProgressive: boolean;
  components: Map<number, Component>;
}

function readTables(content: Uint8Array, tables: Map<number, HuffmanTable>): void {
  for (let at = 0; at + 17 <= content.length; ) {
    const [table, counts] = [new Uint16Array(65_536), content.subarray(at + 1, at + 17)];
    tables.set(content[at] ?? 0, table);
    at += 17;
    let code = 0;
    for (const [index, count] of counts.entries()) {
      for (let each = 0; each < count; each++, code += 0x8000 >> index) {
        table.fill(256 * (index + 1) + (content[at++] ?? 0), code, code + (0x8000 >> index));
      }
    }
  }
}

function readFrame(content: Uint8Array, isProgressive: boolean): Frame {
  const components = new Map<number, Component>();
  for (let at = 6; at + 3 <= content.length; at += 3) {
    const sampling = content[at + 1] ?? 0;
    components.set(content[at] ?? 0, { across: sampling >> 4 || 1, down: sampling & 15 || 1 });
  }
  return { width: viewOf(content).getUint16(3), height: viewOf(content).getUint16(1), isProgressive, components };
}

/** The bits of a scan, up to its next marker. */
class ScanBits {
  isDamaged = false;
  readonly #bytes: Uint8Array;
  #at: number;
  #buffer = 0;
  #count = 0;

  constructor(bytes: Uint8Array, at: number) {
    this.#bytes = bytes;
    this.#at = at;
  }

  take(length: number): number {
    const value = this.#peek() >> (16 - length);
    this.#count -= length;
    if (this.#count < 0) this.isDamaged = true;
    return value;
  }

  symbol(table: HuffmanTable): number {
    const entry = table[this.#peek()] ?? 0;
    if (entry === 0) this.isDamaged = true;
    this.take(entry >> 8);
    return entry & 255;
  }

  /** Goes past the restart marker of this number, which must be the next marker. */
  restart(number: number): void {
    const bytes = this.#bytes;
    while (this.#at < bytes.length && (bytes[this.#at] !== 0xff || (bytes[this.#at + 1] ?? 0) % 0xff === 0)) this.#at++;
    if (bytes[this.#at + 1] !== MARKER.firstRestart + (number % 8)) this.isDamaged = true;
    this.#at += 2;
    this.#count = 0;
  }

  /** The next 16 bits, with zeros for those past a marker. */
  #peek(): number {
    while (this.#count < 16) {
      const byte = this.#bytes[this.#at];
      if (byte === undefined || (byte === 0xff && this.#bytes[this.#at + 1] !== 0))
        return (this.#buffer << (16 - this.#count)) & 0xffff;
      this.#at += byte === 0xff ? 2 : 1;
      this.#buffer = (this.#buffer << 8) | byte;
      this.#count += 8;
    }
    return (this.#buffer >> (this.#count - 16)) & 0xffff;
  }
}

/** The coefficients that a scan has of each block, and how many blocks from here on have no more of them. */
interface Band {
  first: number;
  last: number;
  emptyBlocks: number;
}

/** Passes the first bits of a block's AC coefficients. `nonzero` is missing in a file that is not progressive. */
function passFirst(
  bits: ScanBits,
  table: HuffmanTable,
  band: Band,
  nonzero: Int32Array | undefined,
  block: number,
): void {
  for (let k = band.first; band.emptyBlocks === 0 && k <= band.last; k++) {
    const symbol = bits.symbol(table);
    const [zeros, size] = [symbol >> 4, symbol & 15];
    if (size === 0 && zeros < 15) band.emptyBlocks = nonzero ? (1 << zeros) + bits.take(zeros) : 1;
    k += zeros;
    bits.take(size);
    if (nonzero && size > 0 && k < 64) nonzero[2 * block + (k >> 5)] = (nonzero[2 * block + (k >> 5)] ?? 0) | (1 << k);
  }
  if (band.emptyBlocks > 0) band.emptyBlocks--;
}

/** Passes one more bit of each: those that are not zero get a bit of their own, and runs count only the others. */
function passRefinement(bits: ScanBits, table: HuffmanTable, band: Band, nonzero: Int32Array, block: number): void {
  let k = band.first;
  const passZeros = (count: number): void => {
    for (let left = count; k <= band.last; k++) {
      if ((nonzero[2 * block + (k >> 5)] ?? 0) & (1 << k)) bits.take(1);
      else if (left-- === 0) return;
    }
  };
  for (; band.emptyBlocks === 0 && k <= band.last; k++) {
    const symbol = bits.symbol(table);
    const [zeros, size] = [symbol >> 4, symbol & 15];
    if (size === 0 && zeros < 15) {
      band.emptyBlocks = (1 << zeros) + bits.take(zeros);
      break;
    }
    if (size > 1) bits.isDamaged = true;
    if (size > 0) bits.take(1);
    passZeros(zeros);
    if (size > 0 && k < 64) nonzero[2 * block + (k >> 5)] = (nonzero[2 * block + (k >> 5)] ?? 0) | (1 << k);
  }
  if (band.emptyBlocks === 0) return;
  passZeros(64);
  band.emptyBlocks--;
}

function isScanDamaged(
  header: Uint8Array,
  bits: ScanBits,
  frame: Frame,
  tables: Map<number, HuffmanTable>,
  interval: number,
): boolean {
  const count = header[0] ?? 0;
  const [first = 0, last = 63, approximation = 0] = frame.isProgressive ? header.subarray(1 + 2 * count) : [];
  const [isRefinement, band] = [
    approximation > 15,
    { first: Math.max(1, first), last: Math.min(63, last), emptyBlocks: 0 },
  ];
  const parts = Array.from({ length: Math.min(count, 4) }, (_, index) => {
    const choice = header[2 + 2 * index] ?? 0;
    const component = frame.components.get(header[1 + 2 * index] ?? 0) ?? { across: 1, down: 1 };
    return { component, dc: tables.get(choice >> 4), ac: tables.get(16 + (choice & 15)) };
  });
  // A video frame may leave its tables out, and rely on the usual ones.
  if (parts.some(({ dc, ac }) => (first === 0 && !isRefinement && !dc) || (last > 0 && !ac))) return false;

  // A scan of one component goes block by block. One of several goes by units that have some blocks of each.
  const only = count === 1 ? parts[0]?.component : undefined;
  const unitsAlong = (length: number, side: "across" | "down"): number =>
    Math.ceil(
      (length * (only?.[side] ?? 1)) / (8 * Math.max(1, ...[...frame.components.values()].map((each) => each[side]))),
    );
  const units = unitsAlong(frame.width, "across") * unitsAlong(frame.height, "down");
  if (only && frame.isProgressive) only.nonzero ??= new Int32Array(2 * units);
  for (let unit = 0; unit < units && !bits.isDamaged; unit++) {
    if (interval > 0 && unit > 0 && unit % interval === 0) {
      bits.restart(unit / interval - 1);
      band.emptyBlocks = 0;
    }
    for (const { component, dc, ac } of parts) {
      for (let left = only ? 1 : component.across * component.down; left > 0; left--) {
        if (first === 0) bits.take(isRefinement || !dc ? 1 : bits.symbol(dc) & 15);
        if (last === 0 || !ac) continue;
        if (isRefinement && component.nonzero) passRefinement(bits, ac, band, component.nonzero, unit);
        else passFirst(bits, ac, band, component.nonzero, unit);
      }
    }
  }
  return bits.isDamaged;
}

/** No encoder writes more scans, and each may take a pass over the whole picture. */
const MAX_SCANS = 100;

/** Whether a scan runs out of data before its picture is whole, or has a code or a restart marker that cannot be. */
export function hasDamagedScan(bytes: Uint8Array): boolean {
  const tables = new Map<number, HuffmanTable>();
  let frame: Frame | undefined;
  let [interval, scans] = [0, 0];
  for (const { marker, content, end } of segmentsOf(bytes)) {
    if (marker === MARKER.tables) readTables(content, tables);
    if (marker === MARKER.restartInterval && content.length >= 2) interval = viewOf(content).getUint16(0);
    if (marker >= MARKER.baseline && marker <= MARKER.progressive && content.length >= 6)
      frame ??= readFrame(content, marker === MARKER.progressive);
    if (marker !== MARKER.scan || !frame) continue;
    if (++scans > MAX_SCANS || isScanDamaged(content, new ScanBits(bytes, end), frame, tables, interval)) return true;
  }
  return false;
}
