import { readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { type LlsdMap, parseLlsd } from "@gridlens/assets";
import { compareText, GridlensError } from "@gridlens/core";
import { atPath, disk, isInside, readInput, realPath } from "@gridlens/files";
import type { StoreKind } from "@gridlens/stores";
import {
  askStores,
  contextOf,
  discoverStores,
  type Platform,
  type Route,
  sharedPlaces,
  type ViewerPlaces,
  viewerNamed,
  viewerPlaces,
} from "@gridlens/stores/internal";
import { nodeRuntime } from "./runtime.ts";

/** A viewer's cache root, as `cache find` prints it. */
export interface FoundCache {
  viewer: string;
  platform: Platform;
  path: string;
  stores: StoreKind[];
  entries: number;
}

/** The folders on a disk that hold its users' home folders. */
const USER_FOLDERS = ["Users", "home", "Documents and Settings"];

function namesIn(folder: string | null): string[] {
  try {
    return folder === null ? [] : readdirSync(folder).sort(compareText);
  } catch {
    return [];
  }
}

/** Follows names in any letter case, as Windows and macOS would have, wherever the disk is mounted now. */
function follow([base, ...names]: Route): string | null {
  let folder = base;
  for (const wanted of names) {
    const children = namesIn(folder);
    const name = children.includes(wanted)
      ? wanted
      : children.find((each) => each.toLowerCase() === wanted.toLowerCase());
    if (name === undefined) return null;
    folder = join(folder, name);
  }
  return folder;
}

/** The folder that a setting names in each settings file. One that cannot be read moves nothing. */
function foldersSetBy(setting: string, { settings, settingsFile }: ViewerPlaces): string[] {
  return settings.map(follow).flatMap((folder) =>
    namesIn(folder)
      .filter((name) => settingsFile.test(name))
      .flatMap((name) => {
        try {
          const all = parseLlsd(readInput(join(folder ?? "", name))) as Record<string, LlsdMap | undefined> | null;
          const location = all?.[setting]?.Value;
          return typeof location === "string" && location !== "" ? [location] : [];
        } catch {
          return [];
        }
      }),
  );
}

/** A path of another computer means nothing here, so each tail of it is tried under the folder that is searched. */
function routesOnDisk(disk: string, location: string): Route[] {
  const names = location.split(/[\\/]+/).filter((name) => name !== "" && !name.endsWith(":"));
  return names.map((_, skip) => [disk, ...names.slice(skip)]);
}

type Content = Pick<FoundCache, "stores" | "entries">;

/** Firestorm puts its decoded sounds straight into the folder that was chosen. That may be a whole drive, so it is not searched. */
function describeSounds(path: string): Content | null {
  const files = namesIn(path).flatMap((name) => {
    const group = askStores((type) => type.groupOf?.(disk, join(path, name), name, path));
    return group ? { group, path: join(path, name) } : [];
  });
  const store = files[0]?.group.open(disk, []);
  return store ? { stores: [store.kind], entries: files.length } : null;
}

function describeCache(path: string): Content | null {
  const parts = discoverStores({ ...contextOf(disk, nodeRuntime), unpacks: false }, path).filter(
    (part) => !("kind" in part) || part.root !== null,
  );
  const stores = parts.filter((part) => "kind" in part);
  if (parts.every((part) => part.path === path && "error" in part) && follow([path, "texturecache"]) === null)
    return null;
  return {
    stores: [...new Set(stores.map(({ kind }) => kind))],
    entries: stores.reduce((sum, { count }) => sum + (count ?? 0), 0),
  };
}

/** Whether a folder has a cache's own files at its top or in one of its usual folders. Other programs' folders are not searched. */
function looksLikeCache(path: string): boolean {
  const folders = [path, ...["texturecache", "objectcache", "cache"].flatMap((name) => follow([path, name]) ?? [])];
  return folders.some((folder) =>
    namesIn(folder).some((name) =>
      askStores((type) => type.ownsName?.(name) || type.groupOf?.(disk, join(folder, name), name)),
    ),
  );
}

/**
 * The caches of the official viewer, Firestorm, Alchemy, Singularity, Cool VL and their relatives. Sounds that Firestorm keeps apart
 * are a cache of their own. `home` is a copied profile or a mounted disk of any platform, to search in place of this
 * user's own folders.
 *
 * @example
 * for (const { viewer, path, entries } of findCaches()) console.log(viewer, path, entries);
 */
export function findCaches({ home }: { home?: string } = {}): FoundCache[] {
  if (home !== undefined && !atPath(home, () => statSync(home)).isDirectory()) {
    throw new GridlensError("wrong-format", "this is a file, and a folder is needed", { path: home });
  }
  const parents = home === undefined ? [] : [home, ...USER_FOLDERS.flatMap((name) => follow([home, name]) ?? [])];
  const homes = [home ?? homedir(), ...parents.flatMap((parent) => namesIn(parent).map((name) => join(parent, name)))];
  const viewers = homes.flatMap((each) => viewerPlaces(each, home === undefined ? process.env : {}));
  const moved = (setting: string, places: ViewerPlaces): Route[] =>
    foldersSetBy(setting, places).flatMap((folder) => (home === undefined ? [[folder]] : routesOnDisk(home, folder)));

  const found = new Map<string, FoundCache | null>();
  const add = (
    { viewer, platform }: Pick<ViewerPlaces, "viewer" | "platform">,
    routes: Route[],
    describe: typeof describeCache,
  ): void => {
    for (const path of routes.flatMap((route) => follow(route) ?? [])) {
      if (found.has(realPath(path))) continue;
      const content = describe(path);
      found.set(realPath(path), content && { viewer, platform, path, ...content });
    }
  };
  for (const places of viewers) add(places, [...places.caches, ...moved("CacheLocation", places)], describeCache);
  for (const { platform, parent, isViewer, rest } of homes.flatMap((each) =>
    sharedPlaces(each, home === undefined ? process.env : {}),
  )) {
    for (const name of namesIn(follow(parent)).filter((each) => isViewer.test(each)))
      add({ viewer: viewerNamed(name), platform }, [[...parent, name, ...rest]], (path) =>
        looksLikeCache(path) ? describeCache(path) : null,
      );
  }
  // Sounds that lie in a cache are read with it.
  const isApart = (path: string): boolean => ![...found.values()].some((cache) => cache && isInside(path, cache.path));
  for (const places of viewers) {
    add(places, moved("FSSoundCacheLocation", places), (path) => (isApart(path) ? describeSounds(path) : null));
  }
  return [...found.values()].filter((cache) => cache !== null);
}
