import type { Cache, EntryRecord, ReadOptions, Store } from "@gridlens/stores";

export type SortKey =
  "slot" | "time" | "size" | "pixels" | "uuid" | "type" | "state" | "name" | "uploader" | "uploaded";

type Value = string | number | null | undefined;

const VALUES: Record<SortKey, (record: EntryRecord) => Value> = {
  slot: ({ slot }) => slot,
  time: ({ time }) => time && Date.parse(time),
  size: ({ bytes }) => bytes,
  pixels: ({ texture }) => texture && texture.width * texture.height,
  uuid: ({ uuid }) => uuid,
  type: ({ type }) => type,
  state: ({ state }) => state,
  name: ({ name }) => name?.toLowerCase(),
  uploader: ({ texture }) => texture?.stamp?.uploader,
  uploaded: ({ texture }) => texture?.stamp?.uploadedAt && Date.parse(texture.stamp.uploadedAt),
};

export const SORT_KEYS: readonly SortKey[] = Object.keys(VALUES) as SortKey[];

export interface SortOptions extends ReadOptions {
  by: SortKey;
  descending?: boolean;
}

/**
 * The records in order. Those without the value come last, and equal ones keep the order of their stores. Only the
 * values are held in memory, and each record is read again in its turn; an archive cannot seek, so its records stay.
 */
export async function* sortedRecords(
  cache: Cache,
  { by, descending, ...options }: SortOptions,
): AsyncGenerator<EntryRecord> {
  const rows: { value: string | number | null; store: Store; place: number | EntryRecord }[] = [];
  for await (const { record, store } of cache.entries(options)) {
    const place = record.store === "archive" || record.slot === null ? record : record.slot;
    if (store) rows.push({ value: VALUES[by](record) ?? null, store, place });
  }
  const direction = descending ? -1 : 1;
  rows.sort(({ value: a }, { value: b }) =>
    a === b ? 0 : a === null ? 1 : b === null ? -1 : a < b ? -direction : direction,
  );
  for (const { store, place } of rows) {
    const record = typeof place === "number" ? (await cache.entry(store, place))?.record : place;
    if (record) yield record;
  }
}
