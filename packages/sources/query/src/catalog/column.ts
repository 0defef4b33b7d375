type Numbers = Uint32Array | Float64Array;

/** A list of numbers that grows, and takes no more room for each than its kind of array does. */
export class Column {
  readonly #Kind: new (
    length: number,
  ) => Numbers;
  #values: Numbers;
  #length = 0;

  constructor(Kind: new (length: number) => Numbers) {
    this.#Kind = Kind;
    this.#values = new Kind(256);
  }

  push(value: number): void {
    if (this.#length === this.#values.length) {
      const grown = new this.#Kind(2 * this.#length);
      grown.set(this.#values);
      this.#values = grown;
    }
    this.#values[this.#length++] = value;
  }

  at(row: number): number {
    return this.#values[row] ?? 0;
  }

  /** The numbers so far, without a copy. */
  values(): Numbers {
    return this.#values.subarray(0, this.#length);
  }
}

/** A column of texts of which few are different. Each row holds a number, and each text is kept once. */
export class LabelColumn {
  /** The texts by their numbers, and how many rows have each. */
  readonly labels: string[] = [];
  readonly counts: number[] = [];
  readonly numbers: Column = new Column(Uint32Array);
  readonly #known = new Map<string, number>();

  push(label: string): void {
    let number = this.#known.get(label);
    if (number === undefined) {
      number = this.labels.push(label) - 1;
      this.#known.set(label, number);
    }
    this.counts[number] = (this.counts[number] ?? 0) + 1;
    this.numbers.push(number);
  }

  at(row: number): string {
    return this.labels[this.numbers.at(row)] as string;
  }

  /** What `derive` makes of each row's text. It is asked once for each text. */
  map<T>(derive: (label: string) => T): (row: number) => T {
    const derived = this.labels.map((label) => derive(label));
    return (row) => derived[this.numbers.at(row)] as T;
  }

  tally(): [label: string, count: number][] {
    return this.labels.map((label, number) => [label, this.counts[number] ?? 0]);
  }
}
