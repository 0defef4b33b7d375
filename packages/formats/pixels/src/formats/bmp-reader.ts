import { ByteReader } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import { isInvisible, isOpaque, withoutAlpha } from "../planes.ts";
import { type BmpHeader, COMPRESSION, INFO_SIZE, readBmpHeader, V4_SIZE } from "./bmp-header.ts";
import { applyPalette, type Image, type Trait } from "./image.ts";

const ESCAPE = { endOfRow: 0, endOfImage: 1, move: 2 } as const;

function isRle({ compression }: BmpHeader): boolean {
  return compression === COMPRESSION.rle8 || compression === COMPRESSION.rle4;
}

/** The stored rows, top first. Rows are padded to four bytes, but some programs leave the last one short. */
function readRows(reader: ByteReader, { width, height, depth, topToBottom }: BmpHeader): (y: number) => Uint8Array {
  const length = Math.ceil((width * depth) / 8);
  const stride = Math.ceil(length / 4) * 4;
  const rows = reader.bytes(stride * (height - 1) + length);
  return (y) => rows.subarray((topToBottom ? y : height - 1 - y) * stride);
}

/** Sample `x` of a row of 1, 2, 4 or 8 bits each, high bits first. */
function packedSample(row: Uint8Array, x: number, depth: number): number {
  const bit = x * depth;
  return ((row[bit >> 3] ?? 0) >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

function readIndices(reader: ByteReader, header: BmpHeader): Uint8Array {
  const { width, height, depth } = header;
  const rowAt = readRows(reader, header);
  const indices = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = rowAt(y);
    for (let x = 0; x < width; x++) indices[y * width + x] = packedSample(row, x, depth);
  }
  return indices;
}

/** Pixels that the runs pass over keep the first colour of the palette. */
function expandRuns(reader: ByteReader, { width, height, depth, topToBottom }: BmpHeader): Uint8Array {
  const indices = new Uint8Array(width * height);
  let [x, y] = [0, 0];
  const put = (count: number, samples: Uint8Array, period: number): void => {
    const row = (topToBottom ? y : height - 1 - y) * width;
    for (let i = 0; i < count && x < width; i++) indices[row + x++] = packedSample(samples, i % period, depth);
  };
  while (y < height) {
    const count = reader.u8();
    if (count > 0) {
      put(count, reader.bytes(1), 8 / depth);
      continue;
    }
    const code = reader.u8();
    if (code === ESCAPE.endOfImage) break;
    if (code === ESCAPE.endOfRow) [x, y] = [0, y + 1];
    else if (code === ESCAPE.move) [x, y] = [x + reader.u8(), y + reader.u8()];
    else put(code, reader.bytes(Math.ceil((code * depth) / 16) * 2), code);
  }
  return indices;
}

function readPaletted(reader: ByteReader, header: BmpHeader): Pixels {
  const { width, height, palette, pixelOffset } = header;
  reader.skip(palette.offset);
  const colors = new Uint8Array(3 * palette.entries);
  for (let i = 0; i < palette.entries && reader.offset < pixelOffset; i++) {
    colors.set(reader.bytes(palette.entrySize).subarray(0, 3).toReversed(), 3 * i);
  }
  reader.offset = 0;
  reader.skip(pixelOffset);
  const indices = isRle(header) ? expandRuns(reader, header) : readIndices(reader, header);
  const data = applyPalette(indices, { width: palette.entries, height: 1, components: 3, data: colors });
  return { width, height, components: 3, data };
}

function readMasked(reader: ByteReader, header: BmpHeader): Pixels {
  const { width, height, masks } = header;
  const [components, size] = [masks.length, header.depth / 8];
  reader.skip(header.pixelOffset);
  const rowAt = readRows(reader, header);
  const data = new Uint8Array(width * height * components);
  for (let y = 0, to = 0; y < height; y++) {
    const row = rowAt(y);
    for (let from = 0; from < width * size; from += size) {
      let packed = 0;
      for (let i = 0; i < size; i++) packed |= (row[from + i] ?? 0) << (8 * i);
      for (const mask of masks) data[to++] = Math.round((((packed & mask) >>> 0) * 255) / (mask || 1));
    }
  }
  return { width, height, components, data };
}

/** The headers that LLImageBMP::updateData turns down. */
function isRefusedHeader({ headerSize, compression, colors }: BmpHeader): boolean {
  if (compression === COMPRESSION.alphaBitFields) return true;
  return headerSize === INFO_SIZE ? compression === COMPRESSION.bitFields && colors > 0 : headerSize < V4_SIZE;
}

/**
 * Reads a BMP file of 1 to 32 bits a pixel: plain, run-length coded or with bit fields.
 *
 * @example
 * const { width, height, data } = readBmp(readFileSync("sign.bmp")).pixels;
 */
export function readBmp(bytes: Uint8Array): Image {
  const header = readBmpHeader(bytes);
  const { depth } = header;
  const stored = (depth <= 8 ? readPaletted : readMasked)(new ByteReader(bytes, "BMP image"), header);
  // Many programs pad each pixel with 0 or 255, whether or not they call that alpha.
  const pixels = isInvisible(stored) || isOpaque(stored) ? withoutAlpha(stored) : stored;
  const traits: Trait[] = [];
  if (isRle(header)) traits.push("bmp-rle");
  else if (depth < 8 || depth === 16) traits.push("bmp-depth");
  else if (isRefusedHeader(header)) traits.push("bmp-header");
  else if (depth === 8) traits.push("single-channel");
  if (pixels.components === 4) traits.push("bmp-alpha");
  return { format: "bmp", pixels, traits };
}
