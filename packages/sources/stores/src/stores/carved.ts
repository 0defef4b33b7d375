import type { CarvedRange } from "@gridlens/assets";
import { sliceOf, type Volume, type VolumeFile } from "@gridlens/core";
import type { EntryRecord } from "@gridlens/query/internal";
import { describeContent } from "../content.ts";
import { StoredEntry } from "../entry.ts";
import type { Entry } from "../store.ts";

/** Where a payload was found. Only in the free space of a store is it known to have been deleted. */
export type CarvedFrom = Pick<EntryRecord, "store" | "state">;

/** The entry of a payload that was found in a file by its signature. */
export function carvedEntry({ store, state }: CarvedFrom, volume: Volume, file: VolumeFile, range: CarvedRange): Entry {
  const { offset, length, exact, head } = range;
  const record: EntryRecord = {
    ...{ store, slot: null, uuid: null, type: "unknown", state },
    ...{ bytes: length, time: null, texture: null, warnings: [], offset },
  };
  if (head) record.warnings.push("it is only the head of a texture, from a run of them such as texture.cache holds");
  else if (!exact) record.warnings.push("its true end was not found, so it is cut at the next payload or at zeros");
  const entry = new StoredEntry(record, file.path, [{ path: file.path, offset, length }], volume);
  describeContent(entry, sliceOf(file, offset, length));
  // That its content is whole says nothing of whether its file still exists.
  record.state = state;
  return entry;
}
