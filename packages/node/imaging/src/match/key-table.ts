/**
 * A map from keys that are already hashes to offsets above 0, of a fixed capacity. A `Map` boxes each such key, and
 * is several times slower.
 */
export class KeyTable {
  /** Pairs of a key and its offset. */
  readonly #cells: Float64Array;
  readonly #mask: number;

  constructor(capacity: number) {
    const places = 2 ** Math.ceil(Math.log2(2 * capacity + 1));
    this.#cells = new Float64Array(2 * places);
    this.#mask = places - 1;
  }

  /** 0 where the key is not there. */
  get(key: number): number {
    return this.#cells[this.#cellOf(key) + 1] ?? 0;
  }

  set(key: number, offset: number): void {
    const cell = this.#cellOf(key);
    this.#cells[cell] = key;
    this.#cells[cell + 1] = offset;
  }

  #cellOf(key: number): number {
    let place = (key ^ (key / 2 ** 20)) & this.#mask;
    while (this.#cells[2 * place + 1] !== 0 && this.#cells[2 * place] !== key) place = (place + 1) & this.#mask;
    return 2 * place;
  }
}
