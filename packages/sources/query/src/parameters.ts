// A query as the parameters of an address.
import { GridlensError } from "@gridlens/core";
import type { EntryFilter } from "./filter.ts";
import type { Order } from "./order.ts";
import { FILTER_TERMS, joinFilters, parseChoice, parseOrder, parseTerm } from "./parse.ts";
import { parseZone, type Zone } from "./zone.ts";

/** Which entries to show, in which order. */
export interface Query {
  filter: EntryFilter;
  /** `null` leaves them as they are stored. */
  order: Order | null;
  /** The date that the timeline is about. */
  date: "time" | "uploaded";
  /** The zone whose clocks divide the timeline into days. Without it, that is UTC. */
  zone?: Zone;
}

/**
 * Reads a gallery's parameters: the filter terms, `q` for `search`, `sort` and `date`. An empty one is left off.
 * Throws `invalid-argument` for a value that means nothing.
 *
 * @example
 * parseQuery({ type: "wearable", sort: "-size" });
 */
export function parseQuery(parameters: Readonly<Record<string, string>>): Query {
  const read = <T>(name: string, parse: (text: string) => T): T | undefined => {
    const text = parameters[name]?.trim();
    try {
      return text ? parse(text) : undefined;
    } catch (cause) {
      if (!(cause instanceof GridlensError)) throw cause;
      throw new GridlensError("invalid-argument", `${name}=${text} cannot be used; ${cause.message}`, { cause });
    }
  };
  const date = read("date", (text) => parseChoice(text, ["time", "uploaded"] as const)) ?? "time";
  const terms = FILTER_TERMS.map((term) => {
    // The timeline's bars set `since` and `until`, so these follow its date.
    const meant =
      date === "time" ? term : term === "since" ? "uploadedSince" : term === "until" ? "uploadedUntil" : term;
    return read(term, (text) => parseTerm(meant, text));
  });
  const filter = joinFilters([...terms, read("q", (text) => parseTerm("search", text))]);
  const zone = read("timelineZone", parseZone);
  return {
    ...(zone && { zone }),
    filter,
    order: read("sort", (text) => parseOrder(text === "-" ? "-slot" : text)) ?? null,
    date,
  };
}
