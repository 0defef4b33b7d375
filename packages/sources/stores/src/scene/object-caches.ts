// A viewer's object cache, read one region at a time: all 128 may hold two million prims.
import { GridlensError, withPath } from "@gridlens/core";
import { type LinkSet, parseMaterialOverrides, parseObjectCacheIndex, parseRegionCache } from "@gridlens/scene";
import type { Cache } from "../cache.ts";
import { readWhole, withFile } from "../read-file.ts";
import type { SceneFile } from "../side-file.ts";
import { objectCache, readObjectFileName } from "../stores/object-cache/type.ts";

export type OnError = (path: string, error: unknown) => void;

/** A region that the index names, or that has a file, or both. */
export interface ViewerRegion {
  region: { name: null; x: number; y: number };
  leftAt: string | null;
  removed: boolean;
  index: SceneFile | null;
  prims: SceneFile | null;
  overrides: SceneFile | null;
}

/** A cached region, with the name that a profile gives to its place. */
export interface NamedRegion extends Omit<ViewerRegion, "region"> {
  region: { name: string | null; x: number; y: number };
}

/** Reads a file whole. Of the damage that `parse` reads past, the first is reported, with a count of the rest. */
function attempt<T>(
  cache: Cache,
  { volume, path }: SceneFile,
  onError: OnError,
  parse: (bytes: Uint8Array, onFault: (fault: GridlensError) => void) => T,
): T | GridlensError {
  let first: GridlensError | undefined;
  let count = 0;
  let result: T;
  cache.markRead(path);
  try {
    result = parse(withFile(volume, path, readWhole), (fault) => {
      first ??= fault;
      count++;
    });
  } catch (error) {
    if (!(error instanceof GridlensError)) throw error;
    onError(path, withPath(error, path));
    return error;
  }
  if (first) {
    const message = count > 1 ? `${first.message}, and it is damaged in ${count - 1} more places` : first.message;
    onError(path, new GridlensError(first.code, message, { path, offset: first.offset }));
  }
  return result;
}

function regionsOfFolder(cache: Cache, files: SceneFile[], onError: OnError): ViewerRegion[] {
  const regions = new Map<string, ViewerRegion>();
  const regionAt = (x: number, y: number): ViewerRegion => {
    const unknown = { leftAt: null, removed: false, index: null, prims: null, overrides: null };
    const found = regions.get(`${x} ${y}`) ?? { region: { name: null, x, y }, ...unknown };
    regions.set(`${x} ${y}`, found);
    return found;
  };
  for (const file of files) {
    const place = readObjectFileName(file.volume.nameOf(file.path))?.place;
    if (place) {
      regionAt(place.x, place.y)[file.kind === "region" ? "prims" : "overrides"] = file;
      continue;
    }
    const index = attempt(cache, file, onError, (bytes, onFault) => parseObjectCacheIndex(bytes, { onFault }));
    // The files of a region carry no version of their own, so they are not guessed at.
    if (index instanceof GridlensError && index.code === "unsupported") return [];
    for (const { x, y, leftAt, removed } of index instanceof GridlensError ? [] : index.regions) {
      Object.assign(regionAt(x, y), { leftAt, removed, index: file });
    }
  }
  return [...regions.values()].sort((a, b) => a.region.x - b.region.x || a.region.y - b.region.y);
}

/** The regions of every object cache. Only the indexes are read. */
export function viewerRegions(cache: Cache, onError: OnError): ViewerRegion[] {
  const folders = new Map<string, SceneFile[]>();
  for (const file of cache.filesOf(objectCache) as SceneFile[]) {
    // Cool VL keeps the caches of several grids in one folder.
    const folder = `${file.volume.parentOf(file.path)} ${readObjectFileName(file.volume.nameOf(file.path))?.grid}`;
    if (!folders.has(folder)) folders.set(folder, []);
    folders.get(folder)?.push(file);
  }
  return [...folders.values()].flatMap((files) => regionsOfFolder(cache, files, onError));
}

export function linkSetsOf(cache: Cache, { prims, overrides: extras }: NamedRegion, onError: OnError): LinkSet[] {
  if (!prims) return [];
  const read =
    extras && attempt(cache, extras, onError, (bytes, onFault) => parseMaterialOverrides(bytes, { onFault }));
  const overrides = read instanceof GridlensError ? undefined : (read ?? undefined);
  const linkSets = attempt(cache, prims, onError, (bytes, onFault) => parseRegionCache(bytes, { overrides, onFault }));
  return linkSets instanceof GridlensError ? [] : linkSets;
}
