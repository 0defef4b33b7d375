// Finds texture caches and VFS pairs among the names of one folder, in any letter case.
import { HEX_FOLDER } from "../stores/texture-cache/bodies.ts";
import { TextureCacheStore } from "../stores/texture-cache/store.ts";
import { VfsStore } from "../stores/vfs.ts";
import { attempt, type Part, type Site } from "./site.ts";

/** Index and data pair by everything around the word: a viewer may append `.0` to both after the salt. */
export const VFS_FILE: RegExp = /^(.*?)(index|data)(\.db2.*)$/i;
export const TEXTURE_CACHE_FILE: RegExp = /^(?:texture\.entries|texture\.cache|fastcache\.cache)$/i;

/** A store that the names in a folder promise, and those of the names that are its own. */
export interface Claim {
  open(): Part;
  names: string[];
}

/** The texture cache whose index lies in `folder`. */
export function textureCacheIn(site: Site, folder: string, names: string[]): Claim | null {
  const { volume, runtime } = site;
  const named = (wanted: string): string | undefined =>
    names.includes(wanted) ? wanted : names.find((each) => each.toLowerCase() === wanted);
  const own = ["texture.entries", "texture.cache", "fastcache.cache"].map(named);
  const [index = null, slots = null, fastCache = null] = own.map((name) => name && volume.join(folder, name));
  if (!index && !slots) return null;
  // Before 2010 the index lay in the cache root, and the bodies under `textures`.
  const hexFolders = names.filter((name) => HEX_FOLDER.test(name));
  const oldPlace = hexFolders.length > 0 ? undefined : named("textures");
  const paths = { folder, index, slots, fastCache, bodies: oldPlace ? volume.join(folder, oldPlace) : folder };
  return {
    open: () => attempt(site, index ?? folder, () => new TextureCacheStore(volume, paths, runtime)),
    names: [...own, oldPlace, ...hexFolders].filter((name) => name !== undefined),
  };
}

/** The VFS pairs in `folder`. */
export function vfsPairsIn(site: Site, folder: string, names: string[]): Claim[] {
  const pairs = new Map<string, { index?: string; data?: string }>();
  for (const name of names) {
    const [, prefix, half, suffix] = VFS_FILE.exec(name) ?? [];
    if (!half) continue;
    const key = `${prefix} ${suffix}`.toLowerCase();
    pairs.set(key, { ...pairs.get(key), [half.toLowerCase()]: name });
  }
  return [...pairs.values()].map((pair) => {
    const [index, data] = [pair.index, pair.data].map((name) => name && site.volume.join(folder, name));
    const files = index ? { index, data: data ?? null } : { index: null, data: data ?? folder };
    const open = (): Part => attempt(site, files.index ?? files.data, () => new VfsStore(site.volume, files));
    return { open, names: Object.values(pair) };
  });
}
