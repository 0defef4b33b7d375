import { attempt, type DiscoveryContext, type Part } from "../../discovery/context.ts";
import { FileStore } from "../file-store.ts";
import type { EntryStoreType } from "../store-type.ts";

/** The files that no other store has claimed. */
export const folder: EntryStoreType = {
  kind: "folder",
  title: "Files",
  timeLabel: "File time",
  event: "file-modified",
  events: { "file-modified": "was last modified or copied" },
  isLoose: true,
  hasEntryFiles: true,
};

export function openLooseFiles(context: DiscoveryContext, path: string, files: string[]): Part {
  const timeMeans = "when the file was last modified, which copying may have changed";
  const description = { kind: folder.kind, path, root: null, layout: "loose files", timeMeans, keepsNames: true };
  return attempt(context, path, (volume) => new FileStore(volume, description, files));
}
