// Tells a viewer's cache from an ordinary folder. A wrong "yes" bars everything below the folder, which may be a
// Desktop or a home, so one copied store or one stray file is never enough.
import type { Dirent } from "node:fs";
import { basename, join, sep } from "node:path";
import { viewerPlaces } from "@gridlens/stores/viewers/internal";
import { readFolder } from "./file-names.ts";

const UUID = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}";
const named = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, "i");

const TEXTURE_INDEX = named("texture\\.entries|texture\\.cache|fastcache\\.cache");
/** A texture's body, or an asset as any viewer names it. */
const CACHED_FILE = named(`${UUID}\\.(?:texture|sl_cache)|(?:sl_cache_)?${UUID}(?:_\\w+)?\\.asset`);
const OBJECT_FILE = named("object\\.cache|objects_\\d+_\\d+(?:_extras\\.slec|\\.slc)");
const VFS_FILE = named("(?:index|data)\\.db2\\.x\\.[\\d.]+");
const SOUND = named(`${UUID}\\.dsf`);
/** Stores spread their files over folders named for the first digit of the UUID. */
const DIGIT_FOLDER = named("[0-9a-f]");
const STORE_FOLDER = named("texturecache|textures|cache|assets|objectcache");
const ROOT_FILES = [
  VFS_FILE,
  named("avatar_name_cache(?:\\..+)?\\.xml|name(?:\\..+)?\\.cache"),
  named(`${UUID}(?:\\..+)?\\.inv(?:\\.llsd)?(?:\\.gz)?`),
  named("cef_cache|shader_cache"),
];

/** How the path of each viewer's own cache folder ends, whoever's home it lies in. */
let defaultPlaces: string[] | undefined;

function isDefaultPlace(folder: string): boolean {
  defaultPlaces ??= viewerPlaces("", {}).flatMap(({ caches }) => caches.map((route) => route.join("/").toLowerCase()));
  const path = folder.replaceAll(sep, "/").toLowerCase();
  return defaultPlaces.some((place) => path.endsWith(place));
}

/** A folder that cannot be listed shows nothing, as one that is yet to be made. */
function childrenOf(folder: string): Dirent[] {
  try {
    return readFolder(folder);
  } catch {
    return [];
  }
}

function count(children: Dirent[], pattern: RegExp): number {
  return children.filter(({ name }) => pattern.test(name)).length;
}

/** Whether a folder is that of a texture cache, an asset cache or an object cache. */
function isStore(folder: string, children: Dirent[]): boolean {
  const indexes = count(children, TEXTURE_INDEX);
  const loose = count(children, CACHED_FILE) + count(children, OBJECT_FILE);
  if (indexes >= 2) return true;
  const digits = children.filter(({ name }) => DIGIT_FOLDER.test(name));
  const spread = digits.reduce((sum, { name }) => sum + count(childrenOf(join(folder, name)), CACHED_FILE), 0);
  if (indexes > 0 && spread > 0) return true;
  const files = indexes + loose + spread;
  if (STORE_FOLDER.test(basename(folder))) return files > 0;
  return files >= 2 && (indexes + loose + (spread > 0 ? digits.length : 0)) * 2 >= children.length;
}

/** Whether a folder holds three kinds of a viewer's stores and files, or two kinds and little else. */
function isRoot(folder: string, children: Dirent[]): boolean {
  const files = ROOT_FILES.map((pattern) => count(children, pattern));
  const sounds = count(children, SOUND);
  const stores = children.filter(({ name }) => {
    const path = STORE_FOLDER.test(name) && join(folder, name);
    return path && isStore(path, childrenOf(path));
  }).length;
  const kinds = stores + files.filter(Boolean).length + Number(sounds > 1);
  const own = files.reduce((sum, each) => sum + each, stores + sounds);
  return kinds >= 3 || (kinds === 2 && own * 2 > children.length);
}

/** Whether a folder, given by its real path, is a viewer's cache or one of the stores in it. */
export function isViewerCache(folder: string): boolean {
  if (isDefaultPlace(folder)) return true;
  const children = childrenOf(folder);
  return isStore(folder, children) || isRoot(folder, children);
}

/** Whether only a viewer gives a file this name. */
export function isCacheFileName(name: string): boolean {
  return [TEXTURE_INDEX, CACHED_FILE, OBJECT_FILE, VFS_FILE, SOUND].some((pattern) => pattern.test(name));
}
