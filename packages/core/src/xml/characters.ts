// From the characters of a document to the text that they stand for.
import { decodeReferences } from "./references.ts";

const PART = 16_384;
const LONGEST_REFERENCE = 12;

/** Replacing takes tens of bytes for each match, so a long text is changed in parts that cut no reference or CR LF. */
function inParts(text: string, change: (part: string) => string): string {
  const parts: string[] = [];
  for (let start = 0, end = PART; start < text.length; start = end, end += PART) {
    const ampersand = end < text.length ? text.slice(end - LONGEST_REFERENCE, end).lastIndexOf("&") : -1;
    if (ampersand >= 0) end -= LONGEST_REFERENCE - ampersand;
    else if (text[end - 1] === "\r" && text[end] === "\n") end++;
    parts.push(change(text.slice(start, end)));
  }
  return parts.join("");
}

/** XML 1.0, 2.11: every line ending reads as a line feed. */
export function cdataText(raw: string): string {
  return raw.includes("\r") ? inParts(raw, (part) => part.split(/\r\n?/).join("\n")) : raw;
}

export function elementText(raw: string, lenient: boolean): string {
  return /[&\r]/.test(raw) ? inParts(raw, (part) => decodeReferences(cdataText(part), lenient)) : raw;
}

/** XML 1.0, 3.3.3: a line break or tab that is typed into a value reads as a space. */
export function attributeText(raw: string, lenient: boolean): string {
  if (!/[&\t\n\r]/.test(raw)) return raw;
  return inParts(raw, (part) => decodeReferences(part.split(/\r\n?|[\t\n]/).join(" "), lenient));
}
