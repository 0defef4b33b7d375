import { GridlensError } from "./errors.ts";
import { checkLimit } from "./limits.ts";

export type TextEncoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** A text file's content, and how it was stored. */
export interface DecodedText {
  /** Without any byte-order mark. Line endings are as they were. */
  text: string;
  encoding: TextEncoding;
  bom: boolean;
}

// Node 20's TextDecoder reads "windows-1252" as Latin-1, which differs from 0x80 to 0x9F.
const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** An array of each short length, to be used again. V8 spreads one far quicker than it spreads bytes. */
const CODES: number[][] = [];
const SHORT = 128;

/** One character for each byte. */
export function decodeLatin1(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  const length = Math.min(end, bytes.length) - start;
  if (start >= 0 && length > 0 && length <= SHORT) {
    CODES[length] ??= Array.from({ length }, () => 0);
    const codes = CODES[length];
    for (let i = 0; i < length; i++) codes[i] = bytes[start + i] ?? 0;
    return String.fromCharCode.apply(null, codes);
  }
  let text = "";
  for (let at = start; at < end; at += 4096) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, Math.min(end, at + 4096)));
  }
  return text;
}

/** Whether `bytes` hold the given Latin-1 text at `offset`. */
export function hasText(bytes: Uint8Array, text: string, offset = 0): boolean {
  for (let i = 0; i < text.length; i++) if (bytes[offset + i] !== text.charCodeAt(i)) return false;
  return true;
}

function markedEncoding(bytes: Uint8Array): TextEncoding | null {
  if (hasText(bytes, "\xef\xbb\xbf")) return "utf-8";
  if (hasText(bytes, "\xff\xfe")) return "utf-16le";
  return hasText(bytes, "\xfe\xff") ? "utf-16be" : null;
}

/** Every format here is mostly ASCII, so unmarked UTF-16 shows as a zero in every other byte. */
function unmarkedEncoding(bytes: Uint8Array): TextEncoding {
  const pairs = Math.min(bytes.length >> 1, 256);
  let little = 0;
  let big = 0;
  for (let i = 0; i < pairs; i++) {
    if (bytes[2 * i] !== 0 && bytes[2 * i + 1] === 0) little++;
    if (bytes[2 * i] === 0 && bytes[2 * i + 1] !== 0) big++;
  }
  if (pairs < 2 || Math.max(little, big) < pairs * 0.6) return "utf-8";
  return little > big ? "utf-16le" : "utf-16be";
}

/**
 * Decodes text by what its bytes show. An encoding that the text declares is not consulted, because editors change
 * the bytes and leave the declaration. With `partial`, a character cut off at the end is dropped.
 *
 * @example
 * const { text, encoding } = decodeText(readFileSync("card.txt"));
 */
export function decodeText(bytes: Uint8Array, { partial = false }: { partial?: boolean } = {}): DecodedText {
  checkLimit("textBytes", bytes.length, "bytes of text");
  if (hasText(bytes, "\xff\xfe\0\0") || hasText(bytes, "\0\0\xfe\xff")) {
    throw new GridlensError("unsupported", "the text is saved as UTF-32; save it as UTF-8");
  }
  const marked = markedEncoding(bytes);
  const encoding = marked ?? unmarkedEncoding(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: partial });
    return { text, encoding, bom: marked !== null };
  } catch (cause) {
    if (encoding !== "utf-8") throw new GridlensError("malformed", "the UTF-16 text is cut or damaged", { cause });
    const latin1 = decodeLatin1(bytes, marked ? 3 : 0);
    const text = latin1.replace(/[\x80-\x9f]/g, (high) => WINDOWS_1252_HIGH.charAt(high.charCodeAt(0) - 0x80));
    return { text, encoding: "windows-1252", bom: marked !== null };
  }
}

/** Orders text by code unit, which is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
