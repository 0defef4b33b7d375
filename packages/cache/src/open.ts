import { statSync } from "node:fs";
import { resolve } from "node:path";
import { identifyAsset } from "@gridlens/assets";
import { GridlensError } from "@gridlens/core";
import { atPath, withInputFile } from "@gridlens/files";
import { Cache } from "./cache.ts";
import { discoverStores, type Failure } from "./discover.ts";
import { isBodiesFolder, storeAroundEntry, storeOfFile, textureCacheAround } from "./recognize.ts";
import type { Store } from "./store.ts";
import { folderStore } from "./stores/files.ts";

function storesInFolder(folder: string): (Store | Failure)[] {
  const around = isBodiesFolder(folder) ? textureCacheAround(folder) : null;
  return around ? [around] : discoverStores(folder);
}

function notACache(path: string): GridlensError {
  const empty = withInputFile(path, ({ size }) => size === 0);
  const message =
    "this is not a viewer cache, a VFS file or an OpenSimulator archive; `gridlens cache find` lists your caches";
  return new GridlensError(empty ? "empty" : "wrong-format", empty ? "the file is empty" : message, { path });
}

function storesOfCache(path: string): (Store | Failure)[] {
  if (statSync(path).isDirectory()) return storesInFolder(path);
  const store = storeOfFile(path) ?? storeAroundEntry(path);
  if (store) return [store];
  const type = withInputFile(path, (file) => identifyAsset(file.read(0, 4096)));
  if (type === "unknown" || type === "text") throw notACache(path);
  return [folderStore(path, [path])];
}

/**
 * Opens every store of a cache root, or the store that a subfolder or any one file belongs to, or an archive or a
 * folder of assets. Throws if there is nothing to read.
 */
export function openCache(path: string): Cache {
  const parts = atPath(path, () => storesOfCache(path));
  const [first] = parts;
  if (!first) {
    const message = "this folder holds no cache, no archive and no assets; `gridlens cache find` lists your caches";
    throw new GridlensError("wrong-format", message, { path });
  }
  if ("error" in first && parts.length === 1) throw first.error;
  return new Cache([path], parts, [path]);
}

/**
 * Opens a batch of loose files, folders, caches and archives, in the order given. A named asset stays one file, even
 * inside a cache. A path that cannot be opened is reported in its turn, when the entries are read.
 */
export function openInputs(paths: string[]): Cache {
  const parts: (Store | Failure)[] = [];
  const opened = new Set<string>();
  let run: string[] = [];
  const endRun = (): void => {
    if (run[0] !== undefined) parts.push(folderStore(run[0], run));
    run = [];
  };
  for (const path of paths) {
    let found: (Store | Failure | null)[];
    try {
      found = atPath(path, () => (statSync(path).isDirectory() ? storesInFolder(path) : [storeOfFile(path)]));
    } catch (error) {
      found = [{ path, error }];
    }
    for (const part of found) {
      if (part === null) {
        run.push(path);
        continue;
      }
      // A pattern such as `static_*` names one store twice.
      const key = "error" in part ? null : `${part.layout} ${resolve(part.path)}`;
      if (key !== null && opened.has(key)) continue;
      if (key !== null) opened.add(key);
      endRun();
      parts.push(part);
    }
  }
  endRun();
  return new Cache(paths, parts, []);
}
