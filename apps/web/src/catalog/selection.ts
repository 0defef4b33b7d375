import type { Period } from "../api.ts";
import type { Catalog } from "./catalog.ts";
import { rowFilter } from "./filter.ts";
import { sortRows } from "./order.ts";
import type { Query } from "./query.ts";
import { timelineOf } from "./timeline.ts";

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
    const [catalog, query, before] = [this.#catalog, this.#query, this.rows.length];
    if (this.#seen === catalog.size) return this;
    const passes = rowFilter(catalog, query);
    for (; this.#seen < catalog.size; this.#seen++) if (passes(this.#seen)) this.rows.push(this.#seen);
    if (this.rows.length === before) return this;
    // The sort finds the run that is in order already, and only merges the new rows into it.
    sortRows(this.rows, catalog, query);
    this.timeline = timelineOf(this.rows, catalog[query.date]);
    return this;
  }
}
