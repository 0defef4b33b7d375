// What gridlens can read, but the viewer's XML parser (libxml2, under COLLADA DOM) does not.
import { CHUNK_BYTES, lineCounter } from "@gridlens/core/xml/internal";
import { type ModelFinding, modelFinding } from "../findings.ts";
import type { Element } from "./document.ts";

/** The viewer tells COLLADA 1.4 by this, and not by the version that a file states. */
const NAMESPACE = "http://www.collada.org/2005/11/COLLADASchema";
const AMPERSAND = 38;
/** The parts in which an ampersand is only a character, or else an ampersand that starts no reference. */
const BARE_AMPERSAND = /<!--.*?-->|<!\[CDATA\[.*?]]>|<\?.*?\?>|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/gs;

function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
    }
    return true;
  } catch {
    return false;
  }
}

function lineOfBareAmpersand(bytes: Uint8Array): number | null {
  if (!bytes.includes(AMPERSAND)) return null;
  const text = new TextDecoder().decode(bytes);
  for (const { 0: found, index } of text.matchAll(BARE_AMPERSAND)) if (found === "&") return lineCounter(text)(index);
  return null;
}

export function refusalOf(bytes: Uint8Array, { xmlns = NAMESPACE, version = "" }: Element): ModelFinding | null {
  if (bytes.subarray(0, 4).includes(0)) {
    return modelFinding("collada-encoding", "The file is saved as UTF-16, which the viewer cannot read.");
  }
  const head = new TextDecoder().decode(bytes.subarray(0, 1024));
  const encoding = /^<\?xml[^>]*encoding\s*=\s*["']([^"']*)/.exec(head)?.[1] ?? "utf-8";
  if (/^utf-?8$/i.test(encoding) && !isUtf8(bytes)) {
    return modelFinding(
      "collada-encoding",
      "The file has letters that are not in UTF-8, which the viewer cannot read.",
    );
  }
  if (/^\s+<\?xml\s/.test(head)) {
    return modelFinding(
      "collada-syntax",
      'The file has blank space before "<?xml", which the viewer does not allow.',
      null,
      "line 1",
    );
  }
  const line = lineOfBareAmpersand(bytes);
  if (line !== null) {
    return modelFinding("collada-syntax", 'The file has a "&" that must be written "&amp;".', null, `line ${line}`);
  }
  if (xmlns === NAMESPACE) return null;
  const what = /^1\.5[.\d]*$/.test(version) ? `is COLLADA ${version}` : "is not marked as COLLADA 1.4";
  return modelFinding("collada-version", `The file ${what}, and the viewer reads only 1.4.`);
}
