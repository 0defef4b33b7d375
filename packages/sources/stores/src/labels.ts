import type { EntryRecord } from "@gridlens/query/internal";

/** What a record gets from the cache around its store. */
export interface Labels {
  /** Agents' names by UUID. */
  names: ReadonlyMap<string, string>;
  /** The store's path, where there is another store of its kind. */
  source: string | undefined;
}

export function addLabels(record: EntryRecord, { names, source }: Labels): void {
  const name = names.size > 0 ? names.get(record.texture?.stamp?.uploader ?? "") : undefined;
  if (name !== undefined) record.uploaderName = name;
  if (record.path === undefined && source !== undefined) record.source = source;
}
