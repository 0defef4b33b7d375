// Filters and orders as people type them, on a command line or in an address.
import { ASSET_EXTENSIONS, type AssetType, GridlensError, parseTimeSpan, type TimeSpan } from "@gridlens/core";
import { type EntryFilter, uuidDigits } from "./filter.ts";
import { type Order, SORT_KEYS } from "./order.ts";
import { ENTRY_STATES } from "./record.ts";

/** The message says what would do. The caller knows what its user calls the value, and adds that. */
function refuse(expected: string): never {
  throw new GridlensError("invalid-argument", `give ${expected}`);
}

export function parseChoice<Choice extends string>(text: string, choices: readonly Choice[]): Choice {
  return choices.find((each) => each === text.trim().toLowerCase()) ?? refuse(`one of ${choices.join(", ")}`);
}

/** A comma with nothing after it is a list that is still being typed. */
function listOf<T>(text: string, parse: (item: string) => T | T[]): T[] {
  const items = text.split(",").filter((item) => item.trim() !== "");
  return (items.length > 0 ? items : [""]).flatMap((item) => parse(item.trim()));
}

function parseType(text: string): AssetType | AssetType[] {
  const type = parseChoice(text, [...(Object.keys(ASSET_EXTENSIONS) as AssetType[]), "wearable"] as const);
  return type === "wearable" ? ["bodypart", "clothing"] : type;
}

function parseUuidStart(text: string): string {
  return uuidDigits(text) === null ? refuse("a UUID, or its first digits") : text;
}

function parseDate(text: string): TimeSpan {
  const expected = "a date that exists, with the year first: 2018, 2018-02-27, or 2018-02-27T14:30Z";
  return parseTimeSpan(text) ?? refuse(expected);
}

function parseSize(text: string): number {
  const size = /^(\d+(?:\.\d+)?) *(?:([kmg])i?)?b?$/i.exec(text.trim());
  const [, amount, unit] = size ?? refuse("bytes, or a size such as 20KB or 1.5MB");
  return Math.round(Number(amount) * 1024 ** (unit ? "kmg".indexOf(unit.toLowerCase()) + 1 : 0));
}

function parsePixels(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : refuse("pixels, or a range such as 512-1024, 512- or -512");
}

/** `512-1024`, `512-`, `-512`, or `512` for just that. */
function parseRange(text: string, parse: (end: string) => number): [least?: number, most?: number] {
  const [least = "", most = least, ...rest] = text.split("-").map((end) => end.trim());
  if (rest.length > 0 || text.trim() === "") refuse("a range such as 512-1024, 512- or -512");
  return [least === "" ? 0 : parse(least), most === "" ? undefined : parse(most)];
}

const TERMS: Record<FilterTerm, (text: string) => EntryFilter> = {
  type: (text) => ({ types: listOf(text, parseType) }),
  state: (text) => ({ states: listOf(text, (item) => parseChoice(item, ENTRY_STATES)) }),
  uuid: (text) => ({ uuids: listOf(text, parseUuidStart) }),
  uploader: (text) => ({ uploaders: listOf(text, (who) => who || refuse("a UUID, its start, or a part of a name")) }),
  search: (text) => ({ search: text.trim() || refuse("a UUID, its start, or a part of a name") }),
  since: (text) => ({ since: parseDate(text).first }),
  until: (text) => ({ until: parseDate(text).last }),
  uploadedSince: (text) => ({ uploadedSince: parseDate(text).first }),
  uploadedUntil: (text) => ({ uploadedUntil: parseDate(text).last }),
  minSize: (text) => ({ minBytes: parseSize(text) }),
  maxSize: (text) => ({ maxBytes: parseSize(text) }),
  bytes(text) {
    const [minBytes, maxBytes] = parseRange(text, parseSize);
    return { minBytes, maxBytes };
  },
  side(text) {
    const [minSide, maxSide] = parseRange(text, parsePixels);
    return { minSide, maxSide };
  },
};

/** What a typed value can be about. */
export type FilterTerm =
  | "type"
  | "state"
  | "uuid"
  | "uploader"
  | "search"
  | "since"
  | "until"
  | "uploadedSince"
  | "uploadedUntil"
  | "minSize"
  | "maxSize"
  | "bytes"
  | "side";

export const FILTER_TERMS: readonly FilterTerm[] = Object.keys(TERMS) as FilterTerm[];

/**
 * The filter that one typed value spells. Throws `invalid-argument` for a value that means nothing.
 *
 * @example
 * parseTerm("bytes", "20KB-"); // { minBytes: 20480 }
 */
export function parseTerm(term: FilterTerm, text: string): EntryFilter {
  return TERMS[term](text);
}

/** Puts filters together. Lists are joined, and of two bounds the narrower holds. */
export function joinFilters(filters: readonly (EntryFilter | undefined)[]): EntryFilter {
  const joined: Record<string, unknown> = {};
  for (const [key, value] of filters.flatMap((filter) => Object.entries(filter ?? {}))) {
    const earlier = joined[key];
    if (value === undefined) continue;
    if (Array.isArray(earlier)) joined[key] = [...earlier, ...value];
    else if (typeof earlier === "number") joined[key] = Math[/^min|since$/i.test(key) ? "max" : "min"](earlier, value);
    else joined[key] = value;
  }
  return joined;
}

/** A sort key. A `-` before it reverses the order. */
export function parseOrder(text: string): Order {
  const [, minus, key = ""] = /^\s*(-?)(.*)$/s.exec(text) ?? [];
  return { by: parseChoice(key, SORT_KEYS), descending: minus === "-" };
}
