// BITMAPFILEHEADER, then BITMAPCOREHEADER or BITMAPINFOHEADER and its later versions. Numbers are little-endian.
import { ByteReader, GridlensError, hasText } from "@gridlens/core";
import { checkSize } from "./image.ts";

export const COMPRESSION = { none: 0, rle8: 1, rle4: 2, bitFields: 3, alphaBitFields: 6 } as const;

const FILE_HEADER_SIZE = 14;
const CORE_SIZE = 12;
/** The size of BITMAPINFOHEADER. */
export const INFO_SIZE = 40;
/** The size of BITMAPV4HEADER. */
export const V4_SIZE = 108;
const HEADER_SIZES = [CORE_SIZE, INFO_SIZE, 52, 56, 64, V4_SIZE, 124];
const DEPTHS: Record<number, number[]> = {
  [COMPRESSION.none]: [1, 2, 4, 8, 16, 24, 32],
  [COMPRESSION.rle8]: [8],
  [COMPRESSION.rle4]: [4],
  [COMPRESSION.bitFields]: [16, 32],
  [COMPRESSION.alphaBitFields]: [16, 32],
};

export interface BmpHeader {
  headerSize: number;
  width: number;
  height: number;
  topToBottom: boolean;
  depth: number;
  compression: number;
  /** The bits of red, green, blue and, where there may be any, alpha. */
  masks: number[];
  /** Entries are blue, green, red and, except in the core header, an unused byte. */
  palette: { offset: number; entries: number; entrySize: number };
  pixelOffset: number;
  /** How many colours the header says that its table has, at any depth. */
  colors: number;
}

export function isBmp(bytes: Uint8Array): boolean {
  return hasText(bytes, "BM") && HEADER_SIZES.includes(bytes[FILE_HEADER_SIZE] ?? 0);
}

function readMasks(reader: ByteReader, headerSize: number, compression: number, depth: number): number[] {
  const fields = compression >= COMPRESSION.bitFields;
  const usual = depth === 16 ? [0x7c00, 0x03e0, 0x001f] : [0xff0000, 0xff00, 0xff];
  const masks = fields ? [reader.u32(), reader.u32(), reader.u32()] : usual;
  const declared = fields && (headerSize >= 56 || compression === COMPRESSION.alphaBitFields) ? reader.u32() : 0;
  // Photoshop, among others, keeps alpha in the spare byte without a mask for it.
  const spare = depth === 32 ? ~masks.reduce((used, mask) => used | mask) >>> 0 : 0;
  const alpha = declared || (spare === 0xff000000 || spare === 0xff ? spare : 0);
  return alpha === 0 ? masks : [...masks, alpha];
}

export function readBmpHeader(bytes: Uint8Array): BmpHeader {
  if (!isBmp(bytes)) throw new GridlensError("wrong-format", "this is not a BMP image");
  const reader = new ByteReader(bytes, "BMP image");
  reader.skip(10);
  const pixelOffset = reader.u32();
  const headerSize = reader.u32();
  const core = headerSize === CORE_SIZE;
  const width = core ? reader.u16() : reader.i32();
  const height = core ? reader.u16() : reader.i32();
  checkSize(width, Math.abs(height), FILE_HEADER_SIZE + 4);
  reader.skip(2); // planes
  const depth = reader.u16();
  const compression = core ? COMPRESSION.none : reader.u32();
  if (!DEPTHS[compression]?.includes(depth)) {
    throw new GridlensError(
      "unsupported",
      `it has ${depth} bits a pixel with compression ${compression}; save it as PNG`,
    );
  }
  if (!core) reader.skip(12); // data size and resolution
  const colors = core ? 0 : reader.u32();
  if (!core) reader.skip(4); // important colours
  const masks = readMasks(reader, headerSize, compression, depth);
  const entries = depth > 8 ? 0 : Math.min(colors || 256, 1 << depth);
  const palette = { offset: FILE_HEADER_SIZE + headerSize, entries, entrySize: core ? 3 : 4 };
  const size = { width, height: Math.abs(height), topToBottom: height < 0 };
  return { headerSize, ...size, depth, compression, masks, palette, pixelOffset, colors };
}
