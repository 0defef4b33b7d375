import {
  checkedFilter,
  compileFilter,
  type EntryFilter as Filter,
  type EntryList as List,
} from "@gridlens/query/internal";
import type { Entry } from "../store.ts";

/** A list of known assets, by their UUIDs or the hashes of their content. */
export interface EntryList extends List<Entry> {}

/** Which entries to keep. An entry must pass every field that is given, and any one item of a list. */
export interface EntryFilter extends Filter<Entry> {}

/**
 * The test of a filter on whole entries, which lists of hashes need. An entry is read only if all else lets it pass.
 * One that cannot be read goes to `onError`, and counts as being in no list.
 */
export function compileEntryFilter(
  filter: EntryFilter,
  onError: (path: string, error: unknown) => void,
): (entry: Entry) => boolean {
  const { inLists, notInLists, ...rest } = checkedFilter(filter);
  const passes = compileFilter(rest);
  const isIn = (lists: readonly EntryList[], entry: Entry): boolean => {
    try {
      const uuid = entry.record.uuid ?? "";
      return lists.some((list) => list.hasUuid(uuid)) || lists.some((list) => list.hasContent?.(entry));
    } catch (error) {
      onError(entry.path, error);
      return false;
    }
  };
  return (entry) =>
    passes(entry.record) && (!inLists || isIn(inLists, entry)) && !(notInLists && isIn(notInLists, entry));
}
