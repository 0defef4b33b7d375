import { type ByteSource, decodeLatin1, GridlensError, hasText, sourceOf } from "@gridlens/core";
import { u8, u16, u32 } from "./big-endian.ts";

const CODESTREAM_START = "\xff\x4f\xff\x51";
const JP2_SIGNATURE = "\0\0\0\x0cjP  \r\n\x87\n";
/** Real files have a handful. The bound keeps a file of empty boxes from costing a read for each. */
const MAX_BOXES = 10_000;

/** A box of a JP2 file (Annex I). `start` and `end` enclose its content. */
export interface Jp2Box {
  type: string;
  start: number;
  /** As the box states it, so past the end of a partial file. */
  end: number;
}

/** Where a file keeps its codestream. */
export interface Container {
  format: "j2c" | "jp2";
  /** The offset of SOC, or `null` where a JP2 file ends before its codestream. */
  start: number | null;
  /** Where the codestream's box ends, if it says so. */
  end: number | null;
  /** The boxes before the codestream, with those inside `jp2h`. */
  boxes: Jp2Box[];
}

/** Whether data starts as a raw codestream or as a JP2 file does. */
export function isTexture(bytes: Uint8Array): boolean {
  return hasText(bytes, CODESTREAM_START) || hasText(bytes, JP2_SIGNATURE);
}

/**
 * Whether data looks like the middle of a codestream, as the body file of a texture cache is: near-random bytes in
 * which 0xFF is never followed by more than 0x8F (A.1.1), apart from SOT, SOP, EPH, SOD and EOC.
 */
export function isCacheBody(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, 8192);
  let stuffed = 0;
  for (let at = sample.indexOf(0xff); at >= 0; at = sample.indexOf(0xff, at + 1)) {
    const next = u8(sample, at + 1);
    if (next > 0x93 && (next !== 0xd9 || at !== bytes.length - 2)) return false;
    stuffed += next === 0xd9 ? 2 : 1;
  }
  return stuffed >= 2 && new Set(sample).size >= Math.min(200, sample.length / 2);
}

/** The error for the body file of a texture cache. */
export function cacheBodyError(): GridlensError {
  const message =
    "this looks like a cache body: a texture without its first 600 bytes, which the viewer keeps in texture.cache. " +
    "Open the cache folder to join the two";
  return new GridlensError("cache-body", message);
}

function notATexture(head: Uint8Array): GridlensError {
  if (head.length === 0) return new GridlensError("empty", "the file is empty");
  const text = decodeLatin1(head, 0, Math.min(head.length, JP2_SIGNATURE.length));
  if (CODESTREAM_START.startsWith(text) || JP2_SIGNATURE.startsWith(text)) {
    return new GridlensError("truncated", "the texture is cut short inside its signature", { offset: head.length });
  }
  if (isCacheBody(head)) return cacheBodyError();
  return new GridlensError("wrong-format", "this is not a JPEG 2000 texture", { offset: 0 });
}

function readBoxes(source: ByteSource): Container {
  const boxes: Jp2Box[] = [];
  for (let offset = 0; boxes.length < MAX_BOXES; ) {
    const head = source.read(offset, 16);
    const stated = u32(head, 0);
    const headLength = stated === 1 ? 16 : 8;
    if (head.length < headLength) return { format: "jp2", start: null, end: null, boxes };

    const type = decodeLatin1(head, 4, 8);
    const start = offset + headLength;
    const length = stated === 1 ? u32(head, 8) * 2 ** 32 + u32(head, 12) : stated;
    if (type === "jp2c") return { format: "jp2", start, end: length > headLength ? offset + length : null, boxes };
    if (length < headLength) {
      throw new GridlensError("malformed", `the JP2 box "${type}" has an impossible length`, { offset });
    }
    boxes.push({ type, start, end: offset + length });
    offset = type === "jp2h" ? start : Math.min(offset + length, source.size);
  }
  throw new GridlensError("limit-exceeded", `the JP2 file has over ${MAX_BOXES} boxes before its codestream`);
}

/** Finds the codestream in a file by its content, unwrapping JP2 boxes. */
export function readContainer(input: Uint8Array | ByteSource): Container {
  const source = input instanceof Uint8Array ? sourceOf(input) : input;
  const head = input instanceof Uint8Array ? input : source.read(0, JP2_SIGNATURE.length);
  if (hasText(head, CODESTREAM_START)) return { format: "j2c", start: 0, end: null, boxes: [] };
  if (hasText(head, JP2_SIGNATURE)) return readBoxes(source);
  throw notATexture(source.read(0, 8193));
}

/** What the `ihdr` box says (I.5.3.1), which is all there is to know of a JP2 file cut before its codestream. */
export function readImageBox(
  source: ByteSource,
  boxes: Jp2Box[],
): { width: number; height: number; components: number; depth: number; signed: boolean } | null {
  const box = boxes.find(({ type }) => type === "ihdr");
  const bytes = box && source.read(box.start, 11);
  if (bytes?.length !== 11) return null;
  const [height, width, components, depth] = [u32(bytes, 0), u32(bytes, 4), u16(bytes, 8), u8(bytes, 10)];
  if (width === 0 || height === 0 || components === 0) return null;
  return { width, height, components, depth: (depth & 0x7f) + 1, signed: depth > 0x7f };
}
