import { identifyAsset } from "@gridlens/assets";
import { countPassedOver, describePassedOver, GridlensError, type Volume, withPath } from "@gridlens/core";
import { otherPacking } from "@gridlens/volumes/internal";
import { Cache } from "./cache.ts";
import { locate, readHead } from "./discovery/packed.ts";
import { storeAroundEntry, storesOfFile, storesOfFolder } from "./discovery/recognize.ts";
import { attempt, type Part, type Site, siteOf } from "./discovery/site.ts";
import type { Runtime } from "./runtime.ts";
import { folderStore } from "./stores/files.ts";
import { RawStore } from "./stores/raw.ts";

export interface OpenOptions {
  /** Takes a file as a raw image, whatever it holds: it has no entries, and can only be carved. */
  raw?: boolean;
}

function isFolder({ volume }: Site, path: string): boolean {
  return volume.stat(path)?.kind === "folder";
}

function looseFiles(site: Site, paths: string[]): Part[] {
  const [first] = paths;
  return first === undefined ? [] : [attempt(site, first, () => folderStore(site.volume, first, paths))];
}

function storesOfCache(site: Site, path: string): Part[] {
  if (isFolder(site, path)) return storesOfFolder(site, path);
  const parts = storesOfFile(site, path) ?? storeAroundEntry(site, path);
  if (parts) return parts;
  const head = readHead(site, path);
  if (head.length === 0) throw new GridlensError("empty", "the file is empty");
  if (!["unknown", "text"].includes(identifyAsset(head))) return looseFiles(site, [path]);
  const packing = otherPacking(head);
  if (packing)
    throw new GridlensError("wrong-format", `this is packed as ${packing}; unpack it with another program first`);
  const message = "this is not a viewer cache, a VFS file, an OpenSimulator archive, a zip or a tar";
  throw new GridlensError("wrong-format", message);
}

function nothingIn({ leavings }: Site): GridlensError {
  const seen = describePassedOver(countPassedOver(leavings.passedOver));
  const message = `it holds no cache, no archive and no assets${seen ? `, only ${seen}` : ""}`;
  return new GridlensError("wrong-format", message);
}

/**
 * Opens every store of a cache root, or the store that a subfolder or any one file belongs to, or an archive, or a
 * folder of assets. Any of them may lie in a zip or a tar. Throws if there is nothing to read.
 *
 * @example
 * // In a browser's worker, with the files of an <input webkitdirectory>:
 * const volume = fileListVolume(files.map((file) => ({ path: file.webkitRelativePath, file })));
 * const cache = openCacheOn(volume, "", browserUnpacking);
 * for await (const { record } of cache.entries()) postMessage(record);
 */
export function openCacheOn(volume: Volume, path: string, runtime: Runtime, { raw }: OpenOptions = {}): Cache {
  const top = siteOf(volume, runtime);
  try {
    const found = locate(top, path);
    const parts = raw
      ? [attempt(found.site, path, () => new RawStore(found.site.volume, found.path))]
      : storesOfCache(found.site, found.path);
    const [first] = parts;
    if (!first) throw nothingIn(top);
    if ("error" in first && parts.length === 1) throw first.error;
    return new Cache([path], parts, top, [path]);
  } catch (error) {
    for (const container of top.leavings.containers) container.close();
    throw withPath(error, path);
  }
}

/**
 * Opens a batch of loose files, folders, caches and archives, in the order given. A named asset stays one file, even
 * inside a cache. A path that cannot be opened is reported in its turn, when the entries are read.
 */
export function openInputsOn(volume: Volume, paths: string[], runtime: Runtime): Cache {
  const top = siteOf(volume, runtime);
  const parts: Part[] = [];
  const opened = new Set<string>();
  let run: string[] = [];
  const endRun = (): void => {
    parts.push(...looseFiles(top, run));
    run = [];
  };
  const partsAt = (given: string): Part[] | null => {
    try {
      const { site, path } = locate(top, given);
      if (isFolder(site, path)) return storesOfFolder(site, path);
      return storesOfFile(site, path) ?? (site === top ? null : looseFiles(site, [path]));
    } catch (error) {
      return [{ path: given, error: withPath(error, given) }];
    }
  };
  for (const path of paths) {
    const found = partsAt(path);
    if (!found) run.push(path);
    for (const part of found ?? []) {
      // A pattern such as `static_*` names one store twice.
      const key = "error" in part ? null : `${part.layout} ${volume.realPath?.(part.path) ?? part.path}`;
      if (key !== null && opened.has(key)) continue;
      if (key !== null) opened.add(key);
      endRun();
      parts.push(part);
    }
  }
  endRun();
  return new Cache(paths, parts, top, []);
}
