import { GridlensError } from "@gridlens/core";
import { type EntryRecord, RECORD_FIELDS, SORT_KEYS, Sorter, type SortKey, sortValue } from "@gridlens/query/internal";
import type { Cache, ReadOptions } from "../cache.ts";
import type { Entry } from "../store.ts";

export interface SortOptions extends ReadOptions {
  by: SortKey;
  descending?: boolean;
  /** Sees each entry before its record is put aside, and may add to the record. */
  onEntry?(entry: Entry): void;
}

async function gather(
  cache: Cache,
  { by, descending, onEntry, ...options }: SortOptions,
  serialize: (record: EntryRecord) => string,
): Promise<Sorter> {
  if (!SORT_KEYS.includes(by))
    throw new GridlensError(
      "invalid-argument",
      `entries cannot be sorted by ${by}; give one of ${SORT_KEYS.join(", ")}`,
    );
  const value = sortValue(by, RECORD_FIELDS);
  const sorter = new Sorter({ scratch: () => cache.scratch(), descending });
  try {
    for await (const entry of cache.entries(options)) {
      onEntry?.(entry);
      sorter.add(value(entry.record), serialize(entry.record));
    }
    return sorter;
  } catch (error) {
    sorter.close();
    throw error;
  }
}

/** JSON would turn the `NaN` or `Infinity` in the summary of a damaged asset into `null`. */
const ODD_NUMBER = "$number";

function pack(record: EntryRecord): string {
  if (!record.asset) return JSON.stringify(record);
  return JSON.stringify(record, (_, value) =>
    typeof value === "number" && !Number.isFinite(value) ? { [ODD_NUMBER]: String(value) } : value,
  );
}

function unpack(text: string): EntryRecord {
  if (!text.includes(ODD_NUMBER)) return JSON.parse(text);
  return JSON.parse(text, (_, value) => (value?.[ODD_NUMBER] === undefined ? value : Number(value[ODD_NUMBER])));
}

/**
 * The records in order. Those without the value come last, and equal ones keep the order of their stores. Each entry
 * is read once; past a few megabytes, the records wait in the cache's scratch room.
 *
 * @example
 * for await (const record of sortedRecords(cache, { by: "size", descending: true })) console.log(record.uuid);
 */
export async function* sortedRecords(cache: Cache, options: SortOptions): AsyncGenerator<EntryRecord> {
  const sorter = await gather(cache, options, pack);
  try {
    for (const text of sorter.sorted()) yield unpack(text);
  } finally {
    sorter.close();
  }
}
