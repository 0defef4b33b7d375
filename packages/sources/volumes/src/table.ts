const PAGE_ROWS = 1024;

/** Rows of numbers, packed. An object for each of 200,000 members would take several times the memory. */
export class Table<Column extends string> {
  readonly #columns: readonly Column[];
  readonly #pages: Float64Array[] = [];
  #rows = 0;

  constructor(columns: readonly Column[]) {
    this.#columns = columns;
  }

  /** Gives the number of the new row. */
  add(row: Record<Column, number>): number {
    if (this.#rows % PAGE_ROWS === 0) this.#pages.push(new Float64Array(PAGE_ROWS * this.#columns.length));
    const page = this.#pages.at(-1) as Float64Array;
    let at = (this.#rows % PAGE_ROWS) * this.#columns.length;
    for (const column of this.#columns) page[at++] = row[column];
    return this.#rows++;
  }

  get(number: number): Record<Column, number> {
    const page = this.#pages[Math.floor(number / PAGE_ROWS)] as Float64Array;
    const row = {} as Record<Column, number>;
    let at = (number % PAGE_ROWS) * this.#columns.length;
    for (const column of this.#columns) row[column] = page[at++] as number;
    return row;
  }
}
