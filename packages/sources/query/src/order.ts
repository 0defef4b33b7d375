import { type Fields, NUMBER_FIELDS, type SortKey, TEXT_FIELDS } from "./fields.ts";

export { SORT_KEYS, type SortKey } from "./fields.ts";

/** Entries without the value come last either way, and equal ones keep the order of their stores. */
export interface Order {
  by: SortKey;
  descending?: boolean;
}

/** What something is sorted by, or `null` where it has no value. One sort takes numbers or texts, not both. */
export type SortValue = number | string | null;

/** Reads what a row is sorted by. */
export function sortValue<Row>(by: SortKey, fields: Fields<Row>): (row: Row) => SortValue {
  if (by === "uuid") return (row) => fields.uuid(row);
  const number = NUMBER_FIELDS.find(({ sort }) => sort === by);
  if (number) {
    const read = fields.number(number.number);
    return (row) => {
      const value = read(row);
      return Number.isNaN(value) ? null : value;
    };
  }
  const [first, second] = TEXT_FIELDS.filter(({ sort }) => sort === by)
    .sort((a, b) => Number(b.sortsFirst ?? false) - Number(a.sortsFirst ?? false))
    .map(({ text }) => fields.text(text, (each) => each.toLowerCase() || null));
  return (row) => first?.(row) ?? second?.(row) ?? null;
}

/** Compares values as an `Order` says. */
export function comparing(descending = false): (a: SortValue, b: SortValue) => number {
  const direction = descending ? -1 : 1;
  return (a, b) => (a === b ? 0 : a === null ? 1 : b === null ? -1 : a < b ? -direction : direction);
}
