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
export type Admit = (depth: number, offset: number) => void;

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

/** The bytes that base64 or base16 text spells, or `null` where it is neither. */
export function decodeBinary(text: string, base: 16 | 64): Uint8Array | null {
  const bare = text.replace(/\s+/g, "");
  if (base === 16) {
    if (/[^0-9a-f]/i.test(bare) || bare.length % 2 !== 0) return null;
    return Uint8Array.from({ length: bare.length / 2 }, (_, i) => Number.parseInt(bare.slice(2 * i, 2 * i + 2), 16));
  }
  try {
    return Uint8Array.from(atob(bare), (character) => character.charCodeAt(0));
  } catch {
    return null;
  }
}
