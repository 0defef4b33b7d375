import { filterTest } from "../filter.ts";
import { comparing, type Order, type SortValue, sortValue } from "../order.ts";
import type { Query } from "../parameters.ts";
import { type Period, timelineInZone, timelineOf } from "../timeline.ts";
import type { Catalog } from "./catalog.ts";

/** Compares rows by numbers: their values, or the ranks of their texts. A million then sort in a moment. */
function rowOrder(rows: number[], catalog: Catalog, { by, descending }: Order): (a: number, b: number) => number {
  if (by === "uuid") return catalog.uuidOrder(descending);
  const value = sortValue(by, catalog);
  const texts = new Set<SortValue>();
  for (const row of rows) if (typeof value(row) === "string") texts.add(value(row));
  const ranks = new Map([...texts].sort(comparing()).map((text, rank) => [text, rank]));
  const keys = new Float64Array(catalog.size);
  for (const row of rows) {
    const each = value(row);
    const key = typeof each === "string" ? ranks.get(each) : each;
    keys[row] = typeof key === "number" ? (descending ? -key : key) : Number.MAX_VALUE;
  }
  return (a, b) => (keys[a] ?? 0) - (keys[b] ?? 0);
}

/** In a zone, a bound with a time of day is in UTC, and a whole day is by the zone's clocks. */
function statingUtc(period: Period): Period {
  return period.since.includes("T") ? { ...period, since: `${period.since}Z`, until: `${period.until}Z` } : period;
}

/** The rows that pass a query, in its order. It keeps up with a catalog that is still growing. */
export class Selection {
  readonly rows: number[] = [];
  timeline: Period[] = [];
  readonly #catalog: Catalog;
  readonly #query: Query;
  #seen = 0;

  constructor(catalog: Catalog, query: Query) {
    this.#catalog = catalog;
    this.#query = query;
  }

  /** Takes in the rows that were added since the last call. */
  update(): this {
    const [catalog, { filter, order, date, zone }, rows, before] = [
      this.#catalog,
      this.#query,
      this.rows,
      this.rows.length,
    ];
    if (this.#seen === catalog.size) return this;
    const passes = filterTest(filter, catalog);
    for (; this.#seen < catalog.size; this.#seen++) if (passes(this.#seen)) rows.push(this.#seen);
    if (rows.length === before) return this;
    // The sort is stable. It finds the run that is in order already, and only merges the new rows into it.
    if (order) rows.sort(rowOrder(rows, catalog, order));
    const timeOf = catalog.number(date);
    const times = new Float64Array(rows).map(timeOf);
    this.timeline = zone ? timelineInZone(times, zone).periods.map(statingUtc) : timelineOf(times).periods;
    return this;
  }
}
