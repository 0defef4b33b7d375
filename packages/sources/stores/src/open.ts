import { countPassedOver, describePassedOver, GridlensError, type Volume, withPath } from "@gridlens/core";
import { Cache } from "./cache.ts";
import { attempt, contextOf, type DiscoveryContext, type Part } from "./discovery/context.ts";
import { locate } from "./discovery/packed.ts";
import { storeAroundEntry, storesOfFile, storesOfFolder } from "./discovery/recognize.ts";
import { identifyFile } from "./identify/file.ts";
import { withFile } from "./read-file.ts";
import type { Runtime } from "./runtime.ts";
import { openLooseFiles } from "./stores/folder/type.ts";
import { RawStore } from "./stores/raw/store.ts";

export interface OpenOptions {
  /** Takes a file as a raw image, whatever it holds: it has no entries, and can only be carved. */
  raw?: boolean;
}

function isFolder({ volume }: DiscoveryContext, path: string): boolean {
  return volume.stat(path)?.kind === "folder";
}

function looseFiles(context: DiscoveryContext, paths: string[]): Part[] {
  const [first] = paths;
  return first === undefined ? [] : [openLooseFiles(context, first, paths)];
}

function storesOfCache(context: DiscoveryContext, path: string): Part[] {
  if (isFolder(context, path)) return storesOfFolder(context, path);
  const parts = storesOfFile(context, path) ?? storeAroundEntry(context, path);
  if (parts) return parts;
  const { volume, runtime } = context;
  const { kind, assetType, refusal } = withFile(volume, path, (file) =>
    identifyFile(volume.nameOf(path), file, runtime),
  );
  if (assetType && assetType !== "text") return looseFiles(context, [path]);
  if (refusal && kind !== "unknown" && kind !== "cache-body") throw refusal;
  const message = "this is not a viewer cache, a VFS file, an OpenSimulator archive, a zip or a tar";
  throw new GridlensError("wrong-format", message);
}

function nothingIn({ discoveries }: DiscoveryContext): GridlensError {
  const seen = describePassedOver(countPassedOver(discoveries.passedOver));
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
  const top = contextOf(volume, runtime);
  try {
    const found = locate(top, path);
    const parts = raw
      ? [attempt(found.context, path, (on) => new RawStore(on, found.path))]
      : storesOfCache(found.context, found.path);
    const [first] = parts;
    if (!first) throw nothingIn(top);
    if ("error" in first && parts.length === 1) throw first.error;
    return new Cache([path], parts, top, [path]);
  } catch (error) {
    for (const container of top.discoveries.containers) container.close();
    throw withPath(error, path);
  }
}

/**
 * Opens a batch of loose files, folders, caches and archives, in the order given. A named asset stays one file, even
 * inside a cache. A path that cannot be opened is reported in its turn, when the entries are read.
 */
export function openInputsOn(volume: Volume, paths: string[], runtime: Runtime): Cache {
  const top = contextOf(volume, runtime);
  const parts: Part[] = [];
  const opened = new Set<string>();
  let run: string[] = [];
  const endRun = (): void => {
    parts.push(...looseFiles(top, run));
    run = [];
  };
  const partsAt = (given: string): Part[] | null => {
    try {
      const { context, path } = locate(top, given);
      if (isFolder(context, path)) return storesOfFolder(context, path);
      return storesOfFile(context, path) ?? (context === top ? null : looseFiles(context, [path]));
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
