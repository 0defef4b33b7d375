import { compareText } from "@gridlens/files";
import type { Catalog } from "./catalog.ts";
import type { LabelColumn } from "./column.ts";
import type { Query } from "./query.ts";

/** What a row is sorted by. `NaN` where it has no value. */
type Value = (row: number) => number;

function alphabetical(column: LabelColumn<string>, shown: (label: string) => string = (label) => label): Value {
  const texts = column.labels.map((label, number) => ({ text: shown(label).toLowerCase(), number }));
  const ranks = new Float64Array(texts.length);
  for (const [rank, { text, number }] of texts.sort((a, b) => compareText(a.text, b.text)).entries()) {
    ranks[number] = text === "" ? Number.NaN : rank;
  }
  return (row) => ranks[column.numbers.at(row)] ?? Number.NaN;
}

function sortValue(catalog: Catalog, sort: Query["sort"]): Value {
  switch (sort) {
    case "slot":
      return (row) => row;
    case "time":
    case "uploaded":
      return (row) => catalog[sort].at(row);
    case "size":
      return (row) => catalog.bytes.at(row);
    case "pixels":
      return (row) => catalog.width.at(row) * catalog.height.at(row) || Number.NaN;
    case "uuid":
      return (row) => catalog.uuid.sortValue(row);
    case "type":
    case "name":
      return alphabetical(catalog[sort]);
    case "uploader":
      return alphabetical(catalog.uploader, (uuid) => catalog.agents.get(uuid) ?? uuid);
  }
}

/** Sorts in place. Rows without the value come last, and equal ones keep the order of their stores. */
export function sortRows(rows: number[], catalog: Catalog, { sort, descending }: Query): void {
  const value = sortValue(catalog, sort);
  const keys = new Float64Array(catalog.size);
  for (const row of rows) {
    const key = descending ? -value(row) : value(row);
    keys[row] = Number.isNaN(key) ? Number.MAX_VALUE : key;
  }
  rows.sort((a, b) => (keys[a] ?? 0) - (keys[b] ?? 0) || a - b);
}
