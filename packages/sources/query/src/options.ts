// The parameters of a gallery as the options of an operation, with its dates read in a time zone.
import { formatTime, parseTimeSpan } from "@gridlens/core";
import { FILTER_TERMS, type FilterTerm } from "./parse.ts";
import { UTC, type Zone } from "./zone.ts";

const DAY = 86_400;
const STATES_OFFSET = /(?:Z|UTC|GMT|[\d ]\+\d\d(?::?\d\d)?|:\d\d ?-\d\d(?::?\d\d)?)$/i;
const BOUNDS = { since: "uploadedSince", until: "uploadedUntil" } as const;

/** When the clocks of a zone showed a time. Of a time that they showed twice, `side` chooses one. */
function whenShown(clock: number, zone: Zone, side: "first" | "last"): number {
  const candidates = [clock - DAY, clock + DAY].map((near) => clock - zone.offsetAt(near));
  const right = candidates.filter((time) => time + zone.offsetAt(time) === clock);
  if (right.length > 0) return side === "first" ? Math.min(...right) : Math.max(...right);
  // The clocks skipped this time.
  return side === "first" ? Math.max(...candidates) : Math.min(...candidates);
}

/** Spells a bound in UTC. One that states its own offset, or is not a date, is left as it is. */
function boundInUtc(text: string, zone: Zone, side: "first" | "last"): string {
  const span = zone.name === UTC.name || STATES_OFFSET.test(text) ? null : parseTimeSpan(text);
  return span ? formatTime(whenShown(span[side], zone, side)) : text;
}

/**
 * The filter options that give the entries which a gallery with these parameters shows.
 *
 * @example
 * optionsOfQuery({ q: "brick", date: "uploaded", since: "2018" }); // { search: "brick", uploadedSince: "2018" }
 */
export function optionsOfQuery(
  parameters: Readonly<Record<string, string>>,
  zone: Zone = UTC,
): Partial<Record<FilterTerm, string>> {
  const given: Record<string, string | undefined> = {
    ...parameters,
    search: parameters.q?.trim() || parameters.search,
  };
  const options: Partial<Record<FilterTerm, string>> = {};
  // A comma alone is a list that is still being typed.
  for (const term of FILTER_TERMS) if (/[^\s,]/.test(given[term] ?? "")) options[term] = given[term]?.trim();
  for (const [name, side] of [
    ["since", "first"],
    ["until", "last"],
  ] as const) {
    const upload = BOUNDS[name];
    for (const each of [name, upload]) if (options[each]) options[each] = boundInUtc(options[each], zone, side);
    const moved = options[name];
    if (parameters.date !== "uploaded" || moved === undefined) continue;
    delete options[name];
    const [own, other] = [moved, options[upload] ?? ""].map((text) => parseTimeSpan(text)?.[side]);
    const isNarrower = own === undefined || other === undefined || (side === "first" ? own > other : own < other);
    if (isNarrower) options[upload] = moved;
  }
  return options;
}
