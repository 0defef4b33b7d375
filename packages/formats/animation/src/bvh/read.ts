// Takes a BVH file as editors save it, and says where a viewer would not.
import { checkLimit, decodeLatin1, decodeText, GridlensError } from "@gridlens/core";
import type { Bvh } from "./bvh.ts";
import { type Line, parseBvh, splitLines } from "./parse.ts";

export interface BvhReading {
  bvh: Bvh;
  /** Why a viewer cannot read the file as it is written. It is `null` where it can. */
  layoutFault: GridlensError | null;
}

/** How the viewer spells each keyword. */
const KEYWORDS: [RegExp, string][] = [
  ...["HIERARCHY", "ROOT", "JOINT", "OFFSET", "CHANNELS", "MOTION"].map((word): [RegExp, string] => [
    new RegExp(`^${word}\\b`, "i"),
    word,
  ]),
  [/^end\s+site\b/i, "End Site"],
  [/^frames\s*:/i, "Frames:"],
  [/^frame\s*time\s*:/i, "Frame Time:"],
];

function respelled(text: string): string {
  // Some programs write numbers with the decimal comma of the user's language.
  const spaced = text
    .replace(/\s+/g, " ")
    .trim()
    .replace(/(\d),(\d)/g, "$1.$2");
  if (/^[-+.\d]/.test(spaced)) return spaced;
  return KEYWORDS.reduce((line, [pattern, word]) => line.replace(pattern, word), spaced).replace(
    /\b([xyz])(rotation|position)\b/gi,
    (_, axis: string, kind: string) => axis.toUpperCase() + kind.toLowerCase(),
  );
}

/** Puts each brace and keyword on a line of its own, and drops blank lines and comments. Lines keep their numbers. */
function inViewerLayout(lines: Line[]): Line[] {
  return lines.flatMap(({ text, number }) =>
    (/^\s*(?:#|\/\/)/.test(text) ? [] : text.split(/([{}])|\s(?=(?:OFFSET|CHANNELS|JOINT|ROOT|End Site)\b)/))
      .flatMap((part) => (part === undefined ? [] : respelled(part) || []))
      .map((part) => ({ text: part, number })),
  );
}

function attempt(lines: Line[]): Bvh | GridlensError {
  try {
    return parseBvh(lines);
  } catch (error) {
    if (error instanceof GridlensError && error.code !== "limit-exceeded") return error;
    throw error;
  }
}

/** Throws for a file that makes no sense even once its layout is put right. */
export function readBvh(bytes: Uint8Array): BvhReading {
  if (bytes.length === 0) throw new GridlensError("empty", "the file is empty");
  checkLimit("textBytes", bytes.length, "bytes");
  // The viewer takes the bytes as they are, up to the first zero.
  const zero = bytes.indexOf(0);
  const strict = attempt(splitLines(decodeLatin1(bytes, 0, zero < 0 ? bytes.length : zero)));
  if (!(strict instanceof GridlensError)) return { bvh: strict, layoutFault: null };

  const { text, encoding } = decodeText(bytes);
  if (!/hierarchy/i.test(text))
    throw new GridlensError("wrong-format", "this is not a BVH file, which starts with HIERARCHY");
  const lenient = attempt(inViewerLayout(splitLines(text)));
  if (lenient instanceof GridlensError) throw lenient;
  const inUtf16 = new GridlensError("malformed", "it is saved as UTF-16, which the viewer cannot read");
  return { bvh: lenient, layoutFault: encoding.startsWith("utf-16") ? inUtf16 : strict };
}
