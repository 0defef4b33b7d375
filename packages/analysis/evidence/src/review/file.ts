// The review file: JSON with a version, and one mark on each line so that people can read it and compare two.
import { checkLimit, decodeText, GridlensError, LIMITS, parseUuid, withPath } from "@gridlens/core";
import { plainJson } from "@gridlens/core/internal";
import { MARKS, Review, type ReviewItem } from "./review.ts";

const FORMAT = "gridlens-review";
const VERSION = 1;

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

/** Whether a file that starts with these bytes is a review. */
export function isReviewFile(head: Uint8Array): boolean {
  // Dropping the zero bytes lets this see UTF-16 too.
  const text = String.fromCharCode(...head.subarray(0, 400).filter((byte) => byte !== 0));
  return new RegExp(`^[^{]{0,8}\\{\\s*"format"\\s*:\\s*"${FORMAT}"`).test(text);
}

export function formatReview({ items }: Review): string {
  const lines = items.map((item) => `\n    ${plainJson(JSON.stringify(item))}`);
  return `{\n  "format": "${FORMAT}",\n  "version": ${VERSION},\n  "marks": [${lines.join(",")}\n  ]\n}\n`;
}

function readItem(item: unknown, index: number): ReviewItem {
  const refuse = (problem: string): never => {
    throw new GridlensError("malformed", `mark ${index + 1} ${problem}`);
  };
  if (!isObject(item)) return refuse("is not an object");
  /** Reads a field that may be left out. `read` gives nothing for a value that is wrong. */
  const field = <Value>(name: string, expected: string, read: (text: string) => Value | null | undefined) => {
    const value = item[name] ?? null;
    if (value === null) return null;
    return (isObject(value) ? null : read(String(value))) ?? refuse(`has a "${name}" that is not ${expected}`);
  };
  const uuid = field("uuid", "a UUID", parseUuid);
  const sha256 = field(
    "sha256",
    "64 hexadecimal digits",
    (text) => /^[\da-f]{64}$/.exec(text.trim().toLowerCase())?.[0],
  );
  if (uuid === null && sha256 === null) refuse('has neither a "uuid" nor a "sha256"');
  return {
    uuid,
    sha256,
    bytes: field("bytes", "a whole number", (text) => (/^\d{1,15}$/.test(text) ? Number(text) : null)),
    mark: field("mark", `one of ${MARKS.join(", ")}`, (text) =>
      MARKS.find((mark) => mark === text.trim().toLowerCase()),
    ),
    note: field("note", "text", (text) => text) ?? "",
  };
}

function parseJson(bytes: Uint8Array): unknown {
  if (bytes.length === 0) throw new GridlensError("empty", "the file is empty");
  checkLimit("fileBytes", bytes.length, "bytes");
  // A review of a whole large cache is longer than other texts may be. Only gridlens writes one, and in UTF-8.
  const text = bytes.length > LIMITS.textBytes ? new TextDecoder().decode(bytes) : decodeText(bytes).text;
  if (!text.includes(FORMAT)) return null;
  // The parser would take gigabytes for a file of nothing but brackets.
  let brackets = 0;
  for (const _ of text.matchAll(/[[{]/g)) checkLimit("entries", ++brackets, "or more brackets");
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new GridlensError("malformed", `this review is cut short or damaged: ${(cause as Error).message}`, { cause });
  }
}

/** Reads a review whole, or not at all. `path` names the file in an error. */
export function parseReview(bytes: Uint8Array, path: string): Review {
  try {
    const file = parseJson(bytes);
    if (!isObject(file) || file.format !== FORMAT) {
      throw new GridlensError("wrong-format", "this is not a review that was saved from the gallery of gridlens");
    }
    if (typeof file.version === "number" && file.version > VERSION) {
      throw new GridlensError("unsupported", `this review has version ${file.version}; open it with a newer gridlens`);
    }
    if (file.version !== VERSION || !Array.isArray(file.marks)) {
      throw new GridlensError("malformed", 'this review lacks its "version" or its list of "marks"');
    }
    return new Review(file.marks.map(readItem));
  } catch (error) {
    throw withPath(error, path);
  }
}
