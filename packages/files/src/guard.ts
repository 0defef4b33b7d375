// Where gridlens never writes: inside a viewer's cache, or a store that is being read.
import { basename, dirname, join } from "node:path";
import { GridlensError } from "@gridlens/core";
import { existingRealPath, realPath } from "./paths.ts";
import { storeBeingRead } from "./protect.ts";
import { isCacheFileName, isViewerCache } from "./viewer-cache.ts";

/** Writes that follow each other this closely belong to one batch. */
const BATCH_GAP_MS = 2000;
/** How often each folder has been found ordinary in the current batch. */
const cleared = new Map<string, number>();
let lastCleared = 0;

/** The viewer's cache that a real folder is, or lies in. */
function cacheAround(folder: string): string | null {
  if (performance.now() - lastCleared > BATCH_GAP_MS) cleared.clear();
  const times = cleared.get(folder) ?? 0;
  // To list a folder for each file that goes into it would take quadratic time, so the intervals double.
  if ((times & (times - 1)) === 0) {
    const parent = dirname(folder);
    const cache = (parent === folder ? null : cacheAround(parent)) ?? (isViewerCache(folder) ? folder : null);
    if (cache !== null) return cache;
  }
  cleared.set(folder, times + 1);
  lastCleared = performance.now();
  return null;
}

function refusal(what: string, path: string): GridlensError {
  return new GridlensError("invalid-argument", `${what}, which gridlens never changes; choose another place`, { path });
}

function check(real: string, folder: string, path: string): void {
  const store = storeBeingRead(real);
  if (store !== null) throw refusal(`this lies inside the source, ${store}`, path);
  const cache = cacheAround(folder);
  if (cache !== null) throw refusal(`this lies inside a viewer's cache, ${cache}`, path);
}

/** `realPath` takes `link/..` by its spelling, which is not where the system goes. */
function placeOf(path: string): string {
  try {
    return existingRealPath(path);
  } catch {
    return realPath(path);
  }
}

/** Throws `invalid-argument` unless files may be written into a folder. Gives the real path that was judged. */
export function guardFolder(folder: string): string {
  const real = placeOf(folder);
  check(real, real, folder);
  return real;
}

/** As `guardFolder`, for a file. */
export function guardFile(path: string): string {
  const folder = placeOf(dirname(path));
  const real = join(folder, basename(path));
  check(real, folder, path);
  return real;
}

/** A file that exists is also judged by where it leads, and by its name. `real` is what `guardFile` gave. */
export function guardReplacement(real: string, path: string): void {
  const target = placeOf(real);
  if (target !== real) check(target, dirname(target), path);
  if (isCacheFileName(basename(target))) throw refusal("this is a file of a viewer's cache", path);
}
