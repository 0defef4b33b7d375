import { isCalendarDay, parseUuid } from "@gridlens/core";
import { parseQuery } from "./query-string.ts";
import type { Comment } from "./segments.ts";
import { parseStampColor, type StampColor } from "./stamp-color.ts";

/** What the grid wrote into a texture on upload. It is unsigned text: a claim, not proof. */
export interface Stamp {
  /** `a`: the uploader's agent UUID. */
  uploader: string | null;
  /** `z` */
  uploadedAt: string | null;
  /** `w`: the width before the viewer scaled the image. */
  originalWidth: number | null;
  /** `h` */
  originalHeight: number | null;
  /** `c` */
  color: StampColor | null;
  /** Every key with its raw value, unknown keys and bad values included. */
  fields: Record<string, string>;
}

const STAMP = /^(?:[^\s=&]*(?:=[^&]*)?&)*?[azwhc]=/;
const TIME = /^\d{8}(?:[01]\d|2[0-3])[0-5]\d[0-5]\d$/;

/** Whether a comment is a query string with at least one of the stamp's keys. */
export function isStamp(text: string): boolean {
  return STAMP.test(text);
}

const twoDigits = (text: string, at: number): number =>
  10 * (text.charCodeAt(at) & 15) + (text.charCodeAt(at + 1) & 15);

function parseTime(z: string): string | null {
  if (!TIME.test(z)) return null;
  if (!isCalendarDay(100 * twoDigits(z, 0) + twoDigits(z, 2), twoDigits(z, 4), twoDigits(z, 6))) return null;
  return `${z.slice(0, 4)}-${z.slice(4, 6)}-${z.slice(6, 8)}T${z.slice(8, 10)}:${z.slice(10, 12)}:${z.slice(12)}Z`;
}

function parseSide(text: string): number | null {
  const side = /^\d+$/.test(text) ? Number(text) : 0;
  return side > 0 && side < 1_000_000 ? side : null;
}

function checked<T>(
  key: string,
  raw: string | undefined,
  parse: (raw: string) => T | null,
  rule: string,
  warnings: string[],
): T | null {
  const value = raw === undefined ? null : parse(raw);
  if (raw !== undefined && value === null) warnings.push(`the stamp's ${key}=${raw} is not ${rule}`);
  return value;
}

function readStamp(text: string, components: number | undefined, warnings: string[]): Stamp {
  const fields: Record<string, string> = {};
  // A writer in C may count the string's terminator.
  for (const [key, value] of parseQuery(text.endsWith("\0") ? text.slice(0, text.indexOf("\0")) : text)) {
    if (Object.hasOwn(fields, key)) warnings.push(`the stamp repeats a key, as ${key}=${value}; the first is used`);
    else if (key === "__proto__") Object.defineProperty(fields, key, { value, enumerable: true });
    else fields[key] = value;
  }
  const side = "a size from 1 to 999999";
  return {
    uploader: checked("a", fields.a, parseUuid, "a UUID", warnings),
    uploadedAt: checked("z", fields.z, parseTime, "a real time of the form YYYYmmddHHMMSS", warnings),
    originalWidth: checked("w", fields.w, parseSide, side, warnings),
    originalHeight: checked("h", fields.h, parseSide, side, warnings),
    color: fields.c === undefined ? null : parseStampColor(fields.c, components, warnings),
    fields,
  };
}

/**
 * Reads the text of a stamp, or gives `null` for any other comment. The texture's number of `components` narrows
 * down the colour. A bad value becomes `null` and a warning.
 *
 * @example
 * parseStamp("z=20240101120000&w=512&h=512")?.stamp.uploadedAt;
 */
export function parseStamp(text: string, components?: number): { stamp: Stamp; warnings: string[] } | null {
  const warnings: string[] = [];
  return isStamp(text) ? { stamp: readStamp(text, components, warnings), warnings } : null;
}

/** The stamp among a texture's comments. The grid writes it into the main header only. */
export function findStamp(comments: Comment[], components: number, warnings: string[]): Stamp | null {
  let stamp: Stamp | null = null;
  for (const { text, encoding, tile } of comments) {
    if (tile !== undefined || !isStamp(text)) continue;
    if (stamp) {
      warnings.push("the texture has more than one stamp, which the grid never writes; the first is used");
      break;
    }
    if (encoding !== "latin1") warnings.push("the stamp is not marked as text, as the grid would mark it");
    stamp = readStamp(text, components, warnings);
  }
  return stamp;
}
