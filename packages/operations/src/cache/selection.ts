// The entries that a person picked in the app's gallery.
import { GridlensError } from "@gridlens/core";
import type { Cache, Entry, ReadOptions } from "@gridlens/stores";
import { Turns } from "@gridlens/stores/internal";
import * as v from "valibot";
import type { OptionSchemas } from "../framework/operation.ts";

export interface SelectionOptions {
  /** @internal Only these entries, whatever the filters say. Each is the number of a store and a slot in it: `0-12`. */
  entries?: string[];
}

const ENTRY_ID = "the ids of entries, such as 0-12";

export const selectionOptions: OptionSchemas<SelectionOptions> = {
  entries: v.pipe(v.array(v.pipe(v.string(ENTRY_ID), v.regex(/^\d+-\d+$/, ENTRY_ID)), ENTRY_ID), v.nonEmpty(ENTRY_ID)),
};

/** Fetches each selected entry once. One that is no longer there goes to `onError`. */
export async function* selectedEntries(
  cache: Cache,
  ids: readonly string[],
  { onError, onProgress }: Required<Pick<ReadOptions, "onError" | "onProgress">>,
): AsyncGenerator<Entry> {
  const [turns, wanted] = [new Turns(), new Set(ids)];
  let done = 0;
  for (const id of wanted) {
    if (turns.isOver()) await turns.next();
    const [number = 0, slot = 0] = id.split("-").map(Number);
    const store = cache.stores[number];
    let entry: Entry | null = null;
    try {
      entry = store ? await cache.entry(store, slot) : null;
      if (!entry) throw new GridlensError("not-found", "there is no such entry here");
    } catch (error) {
      onError(`entry ${id}`, error);
    }
    if (!entry) continue;
    onProgress(++done, wanted.size);
    yield entry;
  }
}

/** Tells the selected entries from the others, for work that reads them all anyway. */
export function selectionTest(cache: Cache, ids: readonly string[]): (entry: Entry) => boolean {
  const wanted = new Set(ids);
  return ({ store, record }) => store !== null && wanted.has(`${cache.stores.indexOf(store)}-${record.slot}`);
}
