// The asset cache of an OpenSimulator server. Each asset is wrapped in a file that is named for its UUID.
import { isOpenSimCacheFile, parseOpenSimCacheFile } from "@gridlens/assets/internal";
import { type ByteSource, countOf, GridlensError, isContentFault, sliceOf, type Volume } from "@gridlens/core";
import { assetTypeOf } from "@gridlens/vfs";
import { describeContent } from "../../content.ts";
import { attempt } from "../../discovery/context.ts";
import { withFile } from "../../read-file.ts";
import type { Entry, Store } from "../../store.ts";
import { FileStore } from "../file-store.ts";
import type { EntryStoreType, FileGroup } from "../store-type.ts";

const FILE_NAME = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const LAYOUT = "asset cache of OpenSimulator";
/** OpenSimulator's own number for a material of normal and specular maps. */
const OLD_MATERIAL = -2;

/** Narrows an entry from its whole file to the asset inside. */
function unwrap(entry: Entry, file: ByteSource): Entry {
  const { record, path } = entry;
  const onFault = (fault: GridlensError): void =>
    entry.flag(fault.code === "truncated" ? "cut-file" : "damaged-asset", fault.message);
  try {
    const { offset, length, uuid, name, typeId, extraBytes } = parseOpenSimCacheFile(file, onFault);
    entry.spans[0] = { path, offset, length };
    record.bytes = length;
    if (typeId !== null) record.type = typeId === OLD_MATERIAL ? "material" : assetTypeOf(typeId);
    if (name !== null) record.name = name;
    if (uuid && record.uuid && uuid !== record.uuid) entry.flag("foreign-slot", `its file holds the asset ${uuid}`);
    record.uuid ??= uuid;
    if (extraBytes > 0) entry.flag("partial-record", `its file has ${countOf(extraBytes, "byte")} after its end`);
    return describeContent(entry, sliceOf(file, offset, length));
  } catch (error) {
    if (!isContentFault(error)) throw error;
    entry.fault = error;
    onFault(error);
    return entry;
  }
}

function open(volume: Volume, path: string, files: string[]): Store {
  const timeMeans = "when the server wrote the asset to its cache, unless copying has changed it";
  const ownPaths = /^assetcache$/i.test(volume.nameOf(path)) ? [path] : files;
  return new FileStore(
    volume,
    { kind: openSimCache.kind, path, root: null, layout: LAYOUT, timeMeans, ownPaths, unwrap },
    files,
  );
}

function startsAsCacheFile(volume: Volume, path: string): boolean {
  try {
    return withFile(volume, path, (file) => isOpenSimCacheFile(file.read(0, 64)));
  } catch (error) {
    if (error instanceof GridlensError) return false;
    throw error;
  }
}

/** A file lies in a folder named for the first three characters of its UUID. The server can be set to other splits. */
function groupOf(volume: Volume, file: string, name: string): FileGroup | null {
  if (!FILE_NAME.test(name)) return null;
  const parent = volume.parentOf(file);
  const folder = volume.nameOf(parent);
  let path = parent;
  for (
    let [at, tiers] = [parent, ""];
    tiers.length < 12 && volume.nameOf(at).length === folder.length && folder.length > 0;
  ) {
    [tiers, at] = [volume.nameOf(at) + tiers, volume.parentOf(at)];
    if (name.toLowerCase().startsWith(tiers.toLowerCase())) path = at;
  }
  // In its usual place a file counts even where its start is damaged.
  const isInPlace = path !== parent && /^assetcache$/i.test(volume.nameOf(path));
  if (!isInPlace && !startsAsCacheFile(volume, file)) return null;
  return { path, layout: LAYOUT, open: (on, files) => open(on, path, files) };
}

export const openSimCache: EntryStoreType = {
  kind: "opensim-cache",
  title: "OpenSimulator's asset cache",
  timeLabel: "Cache time",
  event: "asset-cached",
  events: { "asset-cached": "was last written to the cache" },
  hasEntryFiles: true,
  groupOf,
  openByContent: (context, path, head) =>
    isOpenSimCacheFile(head) ? attempt(context, path, (volume) => open(volume, path, [path])) : null,
};
