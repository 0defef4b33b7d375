// sharp takes a tenth of a second to load in each thread, and at the same speed its files are half as large again.
import { constants, crc32, deflateSync } from "node:zlib";
import { viewOf } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import type { ImageMetadata } from "@gridlens/pixels";
import { PNG_SIGNATURE, toXmp } from "@gridlens/pixels/internal";
import { release } from "../release.ts";
import { deflateRows } from "./deflate.ts";

/** By number of components, from one. */
const COLOR_TYPES = [0, 4, 2, 6];
const FILTER = { none: 0, up: 2 } as const;
/** For fewer bytes than this, zlib is done before `deflateRows` has made its code. */
const WORTH_A_CODE = 32_768;
const HIGH_BITS = 0x80808080 | 0;

/** Each row less the row above (ISO/IEC 15948, 9.2), four bytes at a time with no borrow between them. */
function filterRows({ width, height, components, data }: Pixels): Uint8Array {
  const stride = width * components;
  const rows = Buffer.allocUnsafe((stride + 1) * height);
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

function chunk(type: string, content: Uint8Array | string): Uint8Array[] {
  const body = typeof content === "string" ? Buffer.from(content, "latin1") : content;
  const [head, tail] = [Buffer.alloc(8), Buffer.alloc(4)];
  head.writeUInt32BE(body.length);
  head.write(type, 4, "latin1");
  const typeCrc = crc32(type);
  tail.writeUInt32BE(body.length > 0 ? crc32(body, typeCrc) : typeCrc);
  return [head, body, tail];
}

function textChunks(metadata: ImageMetadata): Uint8Array[] {
  const { author, time } = metadata;
  return [
    ...chunk("iTXt", `XML:com.adobe.xmp\0\0\0\0\0${toXmp(metadata)}`),
    ...(author ? chunk("tEXt", `Author\0${author}`) : []),
    ...(time ? chunk("tEXt", `Creation Time\0${time}`) : []),
  ];
}

/** Writes one to four components as PNG. */
export function writePng(pixels: Pixels, metadata?: ImageMetadata): Uint8Array {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, COLOR_TYPES[pixels.components - 1] ?? 0, 0, 0, 0]);
  header.writeUInt32BE(pixels.width);
  header.writeUInt32BE(pixels.height, 4);
  const rows = filterRows(pixels);
  const packed = rows.length < WORTH_A_CODE ? deflateSync(rows, { strategy: constants.Z_RLE }) : deflateRows(rows);
  release(rows);
  const file = Buffer.concat([
    Buffer.from(PNG_SIGNATURE, "latin1"),
    ...chunk("IHDR", header),
    ...(metadata ? textChunks(metadata) : []),
    ...chunk("IDAT", packed),
    ...chunk("IEND", ""),
  ]);
  release(packed);
  return file;
}
