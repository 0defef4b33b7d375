// Recognises OpenSimulator's archives, packed or unpacked.
import { attempt } from "../../discovery/context.ts";
import type { EntryStoreType } from "../store-type.ts";
import { isArchive } from "./members.ts";
import { ArchiveStore } from "./store.ts";

const PART_FOLDER = /^(?:assets|inventory|regions|objects|terrains|settings|landdata)$/i;

/** Whether a folder with these names is an unpacked archive. One that lost its `archive.xml` is known by its folders. */
function isUnpackedArchive(names: string[]): boolean {
  const folders = names.filter((name) => PART_FOLDER.test(name)).map((name) => name.toLowerCase());
  if (folders.length === 0) return false;
  if (names.some((name) => name.toLowerCase() === "archive.xml")) return true;
  return folders.length === names.length && folders.length > 1 && folders.includes("assets");
}

export const archive: EntryStoreType = {
  kind: "archive",
  title: "Archive",
  timeLabel: "Archive time",
  event: "asset-archived",
  events: { "asset-archived": "is dated so by its archive" },
  hasScene: true,
  isPacked: true,
  // The files of an unpacked archive are read as loose files, so none is claimed.
  findInFolder({ volume, discoveries }, path, names) {
    if (isUnpackedArchive(names))
      discoveries.unpackedArchives.push({ kind: "unpacked-archive", path, volume, root: null });
    return [];
  },
  openContainer: (context, container) =>
    isArchive(container)
      ? attempt(context, container.path, (volume) => new ArchiveStore(volume, container, context.runtime))
      : null,
};
