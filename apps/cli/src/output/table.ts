import { print } from "./stdout.ts";
import { color, isTerminal, pad, plain, widthOf } from "./terminal.ts";

export interface Column<T> {
  title: string;
  /** The cell's text, which is made safe for a terminal. `null` prints as a dash. */
  value(row: T): string | number | null | undefined;
  align?: "right";
  /** Left out of a table in which no row has a value for it. */
  optional?: boolean;
  /** Colours the safe text. */
  style?(text: string, row: T): string;
}

/** Rows that are held back to find the column widths. Later rows stream. */
const MEASURED_ROWS = 500;

const GAP = "  ";
const FOLD_INDENT = "      ";

/**
 * Shares the columns out among the lines of a row, so that a narrow terminal breaks it between cells and not inside a
 * UUID. The last column is often a sentence, and may run over.
 */
export function foldColumns(widths: number[], room: number): number[][] {
  const lines: number[][] = [];
  let used = 0;
  for (const [i, width] of widths.entries()) {
    if (width === 0) continue;
    const needed = i === widths.length - 1 ? Math.min(width, room / 2) : width;
    if (lines.length === 0 || used + needed > room) used = lines.push([]) > 1 ? FOLD_INDENT.length : 0;
    lines.at(-1)?.push(i);
    used += width + GAP.length;
  }
  return lines;
}

/** Prints aligned rows under a header. */
export class Table<T> {
  readonly #columns: Column<T>[];
  #held: string[][] = [];
  #widths: number[] | null = null;
  #lines: number[][] = [];
  readonly #filled = new Set<Column<T>>();

  constructor(columns: Column<T>[]) {
    this.#columns = columns;
  }

  add(row: T): void {
    const cells = this.#columns.map((column) => {
      const value = column.value(row);
      if (value === null || value === undefined) return color.dim("-");
      this.#filled.add(column);
      const text = plain(String(value));
      return column.style?.(text, row) ?? text;
    });
    if (this.#widths) this.#print(cells);
    else if (this.#held.push(cells) === MEASURED_ROWS) this.end();
  }

  /** Prints the rows that were held back. */
  end(): void {
    if (this.#held.length === 0) return;
    const rows = [this.#columns.map(({ title }) => color.bold(title)), ...this.#held];
    this.#widths = this.#columns.map((_, i) => Math.max(...rows.map((cells) => widthOf(cells[i] ?? ""))));
    // While rows are still to come, any column may yet fill.
    for (const [i, column] of this.#held.length < MEASURED_ROWS ? this.#columns.entries() : []) {
      if (column.optional && !this.#filled.has(column)) this.#widths[i] = 0;
    }
    this.#lines = foldColumns(this.#widths, (isTerminal(1) && process.stdout.columns) || Infinity);
    this.#held = [];
    for (const cells of rows) this.#print(cells);
  }

  #print(cells: string[]): void {
    const cell = (i: number): string => pad(cells[i] ?? "", this.#widths?.[i] ?? 0, this.#columns[i]?.align);
    const lines = this.#lines.map((line) => line.map(cell).join(GAP).trimEnd());
    print(`${lines.join(`\n${FOLD_INDENT}`)}\n`);
  }
}

/** A label with its lines. A row without any is left out. */
export type CardRow = [label: string, lines: string | string[] | null | undefined | false];

/** Lays out labelled facts under a title. The caller passes text from files through `plain`. */
export function card(title: string, rows: CardRow[]): string {
  const shown = rows.map(([label, lines]) => ({ label, lines: lines ? [lines].flat() : [] }));
  const width = Math.max(...shown.map(({ label, lines }) => (lines.length > 0 ? widthOf(label) : 0)));
  const body = shown.flatMap(({ label, lines }) =>
    lines.map((line, i) => `  ${color.dim(pad(i === 0 ? label : "", width))}  ${line}\n`),
  );
  return `${color.bold(title)}\n${body.join("")}`;
}
