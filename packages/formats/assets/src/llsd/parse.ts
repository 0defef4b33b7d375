import { checkLimit, decodeLatin1, GridlensError } from "@gridlens/core";
import { parseBinaryLlsd } from "./binary.ts";
import { parseNotationLlsd } from "./notation.ts";
import type { Llsd } from "./value.ts";
import { parseXmlLlsd, xmlRootOf } from "./xml.ts";

export type LlsdEncoding = "binary" | "notation" | "xml";

const BANNER = /^<\? *llsd\/(binary|notation|xml) *\?>\r?\n?/i;

/** How LLSD is encoded, going by its banner or root element, and where the value starts. */
export function findEncoding(head: Uint8Array): { encoding: LlsdEncoding; start: number } | null {
  const text = decodeLatin1(head.subarray(0, 128));
  const banner = BANNER.exec(text);
  if (banner) return { encoding: banner[1]?.toLowerCase() as LlsdEncoding, start: banner[0].length };
  return xmlRootOf(head) === "llsd" ? { encoding: "xml", start: 0 } : null;
}

/** As `parseLlsd`, with the offset at which the value ends. XML does not tell it. */
export function readLlsd(bytes: Uint8Array): { encoding: LlsdEncoding; value: Llsd; end: number | null } {
  checkLimit("textBytes", bytes.length, "bytes");
  if (bytes.length === 0) throw new GridlensError("empty", "the file is empty");
  const { encoding, start } = findEncoding(bytes) ?? { encoding: "xml", start: 0 };
  if (encoding === "xml") return { encoding, value: parseXmlLlsd(bytes.subarray(start)), end: null };
  return { encoding, ...(encoding === "binary" ? parseBinaryLlsd : parseNotationLlsd)(bytes, start) };
}

/**
 * Reads Linden Lab Structured Data: XML, or binary or notation behind their banners.
 *
 * @example
 * parseLlsd(new TextEncoder().encode("<llsd><integer>7</integer></llsd>")); // 7
 */
export function parseLlsd(bytes: Uint8Array): Llsd {
  return readLlsd(bytes).value;
}
