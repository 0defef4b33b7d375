import { GridlensError } from "./errors.ts";

/** The all-zero UUID, which the grid uses for "none". */
export const NULL_UUID = "00000000-0000-0000-0000-000000000000";

const HEX_CODES = Uint8Array.from("0123456789abcdef", (digit) => digit.charCodeAt(0));
const DASH = 0x2d;
const CANONICAL = /^[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$/;
const TYPED = /^([0-9a-f]{8})-?([0-9a-f]{4})-?([0-9a-f]{4})-?([0-9a-f]{4})-?([0-9a-f]{12})$/;
const EMBEDDED = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/i;
const codes: number[] = new Array(36).fill(DASH);

/** Reads 16 bytes, which the grid stores in the order of the text form. */
export function readUuid(bytes: Uint8Array, offset = 0): string {
  for (let i = 0, at = 0; i < 16; i++) {
    if (i === 4 || i === 6 || i === 8 || i === 10) at++;
    const byte = bytes[offset + i] ?? 0;
    codes[at++] = HEX_CODES[byte >> 4] ?? 0;
    codes[at++] = HEX_CODES[byte & 15] ?? 0;
  }
  return String.fromCharCode.apply(null, codes);
}

/** The lower-case form of a UUID as people type it: in any case, in braces, or without dashes. Else `null`. */
export function parseUuid(text: string): string | null {
  if (CANONICAL.test(text)) return text;
  const bare = text.trim().replace(/^\{(.*)\}$/, "$1");
  return TYPED.exec(bare.toLowerCase())?.slice(1).join("-") ?? null;
}

/** The first UUID inside a longer text, such as a file name. */
export function findUuid(text: string): string | null {
  return EMBEDDED.exec(text)?.[0].toLowerCase() ?? null;
}

/** The 16 bytes of a UUID. */
export function uuidBytes(text: string): Uint8Array {
  const digits = parseUuid(text)?.replaceAll("-", "");
  if (digits === undefined) throw new GridlensError("invalid-argument", `"${text}" is not a UUID`);
  return Uint8Array.from({ length: 16 }, (_, i) => Number.parseInt(digits.slice(2 * i, 2 * i + 2), 16));
}
