// Finds the store that a named file or subfolder is a part of.
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { withInputFile } from "@gridlens/files";
import { isTexture } from "@gridlens/j2c";
import { isIndex } from "@gridlens/vfs";
import {
  assetCacheAround,
  attempt,
  discoverStores,
  type Failure,
  HEX_FOLDER,
  openArchive,
  TEXTURE_CACHE_FILE,
  textureCacheIn,
  VFS_FILE,
  vfsPairsIn,
} from "./discover.ts";
import type { Store } from "./store.ts";
import { isArchive } from "./stores/archive/tar.ts";
import { NAMING_SCHEMES } from "./stores/files.ts";
import { VfsStore } from "./stores/vfs.ts";

/** Whether a folder is named as those are in which a texture cache keeps its bodies. */
export function isBodiesFolder(folder: string): boolean {
  const name = basename(resolve(folder));
  return HEX_FOLDER.test(name) || name.toLowerCase() === "textures";
}

/** The texture cache that has `folder` as its own, as `textures`, or as a folder of bodies. */
export function textureCacheAround(folder: string): Store | Failure | null {
  // Version 1.0 keeps a second file named texture.entries in `textures`, so the folder above has the first say.
  const above = isBodiesFolder(folder) ? textureCacheAround(join(folder, "..")) : null;
  return above ?? textureCacheIn(folder, readdirSync(folder))?.found ?? null;
}

/** The store that a file is the index, the data or the archive of. */
export function storeOfFile(path: string): Store | Failure | null {
  const [folder, name] = [dirname(path), basename(path)];
  const head = withInputFile(path, (file) => file.read(0, 2048));
  if (TEXTURE_CACHE_FILE.test(name)) return textureCacheAround(folder);
  if (VFS_FILE.test(name)) {
    const names = [...readdirSync(folder).filter((other) => other.toLowerCase() !== name.toLowerCase()), name];
    return (
      vfsPairsIn(folder, names)
        .find((pair) => pair.names.includes(name))
        ?.open() ?? null
    );
  }
  if (isTexture(head)) return null;
  if (isArchive(head) || /\.[oi]ar$/i.test(name)) return attempt(path, () => openArchive(path));
  if (!isIndex(head)) return null;
  const data = join(folder, name.replace(/index/i, "data"));
  return attempt(
    path,
    () => new VfsStore({ index: path, data: basename(data) !== name && existsSync(data) ? data : null }),
  );
}

/** The store that a file is one entry of: a texture's body, or a file of an asset cache. */
export function storeAroundEntry(path: string): Store | Failure | null {
  const name = basename(path);
  if (/\.texture$/i.test(name)) return textureCacheAround(dirname(path));
  const layout = NAMING_SCHEMES.find(({ pattern }) => pattern.test(name))?.layout;
  if (layout === undefined) return null;
  const { folder } = assetCacheAround(path);
  return (
    discoverStores(folder).find((store) => "layout" in store && store.layout === layout && store.path === folder) ??
    null
  );
}
