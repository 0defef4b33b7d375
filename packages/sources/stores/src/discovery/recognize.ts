// Finds the stores that a named file or folder is, holds, or is a part of.
import { isTexture } from "@gridlens/j2c";
import { isIndex } from "@gridlens/vfs";
import { namesIn } from "../read-file.ts";
import { assetCacheAround, schemeOf } from "../stores/files.ts";
import { HEX_FOLDER } from "../stores/texture-cache/bodies.ts";
import { VfsStore } from "../stores/vfs.ts";
import { discoverStores, storesInContainer, storesOfSceneFile } from "./discover.ts";
import { TEXTURE_CACHE_FILE, textureCacheIn, VFS_FILE, vfsPairsIn } from "./indexed-stores.ts";
import { containerAt, readHead } from "./packed.ts";
import { attempt, type Part, type Site } from "./site.ts";

/** Whether a folder is named as those are in which a texture cache keeps its bodies. */
function isBodiesFolder({ volume }: Site, folder: string): boolean {
  const name = volume.nameOf(folder);
  return volume.parentOf(folder) !== folder && (HEX_FOLDER.test(name) || name.toLowerCase() === "textures");
}

/** The texture cache that has `folder` as its own, as `textures`, or as a folder of bodies. */
function textureCacheAround(site: Site, folder: string): Part[] | null {
  // Version 1.0 keeps a second file named texture.entries in `textures`, so the folder above has the first say.
  const above = isBodiesFolder(site, folder) ? textureCacheAround(site, site.volume.parentOf(folder)) : null;
  const claim = above ? null : textureCacheIn(site, folder, namesIn(site.volume, folder));
  return above ?? (claim && [claim.open()]);
}

export function storesOfFolder(site: Site, folder: string): Part[] {
  return (isBodiesFolder(site, folder) ? textureCacheAround(site, folder) : null) ?? discoverStores(site, folder);
}

/** The stores that a file is the index, the data or the container of. `null` for a loose file. */
export function storesOfFile(site: Site, path: string): Part[] | null {
  const { volume } = site;
  const [folder, name] = [volume.parentOf(path), volume.nameOf(path)];
  if (TEXTURE_CACHE_FILE.test(name) && volume.stat(path)) return textureCacheAround(site, folder);
  const head = readHead(site, path);
  if (VFS_FILE.test(name)) {
    const names = [...namesIn(volume, folder).filter((other) => other.toLowerCase() !== name.toLowerCase()), name];
    const pair = vfsPairsIn(site, folder, names).find((each) => each.names.includes(name));
    return pair ? [pair.open()] : null;
  }
  if (isTexture(head)) return null;
  const sceneParts = storesOfSceneFile(site, path);
  if (sceneParts) return sceneParts;
  const container = containerAt(site, path, head);
  if (container) return storesInContainer(site, container);
  if (!isIndex(head.subarray(0, 2048))) return null;
  const dataName = name.replace(/index/i, "data");
  const data = dataName !== name && volume.stat(volume.join(folder, dataName)) ? volume.join(folder, dataName) : null;
  return [attempt(site, path, () => new VfsStore(volume, { index: path, data }))];
}

/** The store that a file is one entry of: a texture's body, or a file of an asset cache. */
export function storeAroundEntry(site: Site, path: string): Part[] | null {
  const { volume } = site;
  const name = volume.nameOf(path);
  if (/\.texture$/i.test(name)) return textureCacheAround(site, volume.parentOf(path));
  const layout = schemeOf(name)?.layout;
  if (layout === undefined) return null;
  const { folder } = assetCacheAround(volume, path);
  // The other files of that folder were not named, so none of them counts as passed over.
  const quiet = { ...site, leavings: { ...site.leavings, passedOver: [] } };
  const store = discoverStores(quiet, folder).find(
    (part) => "layout" in part && part.layout === layout && part.path === folder,
  );
  return store ? [store] : null;
}
