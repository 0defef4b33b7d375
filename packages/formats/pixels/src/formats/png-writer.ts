// sharp takes a tenth of a second to load in each thread, and at the same speed its files are half as large again. A
// canvas would lose the colour under transparent pixels.
import { viewOf } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import { deflateRows } from "./deflate.ts";
import { type ImageMetadata, toXmp } from "./metadata.ts";
import { PNG_SIGNATURE } from "./sniff.ts";

/** Writes one to four components as PNG. */
export type PngWriter = (pixels: Pixels, metadata?: ImageMetadata) => Uint8Array<ArrayBuffer>;

/** What the writer takes from the place where it runs. */
interface PngTools {
  crc32(bytes: Uint8Array, before: number): number;
  /** Makes a zlib stream of a few rows, where that is quicker than `deflateRows`. */
  deflateFew?(rows: Uint8Array): Uint8Array;
  /** Frees a buffer ahead of the garbage collector. */
  release?(bytes: Uint8Array): void;
}

type Chunk = [type: string, content: Uint8Array];

/** By number of components, from one. */
const COLOR_TYPES = [0, 4, 2, 6];
const FILTER = { none: 0, up: 2 } as const;
/** For fewer bytes than this, zlib is done before `deflateRows` has made its code. */
const WORTH_A_CODE = 32_768;
const HIGH_BITS = 0x80808080 | 0;

/** Each row less the row above (ISO/IEC 15948, 9.2), four bytes at a time with no borrow between them. */
function filterRows({ width, height, components, data }: Pixels): Uint8Array {
  const stride = width * components;
  const rows = new Uint8Array((stride + 1) * height);
  const [source, target] = [viewOf(data), viewOf(rows)];
  rows[0] = FILTER.none;
  rows.set(data.subarray(0, stride), 1);
  for (let from = stride, to = stride + 1; from < data.length; ) {
    const end = from + stride;
    rows[to++] = FILTER.up;
    for (; from + 4 <= end; from += 4, to += 4) {
      const here = source.getInt32(from, true);
      const above = source.getInt32(from - stride, true);
      target.setInt32(to, ((here | HIGH_BITS) - (above & ~HIGH_BITS)) ^ ((here ^ ~above) & HIGH_BITS), true);
    }
    for (; from < end; from++) rows[to++] = source.getUint8(from) - source.getUint8(from - stride);
  }
  return rows;
}

const latin1 = (text: string): Uint8Array => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

function textChunks(metadata: ImageMetadata): Chunk[] {
  const chunks: Chunk[] = [["iTXt", latin1(`XML:com.adobe.xmp\0\0\0\0\0${toXmp(metadata)}`)]];
  if (metadata.author) chunks.push(["tEXt", latin1(`Author\0${metadata.author}`)]);
  if (metadata.time) chunks.push(["tEXt", latin1(`Creation Time\0${metadata.time}`)]);
  return chunks;
}

/** Puts its length and type before each chunk's content, and its checksum after it. */
function fileOf(chunks: Chunk[], { crc32 }: PngTools): Uint8Array<ArrayBuffer> {
  const file = new Uint8Array(chunks.reduce((sum, [, content]) => sum + 12 + content.length, PNG_SIGNATURE.length));
  const view = viewOf(file);
  file.set(latin1(PNG_SIGNATURE));
  let at = PNG_SIGNATURE.length;
  for (const [type, content] of chunks) {
    const end = at + 8 + content.length;
    view.setUint32(at, content.length);
    file.set(latin1(type), at + 4);
    file.set(content, at + 8);
    view.setUint32(end, crc32(file.subarray(at + 4, end), 0));
    at = end + 4;
  }
  return file;
}

export function pngWriter(tools: PngTools): PngWriter {
  const { deflateFew = deflateRows, release } = tools;
  return (pixels, metadata) => {
    const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8, COLOR_TYPES[pixels.components - 1] ?? 0, 0, 0, 0);
    viewOf(header).setUint32(0, pixels.width);
    viewOf(header).setUint32(4, pixels.height);
    const rows = filterRows(pixels);
    const packed = rows.length < WORTH_A_CODE ? deflateFew(rows) : deflateRows(rows);
    release?.(rows);
    const texts = metadata ? textChunks(metadata) : [];
    const file = fileOf([["IHDR", header], ...texts, ["IDAT", packed], ["IEND", new Uint8Array()]], tools);
    release?.(packed);
    return file;
  };
}
