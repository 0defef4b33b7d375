// A viewer's disk cache of assets, and its decoded sounds. Each asset is a file that is named for its UUID.
import { findUuid, type Volume } from "@gridlens/core";
import { FileStore } from "../file-store.ts";
import type { EntryStoreType, FileGroup } from "../store-type.ts";

const UUID = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}";
const LAST_USE = "the last use, to the hour: a viewer touches the file when it reads it";
/** So few files, outside a folder that is named for them, were copied there. The folder is not theirs. */
const MAX_STRAY_FILES = 16;

interface NamingScheme {
  pattern: RegExp;
  layout: string;
  timeMeans: string;
  event?: string;
  /** Whether the files lie directly in the cache root, and never in a folder of their own. */
  liesInRoot?: boolean;
}

const NAMING_SCHEMES: NamingScheme[] = [
  {
    pattern: new RegExp(`^sl_cache_${UUID}_\\w+\\.asset$`, "i"),
    layout: "disk cache of the official viewer or Firestorm",
    timeMeans: LAST_USE,
  },
  { pattern: new RegExp(`^${UUID}\\.sl_cache$`, "i"), layout: "disk cache of Alchemy", timeMeans: LAST_USE },
  { pattern: new RegExp(`^${UUID}(?:_.*)?\\.asset$`, "i"), layout: "disk cache of Cool VL", timeMeans: LAST_USE },
  {
    pattern: new RegExp(`^${UUID}\\.dsf$`, "i"),
    layout: "decoded sounds",
    timeMeans: "when the sound was decoded for playing",
    event: "sound-decoded",
    liesInRoot: true,
  },
];

const isCacheFolder = (volume: Volume, folder: string): boolean => /^(?:cache|assets)$/i.test(volume.nameOf(folder));

/** Some viewers spread the files over folders named for the UUID's first digit. A person's own folder may be called `a` too. */
function isDigitFolder(volume: Volume, folder: string, name: string, top: string | undefined): boolean {
  const digit = volume.nameOf(folder).toLowerCase();
  if (!/^[0-9a-f]$/.test(digit)) return false;
  if (isCacheFolder(volume, volume.parentOf(folder))) return true;
  const isTop = top !== undefined && volume.join(folder, "") === volume.join(top, "");
  return !isTop && findUuid(name)?.charAt(0) === digit;
}

function groupOf(volume: Volume, file: string, name: string, top?: string): FileGroup | null {
  const scheme = NAMING_SCHEMES.find(({ pattern }) => pattern.test(name));
  if (!scheme) return null;
  const { layout, timeMeans, event, liesInRoot } = scheme;
  const parent = volume.parentOf(file);
  const path = !liesInRoot && isDigitFolder(volume, parent, name, top) ? volume.parentOf(parent) : parent;
  return {
    path,
    layout,
    open(on, files) {
      const root = !liesInRoot && isCacheFolder(volume, path) ? volume.parentOf(path) : path;
      const ownPaths = path === root && files.length <= MAX_STRAY_FILES ? files : [path];
      const description = { kind: assetCache.kind, path, root, layout, timeMeans, event, ownPaths };
      return new FileStore(on, { ...description, isTouchedByReading: true }, files);
    },
  };
}

export const assetCache: EntryStoreType = {
  kind: "asset-cache",
  title: "Asset cache",
  timeLabel: "Cache time",
  event: "asset-used",
  events: { "asset-used": "was last used", "sound-decoded": "was decoded for playing" },
  isViewerCache: true,
  hasEntryFiles: true,
  groupOf,
};
