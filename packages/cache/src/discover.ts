// Finds the stores in a folder, by the names that viewers give their files.
import type { Dirent } from "node:fs";
import { basename, dirname, join } from "node:path";
import { GridlensError } from "@gridlens/core";
import { walkFiles, withInputFile } from "@gridlens/files";
import type { Store } from "./store.ts";
import { ArchiveStore } from "./stores/archive/store.ts";
import { isArchive } from "./stores/archive/tar.ts";
import { typeInName } from "./stores/declared-types.ts";
import { assetCacheStore, folderStore, NAMING_SCHEMES } from "./stores/files.ts";
import { TextureCacheStore } from "./stores/texture-cache/store.ts";
import { VfsStore } from "./stores/vfs.ts";

/** A path that should have been a store, or have led to one. */
export interface Failure {
  path: string;
  error: unknown;
}

/** Index and data pair by everything around the word: a viewer may append `.0` to both after the salt. */
export const VFS_FILE: RegExp = /^(.*?)(index|data)(\.db2.*)$/i;
export const TEXTURE_CACHE_FILE: RegExp = /^(?:texture\.entries|texture\.cache|fastcache\.cache)$/i;
export const HEX_FOLDER: RegExp = /^[0-9a-f]$/i;
const ARCHIVE_FILE = /\.(?:oar|iar|tgz|tar|tar\.gz)$/i;

export function attempt(path: string, open: () => Store): Store | Failure {
  try {
    return open();
  } catch (error) {
    return { path, error };
  }
}

/** The texture cache whose index lies in `folder`, and the names there that belong to it. */
export function textureCacheIn(folder: string, names: string[]): { found: Store | Failure; names: string[] } | null {
  const find = (wanted: string): string | null => {
    const name = names.find((each) => each.toLowerCase() === wanted);
    return name === undefined ? null : join(folder, name);
  };
  const [index, slots, fastCache] = [find("texture.entries"), find("texture.cache"), find("fastcache.cache")];
  if (!index && !slots) return null;
  // Before 2010 the index lay in the cache root, and the bodies under `textures`.
  const oldPlace = names.some((name) => HEX_FOLDER.test(name)) ? null : find("textures");
  const paths = { folder, index, slots, fastCache, bodies: oldPlace ?? folder };
  const own = (name: string): boolean => (oldPlace ? name === basename(oldPlace) : HEX_FOLDER.test(name));
  return {
    found: attempt(index ?? folder, () => new TextureCacheStore(paths)),
    names: names.filter((name) => TEXTURE_CACHE_FILE.test(name) || own(name)),
  };
}

/** The VFS pairs among the names in `folder`. */
export function vfsPairsIn(folder: string, names: string[]): { open: () => Store | Failure; names: string[] }[] {
  const pairs = new Map<string, { index?: string; data?: string }>();
  for (const name of names) {
    const [, prefix, half, suffix] = VFS_FILE.exec(name) ?? [];
    const key = `${prefix} ${suffix}`.toLowerCase();
    if (half) pairs.set(key, { ...pairs.get(key), [half.toLowerCase()]: name });
  }
  return [...pairs.values()].map((pair) => {
    const [index, data] = [pair.index, pair.data].map((name) => (name === undefined ? null : join(folder, name)));
    const files = index ? { index, data: data ?? null } : { index: null, data: data ?? folder };
    return { open: () => attempt(files.index ?? files.data, () => new VfsStore(files)), names: Object.values(pair) };
  });
}

/** The folder of the asset cache that a file lies in, and the viewer's cache root around that. */
export function assetCacheAround(file: string): { folder: string; root: string } {
  const parent = dirname(file);
  const folder = HEX_FOLDER.test(basename(parent)) ? dirname(parent) : parent;
  return {
    folder,
    root: /^(?:cache|assets)$/i.test(basename(folder)) && !/\.dsf$/i.test(file) ? dirname(folder) : folder,
  };
}

/** Every store at or below a folder. The files that belong to none form a plain folder, which comes last. */
export function discoverStores(top: string): (Store | Failure)[] {
  const found: (Store | Failure)[] = [];
  const assetFiles = new Map<
    string,
    { folder: string; root: string; scheme: (typeof NAMING_SCHEMES)[number]; files: string[] }
  >();
  const loose: string[] = [];

  const select = (folder: string, children: Dirent[]): Dirent[] => {
    const names = children.map(({ name }) => name);
    const pairs = vfsPairsIn(folder, names);
    const textures = textureCacheIn(folder, names);
    found.push(...pairs.map(({ open }) => open()), ...(textures ? [textures.found] : []));
    const claimed = new Set([...pairs, textures].flatMap((store) => store?.names ?? []));
    return children.filter(({ name }) => !claimed.has(name));
  };

  for (const { path, error } of walkFiles([top], { select })) {
    const name = basename(path);
    const scheme = NAMING_SCHEMES.find(({ pattern }) => pattern.test(name));
    if (error) found.push({ path, error });
    else if (scheme) {
      const { folder, root } = assetCacheAround(path);
      const key = `${scheme.layout} ${folder}`;
      const group = assetFiles.get(key) ?? { folder, root, scheme, files: [] };
      group.files.push(path);
      assetFiles.set(key, group);
    } else if (ARCHIVE_FILE.test(name)) found.push(attempt(path, () => openArchive(path)));
    else loose.push(path);
  }
  for (const { folder, root, scheme, files } of assetFiles.values()) {
    found.push(assetCacheStore(folder, root, scheme, files));
  }

  // What a viewer keeps beside its stores is no asset: objects, inventory, names, the browser's cache.
  const roots = found.flatMap((store) => ("root" in store && store.root !== null ? [store.root] : []));
  const prefixes = roots.map((root) => join(root, "x").slice(0, -1));
  const isViewerFile = (path: string): boolean => prefixes.some((prefix) => path.startsWith(prefix));
  const own = loose.filter((path) => !isViewerFile(path) || typeInName(basename(path)) !== "unknown");
  return own.length > 0 ? [...found, folderStore(top, own)] : found;
}

export function openArchive(path: string): Store {
  const head = withInputFile(path, (file) => file.read(0, 2048));
  if (isArchive(head)) return new ArchiveStore(path);
  const empty = head.length === 0;
  const message = empty ? "the file is empty" : "this is not an OpenSimulator archive, or it is cut short at its start";
  throw new GridlensError(empty ? "empty" : "wrong-format", message, { path });
}
