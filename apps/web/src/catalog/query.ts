// The filters of a gallery's URL.
import { ENTRY_STATES } from "@gridlens/cache";
import { ASSET_EXTENSIONS, GridlensError, parseTimeSpan } from "@gridlens/core";

const DATES = ["time", "uploaded"] as const;
const SORTS = ["slot", "time", "uploaded", "size", "pixels", "uuid", "type", "name", "uploader"] as const;

/** Both bounds are included, and either may be infinite. */
export type Range = [least: number, most: number];

/** Which entries to show, in which order. An empty text or list, or `null`, lets every entry pass. */
export interface Query {
  /** The start of a UUID, or a part of a name. */
  search: string;
  types: string[];
  states: string[];
  /** The start of an agent's UUID, or a part of their name. */
  uploader: string;
  /** The longer side in pixels. */
  side: Range | null;
  bytes: Range | null;
  /** The date that `period` and the timeline are about. */
  date: (typeof DATES)[number];
  period: Range | null;
  sort: (typeof SORTS)[number];
  descending: boolean;
}

function refuse(name: string, text: string, expected: string): never {
  throw new GridlensError("invalid-argument", `${name}=${text} cannot be used; give ${expected}`);
}

function choice<Choice extends string>(name: string, text: string, choices: readonly Choice[]): Choice {
  return choices.find((each) => each === text.toLowerCase()) ?? refuse(name, text, `one of ${choices.join(", ")}`);
}

function choices(name: string, text: string, known: readonly string[]): string[] {
  return text === "" ? [] : text.split(",").map((each) => choice(name, each, known));
}

function range(name: string, text: string): Range | null {
  if (text === "") return null;
  const [, least, most] = /^(\d*)-(\d*)$/.exec(text) ?? refuse(name, text, "a range such as 512-1024, 512- or -512");
  return [Number(least), most ? Number(most) : Number.POSITIVE_INFINITY];
}

function period(since: string, until: string): Range | null {
  const span = (name: string, text: string) =>
    text === ""
      ? null
      : (parseTimeSpan(text) ?? refuse(name, text, "a date that exists, with the year first, such as 2018-02-27"));
  const [from, to] = [span("since", since), span("until", until)];
  return from || to ? [from?.first ?? Number.NEGATIVE_INFINITY, to?.last ?? Number.POSITIVE_INFINITY] : null;
}

/** A parameter that is a whole number within bounds. */
export function wholeNumber(name: string, text: string, least: number, most: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  return value >= least && value <= most ? value : refuse(name, text, `a whole number from ${least} to ${most}`);
}

/** Throws `invalid-argument` for a value that means nothing. */
export function parseQuery(parameters: Record<string, string>): Query {
  const given = (name: string): string => parameters[name]?.trim() ?? "";
  const sort = given("sort");
  return {
    search: given("q"),
    types: choices("type", given("type"), Object.keys(ASSET_EXTENSIONS)),
    states: choices("state", given("state"), ENTRY_STATES),
    uploader: given("uploader"),
    side: range("side", given("side")),
    bytes: range("bytes", given("bytes")),
    date: choice("date", given("date") || "time", DATES),
    period: period(given("since"), given("until")),
    sort: choice("sort", sort.replace(/^-/, "") || "slot", SORTS),
    descending: sort.startsWith("-"),
  };
}
