import { type ByteSource, hasText, viewOf } from "@gridlens/core";
import type { Format } from "../format.ts";

export interface ImageFacts {
  kind: "image";
  format: "png" | "jpeg" | "bmp" | "tga";
}

/** TGA has no signature. Its header starts with a length, a colour map flag and a type, and gives the depth at 16. */
function isTga(head: Uint8Array): boolean {
  const [, mapped = 0, type = 0] = head;
  const typeFits = mapped === 1 ? type === 1 || type === 9 : mapped === 0 && [2, 3, 10, 11].includes(type);
  const hasArea = Boolean((head[12] || head[13]) && (head[14] || head[15]));
  return typeFits && hasArea && [8, 15, 16, 24, 32].includes(head[16] ?? 0);
}

function formatOf(head: Uint8Array): ImageFacts["format"] | null {
  if (hasText(head, "\x89PNG\r\n\x1a\n")) return "png";
  if (hasText(head, "\xff\xd8\xff")) return "jpeg";
  if (hasText(head, "BM") && hasText(head, "\0\0\0", 15)) return "bmp";
  return isTga(head) ? "tga" : null;
}

const CHUNK_BYTES = 1 << 16;

/** A PNG is a run of chunks that ends in IEND. Some programs add data after that. */
function isPngCut(source: ByteSource): boolean {
  if (hasText(source.read(Math.max(0, source.size - 8), 4), "IEND")) return false;
  for (let at = 8; at + 12 <= source.size; ) {
    const start = source.read(at, 8);
    if (start.length < 8 || hasText(start, "IEND", 4)) return false;
    at += 12 + viewOf(start).getUint32(0);
  }
  return true;
}

/** A JPEG ends in EOI, or has more data after it. A thumbnail among its first segments has an EOI of its own. */
function isJpegCut(source: ByteSource): boolean {
  if (hasText(source.read(Math.max(0, source.size - 2), 2), "\xff\xd9")) return false;
  let at = 2;
  for (
    let start = source.read(at, 4);
    start.length === 4 && start[0] === 0xff && start[1] !== 0xda;
    start = source.read(at, 4)
  )
    at += start[1] === 0xff ? 1 : 2 + viewOf(start).getUint16(2);
  for (; at < source.size; at += CHUNK_BYTES) {
    const chunk = source.read(at, CHUNK_BYTES + 1);
    for (let found = chunk.indexOf(0xff); found >= 0; found = chunk.indexOf(0xff, found + 1))
      if (chunk[found + 1] === 0xd9) return false;
  }
  return true;
}

function isTgaCut(source: ByteSource): boolean {
  const header = viewOf(source.read(0, 18));
  const bytesOf = (bitsAt: number): number => Math.ceil(header.getUint8(bitsAt) / 8);
  let at = 18 + header.getUint8(0) + header.getUint8(1) * header.getUint16(5, true) * bytesOf(7);
  let pixels = header.getUint16(12, true) * header.getUint16(14, true);
  if (header.getUint8(2) < 9) return at + pixels * bytesOf(16) > source.size;
  // Each packet starts with a count. With its top bit set, one pixel follows and is repeated.
  let [chunk, start]: [Uint8Array, number] = [new Uint8Array(), 0];
  while (pixels > 0 && at < source.size) {
    if (at >= start + chunk.length) [chunk, start] = [source.read(at, CHUNK_BYTES), at];
    const count = chunk[at - start] ?? 0;
    pixels -= (count & 0x7f) + 1;
    at += 1 + bytesOf(16) * (count & 0x80 ? 1 : count + 1);
  }
  return pixels > 0 || at > source.size;
}

const IS_CUT: Record<ImageFacts["format"], (source: ByteSource) => boolean> = {
  png: isPngCut,
  jpeg: isJpegCut,
  bmp: (source) => viewOf(source.read(0, 6)).getUint32(2, true) > source.size,
  tga: (source) => source.size < 18 || isTgaCut(source),
};

export const image: Format<ImageFacts> = {
  kind: "image",
  matches: (head) => formatOf(head) !== null,

  read(source) {
    const format = formatOf(source.read(0, 18)) ?? "tga";
    const partial = IS_CUT[format](source);
    const extension = format === "jpeg" ? "jpg" : format;
    return {
      facts: { kind: "image", format },
      end: null,
      extension,
      partial,
      warnings: partial ? ["it is cut short"] : [],
    };
  },
};
