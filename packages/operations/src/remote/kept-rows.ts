import type { RowCounts, RowWindow } from "./protocol.ts";

/** A field has a list of its texts until it has this many different ones. */
const MAX_SHARED = 1000;

type Fields = Record<string, unknown>;

/** One field of all the records. A text that repeats is held once, and an object as JSON, which is much smaller. */
class Column {
  readonly #values: unknown[] = [];
  readonly #shared = new Map<string, string>();

  set(row: number, value: unknown): void {
    if (typeof value === "object" && value !== null) this.#values[row] = [JSON.stringify(value)];
    else if (typeof value !== "string") this.#values[row] = value;
    else {
      if (this.#shared.size < MAX_SHARED && !this.#shared.has(value)) this.#shared.set(value, value);
      this.#values[row] = this.#shared.get(value) ?? value;
    }
  }

  at(row: number): unknown {
    const value = this.#values[row];
    return Array.isArray(value) ? JSON.parse(value[0]) : value;
  }
}

/** The records of a job, kept so that a later page of them does not have to run it again. */
export class KeptRows {
  readonly #by: string | undefined;
  readonly #columns = new Map<string, Column>();
  readonly #kinds = new Map<string, number[]>();
  size = 0;

  /** `by` is the field by which they are counted. */
  constructor(by: string | undefined) {
    this.#by = by;
  }

  add(record: Fields): void {
    const row = this.size++;
    for (const field in record) {
      if (!this.#columns.has(field)) this.#columns.set(field, new Column());
      this.#columns.get(field)?.set(row, record[field]);
    }
    if (this.#by === undefined) return;
    const kind = String(record[this.#by]);
    if (!this.#kinds.get(kind)?.push(row)) this.#kinds.set(kind, [row]);
  }

  page({ offset, limit, kind }: RowWindow): RowCounts & { records: Fields[] } {
    const rows = kind ? (this.#kinds.get(kind) ?? []) : null;
    const total = rows?.length ?? this.size;
    const records = Array.from({ length: Math.min(limit, total - offset) }, (_, step) => {
      const fields = [...this.#columns].map(([field, column]) => [
        field,
        column.at(rows?.[offset + step] ?? offset + step),
      ]);
      return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
    });
    return { records, total, counts: Object.fromEntries([...this.#kinds].map(([each, { length }]) => [each, length])) };
  }
}
