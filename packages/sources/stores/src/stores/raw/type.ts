import type { EntryStoreType } from "../store-type.ts";

/** Any file, taken as bytes without structure. Nothing is recognised as one: the user has to ask for it. */
export const raw: EntryStoreType = {
  kind: "raw",
  title: "Raw data",
  timeLabel: "File time",
  event: "file-modified",
  events: {},
  isRaw: true,
};
