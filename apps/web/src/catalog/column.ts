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
}

/** A column of texts of which few are different. Each row holds a number, and each text is kept once. */
export class LabelColumn<Label extends string> {
  /** The texts by their numbers, and how many rows have each. */
  readonly labels: Label[] = [];
  readonly counts: number[] = [];
  readonly numbers: Column = new Column(Uint32Array);
  readonly #known = new Map<Label, number>();

  push(label: Label): void {
    let number = this.#known.get(label);
    if (number === undefined) {
      number = this.labels.push(label) - 1;
      this.#known.set(label, number);
    }
    this.counts[number] = (this.counts[number] ?? 0) + 1;
    this.numbers.push(number);
  }

  at(row: number): Label {
    return this.labels[this.numbers.at(row)] as Label;
  }

  /** A test of rows that asks `accepts` once for each text. */
  test(accepts: (label: Label) => boolean): (row: number) => boolean {
    const accepted = this.labels.map(accepts);
    return (row) => accepted[this.numbers.at(row)] === true;
  }

  tally(): [label: Label, count: number][] {
    return this.labels.map((label, number) => [label, this.counts[number] ?? 0]);
  }
}
