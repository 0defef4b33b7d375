import { type AssetType, type ByteSource, checkLimit } from "@gridlens/core";

/** What a format's reader makes of a payload. */
export interface Reading<Facts> {
  facts: Facts;
  /** Where the payload ends, or `null` where the format does not tell or the end is not there. */
  end: number | null;
  /** The extension that a file of it gets, where that is not the usual one of its type. */
  extension?: string;
  /** Set where a payload is readable but not all there. */
  partial?: boolean;
  warnings?: string[];
}

/** One kind of payload. The source that it reads starts with the payload, and other data may follow. */
export interface Format<Facts> {
  /** What a payload is called that matches but cannot be read. */
  kind: AssetType;
  /** Whether the first bytes are of this format. */
  matches(head: Uint8Array): boolean;
  read(source: ByteSource): Reading<Facts>;
}

/** The bytes that `matches` is shown. */
export const HEAD_BYTES = 4096;

/** Several times the longest name that a grid takes. */
const LABEL_CHARACTERS = 1024;

/** A name or key for a summary. It is a short copy, since a listing keeps it, and a slice would keep the whole file. */
export function labelOf(text: string): string {
  return [...text.slice(0, LABEL_CHARACTERS), text.length > LABEL_CHARACTERS ? "…" : ""].join("");
}

/** All of a payload that has to be parsed whole. */
export function readWhole(source: ByteSource): Uint8Array {
  checkLimit("textBytes", source.size, "bytes");
  return source.read(0, source.size);
}
