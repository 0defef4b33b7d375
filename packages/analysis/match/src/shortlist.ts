import type { Entry } from "@gridlens/stores";

/** Keeps the entries with the highest scores. Of equal ones it keeps those that come first in their store. */
export class Shortlist {
  readonly #length: number;
  readonly #places: { entry: Entry; score: number }[] = [];

  constructor(length: number) {
    this.#length = length;
  }

  /** Best first. */
  get entries(): Entry[] {
    return this.#places.map(({ entry }) => entry);
  }

  /** No lower score gets a place. */
  get floor(): number {
    return this.#places[this.#length - 1]?.score ?? Number.NEGATIVE_INFINITY;
  }

  /** Those with at least this score. */
  from(least: number): Entry[] {
    return this.#places.filter(({ score }) => score >= least).map(({ entry }) => entry);
  }

  /** Whether an entry with this score, in this slot, would get a place. */
  admits(score: number, slot: number): boolean {
    return this.#placeOf(score, slot) < this.#length;
  }

  offer(entry: Entry, score: number): void {
    const at = this.#placeOf(score, entry.record.slot ?? 0);
    if (at >= this.#length) return;
    this.#places.splice(at, 0, { entry, score });
    if (this.#places.length > this.#length) this.#places.pop();
  }

  #placeOf(score: number, slot: number): number {
    const places = this.#places;
    let at = places.length;
    for (let above = places[at - 1]; above; above = places[--at - 1]) {
      if (above.score > score || (above.score === score && (above.entry.record.slot ?? 0) <= slot)) break;
    }
    return at;
  }
}
