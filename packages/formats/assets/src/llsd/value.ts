import { GridlensError, LIMITS } from "@gridlens/core";

/** A value of Linden Lab Structured Data. UUIDs, URIs and dates are strings. */
export type Llsd = null | boolean | number | string | Uint8Array | Llsd[] | LlsdMap;

/** Has no prototype, so that any key is only a key. */
export interface LlsdMap {
  [key: string]: Llsd | undefined;
}

/** A value, and the offset at which its bytes end. */
export interface ParsedLlsd {
  value: Llsd;
  end: number;
}

export function newMap(): LlsdMap {
  return Object.create(null);
}

/** The value if it is a map, else an empty one. */
export function asMap(value: Llsd | undefined): LlsdMap {
  const isMap = typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Uint8Array);
  return isMap ? value : newMap();
}

export function asText(value: Llsd | undefined): string | null {
  return typeof value === "string" ? value : null;
}

export function asNumber(value: Llsd | undefined): number | null {
  return typeof value === "number" && Number.isFinite(value) ? value : null;
}

/** Is called before each value of one document, and refuses the first that passes `LIMITS`. */
export type Admit = (depth: number, offset?: number) => void;

export function limitValues(): Admit {
  let count = 0;
  return (depth, offset) => {
    if (depth <= LIMITS.depth && ++count <= LIMITS.llsdValues) return;
    const what = depth > LIMITS.depth ? `${LIMITS.depth} levels` : `${LIMITS.llsdValues} values`;
    throw new GridlensError("limit-exceeded", `the LLSD passes the limit of ${what}`, { offset });
  };
}

/** Reads `nan` and `inf` too, which LLSD spells as C does. */
export function parseReal(text: string): number {
  return Number(text.trim().replace(/inf(inity)?$/i, "Infinity"));
}

const DIGITS = { 16: "0123456789abcdef", 64: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/" };

/**
 * The bytes that base64 or base16 text spells, or `null` where it is neither. Taking the spaces out for `atob` would
 * cost many times the length of a text that is full of them.
 */
export function decodeBinary(text: string, base: 16 | 64): Uint8Array | null {
  const digitBits = Math.log2(base);
  const bytes = new Uint8Array((text.length * digitBits) >> 3);
  let [length, held, heldBits, padded] = [0, 0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    const digit = DIGITS[base].indexOf(base === 16 ? character.toLowerCase() : character);
    if (digit < 0) {
      if (base === 64 && character === "=") padded = true;
      else if (character.trim() !== "") return null;
      continue;
    }
    if (padded) return null;
    held = (held << digitBits) | digit;
    heldBits += digitBits;
    if (heldBits < 8) continue;
    heldBits -= 8;
    bytes[length++] = held >> heldBits;
  }
  if (heldBits === digitBits) return null;
  return length === bytes.length ? bytes : bytes.slice(0, length);
}
