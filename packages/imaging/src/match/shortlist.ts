import type { Entry } from "@gridlens/cache";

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

  offer(entry: Entry, score: number): void {
    const places = this.#places;
    const slot = entry.record.slot ?? 0;
    let at = places.length;
    for (let above = places[at - 1]; above; above = places[--at - 1]) {
      if (above.score > score || (above.score === score && (above.entry.record.slot ?? 0) <= slot)) break;
    }
    if (at >= this.#length) return;
    places.splice(at, 0, { entry, score });
    if (places.length > this.#length) places.pop();
  }
}
