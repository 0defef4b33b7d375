import { readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { type LlsdMap, parseLlsd } from "@gridlens/assets";
import { GridlensError } from "@gridlens/core";
import { atPath, compareText, disk, readInput, realPath } from "@gridlens/files";
import type { StoreKind } from "@gridlens/stores";
import {
  discoverStores,
  type Platform,
  type Route,
  siteOf,
  type ViewerPlaces,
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

/** The `CacheLocation` of each settings file. One that cannot be read moves nothing. */
function movedCaches({ settings, settingsFile }: ViewerPlaces): string[] {
  return settings.map(follow).flatMap((folder) =>
    namesIn(folder)
      .filter((name) => settingsFile.test(name))
      .flatMap((name) => {
        try {
          const all = parseLlsd(readInput(join(folder ?? "", name))) as Record<string, LlsdMap | undefined> | null;
          const location = all?.CacheLocation?.Value;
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

function describe(path: string): Pick<FoundCache, "stores" | "entries"> | null {
  const parts = discoverStores({ ...siteOf(disk, nodeRuntime), unpacks: false }, path).filter(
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

/**
 * The caches of the official viewer, Firestorm, Alchemy, Singularity and Cool VL. `home` is a copied profile or a
 * mounted disk of any platform, to search in place of this user's own folders.
 */
export function findCaches({ home }: { home?: string } = {}): FoundCache[] {
  if (home !== undefined && !atPath(home, () => statSync(home)).isDirectory()) {
    throw new GridlensError("wrong-format", "this is a file, and a folder is needed", { path: home });
  }
  const parents = home === undefined ? [] : [home, ...USER_FOLDERS.flatMap((name) => follow([home, name]) ?? [])];
  const homes = [home ?? homedir(), ...parents.flatMap((parent) => namesIn(parent).map((name) => join(parent, name)))];
  const found = new Map<string, FoundCache | null>();
  for (const places of homes.flatMap((each) => viewerPlaces(each, home === undefined ? process.env : {}))) {
    const moved = movedCaches(places).flatMap((location): Route[] =>
      home === undefined ? [[location]] : routesOnDisk(home, location),
    );
    for (const path of [...places.caches, ...moved].flatMap((route) => follow(route) ?? [])) {
      if (found.has(realPath(path))) continue;
      const content = describe(path);
      found.set(realPath(path), content && { viewer: places.viewer, platform: places.platform, path, ...content });
    }
  }
  return [...found.values()].filter((cache) => cache !== null);
}
