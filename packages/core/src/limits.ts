import { GridlensError } from "./errors.ts";

const MiB = 1024 * 1024;

/** The most that gridlens accepts of each kind of input. `docs/limits.md` sets them beside what users bring. */
export interface Limits {
  /** Bytes of one texture, image or other asset that is read whole. */
  readonly fileBytes: number;
  /** Bytes of one shape, wearable or other text that is parsed. */
  readonly textBytes: number;
  /** Nesting of XML elements, and of LLSD maps and arrays. */
  readonly depth: number;
  /** Elements and attributes of one XML document. */
  readonly xmlNodes: number;
  /** Archetypes in one shape file. */
  readonly archetypes: number;
  /** Width times height of a picture that is decoded. */
  readonly pixels: number;
  /** Entries in one store. */
  readonly entries: number;
  /** Bytes that one archive unpacks to. */
  readonly unpackedBytes: number;
}

export const LIMITS: Limits = Object.freeze({
  fileBytes: 256 * MiB,
  textBytes: 32 * MiB,
  depth: 64,
  xmlNodes: 500_000,
  archetypes: 1000,
  pixels: 8192 * 8192,
  entries: 4 * MiB,
  unpackedBytes: 64 * 1024 * MiB,
});

/** Throws `limit-exceeded` when `value` passes a limit. `what` names the unit: "bytes", "pixels". */
export function checkLimit(limit: keyof Limits, value: number, what: string): void {
  if (value > LIMITS[limit]) {
    throw new GridlensError("limit-exceeded", `it has ${value} ${what}, and the limit is ${LIMITS[limit]}`);
  }
}
