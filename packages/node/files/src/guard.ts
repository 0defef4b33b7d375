// Where gridlens never writes: inside a viewer's cache, or a store that is being read.
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { GridlensError } from "@gridlens/core";
import { existingRealPath, realPath } from "./paths.ts";
import { storeBeingRead } from "./protect.ts";
import { isCacheFileName, isViewerCache } from "./viewer-cache.ts";
import { checkNames } from "./windows-names.ts";

/** Writes that follow each other this closely belong to one batch. */
const BATCH_GAP_MS = 2000;
/** A folder is looked at afresh for this many writes of a batch. */
const ALWAYS_ASKED = 8;

/**
 * Keeps the answers to a question about folders during a batch. To list a folder for each file that goes into it would
 * take quadratic time, so the disk is asked at intervals that double.
 */
function rememberedInBatch<T>(ask: (folder: string) => T): (folder: string) => T {
  const known = new Map<string, { answer: T; uses: number }>();
  let lastUsed = 0;
  return (folder) => {
    if (performance.now() - lastUsed > BATCH_GAP_MS) known.clear();
    const key = isAbsolute(folder) ? folder : process.cwd() + sep + folder;
    const kept = known.get(key);
    const uses = (kept?.uses ?? 0) + 1;
    const isDue = uses <= ALWAYS_ASKED || (uses & (uses - 1)) === 0;
    const answer = kept && !isDue ? kept.answer : ask(folder);
    known.set(key, { answer, uses });
    lastUsed = performance.now();
    return answer;
  };
}

/** The viewer's cache that a real folder is, or lies in. */
const cacheAround = rememberedInBatch((folder): string | null => {
  const parent = dirname(folder);
  return (parent === folder ? null : cacheAround(parent)) ?? (isViewerCache(folder) ? folder : null);
});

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

/** An old answer is safe: a file is written to the place that was judged, wherever a link has been turned since. */
const folderPlaceOf = rememberedInBatch(placeOf);

/** Throws `invalid-argument` unless files may be written into a folder. Gives the real path that was judged. */
export function guardFolder(folder: string): string {
  checkNames(folder);
  const real = placeOf(folder);
  check(real, real, folder);
  return real;
}

/** As `guardFolder`, for a file. */
export function guardFile(path: string): string {
  checkNames(path);
  const folder = folderPlaceOf(dirname(path));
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
