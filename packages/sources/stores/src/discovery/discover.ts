// Finds every store at or below a folder, and accounts for each file on the way.

import { identifyAsset } from "@gridlens/assets";
import { type AssetType, describeError, hasText, type PassReason } from "@gridlens/core";
import { type Container, isNamedAsOtherPacking } from "@gridlens/volumes/internal";
import { namesIn } from "../read-file.ts";
import { isArchive } from "../stores/archive/members.ts";
import { ArchiveStore } from "../stores/archive/store.ts";
import { typeInName } from "../stores/declared-types.ts";
import { type AssetCacheFiles, assetCacheAround, assetCacheStore, folderStore, schemeOf } from "../stores/files.ts";
import { TextureCacheStore } from "../stores/texture-cache/store.ts";
import { textureCacheIn, vfsPairsIn } from "./indexed-stores.ts";
import { containerAt, isNamedAsContainer, readHead, siteInside } from "./packed.ts";
import { isUnpackedArchive, type SceneFile, viewerSceneFile } from "./scene-files.ts";
import { attempt, type Part, type Site } from "./site.ts";
import { NAME_CACHE, reasonOfViewerFile } from "./viewer-files.ts";
import { type Steering, type Step, walk } from "./walk.ts";

/** Zips and tars inside each other. A zip can hold itself. */
const MOST_DEPTH = 4;
/** Listing the bodies of a larger cache would hold up its first entry. What lies among them is then only counted. */
const SEARCHED_FOR_STRAYS = 16_384;
/** Files that are not opened to see whether they are an archive under another name. */
const PLAIN_FILE = /\.(?:png|jpe?g|tga|bmp|xml|csv|json|txt)$/i;
const NO_ASSET: AssetType[] = ["unknown", "text", "llsd"];

/** The stores in a zip or a tar: itself, if it is an OAR or an IAR. */
export function storesInContainer(site: Site, container: Container): Part[] {
  const { path } = container;
  if (site.depth >= MOST_DEPTH) {
    site.leavings.passedOver.push({ path, reason: "too-deep" });
    return [];
  }
  if (isArchive(container)) return [attempt(site, path, () => new ArchiveStore(site.volume, container, site.runtime))];
  const faults = container.volume().faults.map((error) => ({ path, error }));
  return [...discoverStores(siteInside(site, container), path), ...faults];
}

/** `null` for a file that is no container. Many kinds of document are zips, so a zip has to be named as one. */
function storesInFile(site: Site, { path, name }: Step): Part[] | null {
  const isNamed = isNamedAsContainer(name);
  if (!isNamed && (PLAIN_FILE.test(name) || typeInName(name) !== "unknown")) return null;
  try {
    const head = readHead(site, path);
    const container = isNamed || !hasText(head, "PK") ? containerAt(site, path, head) : null;
    return container && storesInContainer(site, container);
  } catch (error) {
    // A loose file that cannot be read fails again in its turn.
    return isNamed ? [{ path, error }] : null;
  }
}

/** Tells what to do with a file that belongs to no store: read it as a loose file, or pass it over, or neither. */
function judgeOfLooseFiles(
  site: Site,
  parts: Part[],
  sceneFiles: SceneFile[],
): (path: string) => PassReason | "loose" | "names" {
  const { volume } = site;
  // A store in a folder of its own vouches for the folder above as a viewer's. A stray file vouches for nothing.
  const roots = parts.flatMap((part) => {
    if (!("root" in part) || part.root === null) return [];
    return { prefix: volume.join(part.root, ""), isSure: part.kind !== "vfs" && part.root !== part.path };
  });
  for (const root of new Set(sceneFiles.map((file) => file.root))) {
    if (root !== null) roots.push({ prefix: volume.join(root, ""), isSure: false });
  }
  const holdsNoAsset = (path: string): boolean => {
    try {
      return typeInName(volume.nameOf(path)) === "unknown" && NO_ASSET.includes(identifyAsset(readHead(site, path)));
    } catch {
      return false;
    }
  };
  return (path) => {
    const around = roots.filter(({ prefix }) => path.startsWith(prefix));
    for (const { prefix } of around) {
      const [first = "", ...below] = path.slice(prefix.length).split(/[\\/]/);
      const reason = below.length === 0 && NAME_CACHE.test(first) ? "names" : reasonOfViewerFile(first);
      if (reason) return reason;
    }
    return around.some(({ isSure }) => isSure) && holdsNoAsset(path) ? "beside-cache" : "loose";
  };
}

/** A viewer's files count as passed over until they have been read. */
function noteSceneFiles({ leavings }: Site, files: SceneFile[]): void {
  for (const file of files) {
    leavings.sceneFiles.push(file);
    if (file.root !== null) leavings.passedOver.push({ path: file.path, reason: "viewer-file" });
  }
}

/** Every store at or below a folder. The files that belong to none form a plain folder, which comes last. */
export function discoverStores(site: Site, top: string): Part[] {
  const { volume, leavings } = site;
  const parts: Part[] = [];
  const assetCaches = new Map<string, AssetCacheFiles>();
  const others: string[] = [];
  const sceneFiles: SceneFile[] = [];
  /** Where the bodies lie of texture caches that cannot be opened. Alone, each would look like a damaged texture. */
  const unopened: string[] = [];

  const steer: Steering = (folder, names) => {
    const claimed = new Set<string>();
    let added: string[] = [];
    if (isUnpackedArchive(names)) sceneFiles.push({ kind: "unpacked-archive", path: folder, volume, root: null });
    for (const claim of [...vfsPairsIn(site, folder, names), textureCacheIn(site, folder, names) ?? []].flat()) {
      const part = claim.open();
      parts.push(part);
      // Beside an index that is none, the folders may hold anything, so they are walked like any other.
      const failure = "kind" in part ? null : describeError(part.error).code;
      const isStore = failure === null || failure === "permission-denied";
      const isOwn = (name: string): boolean => isStore || name.includes(".");
      for (const name of claim.names) {
        if (isOwn(name)) claimed.add(name);
        else if (failure === "unsupported") unopened.push(volume.join(volume.join(folder, name), ""));
      }
      if (part instanceof TextureCacheStore && part.count < SEARCHED_FOR_STRAYS) added = part.takeStrays();
    }
    return { claimed, added };
  };

  for (const step of walk(site, top, steer)) {
    const { path, name, error } = step;
    const scheme = schemeOf(name);
    const sceneFile = scheme ? null : viewerSceneFile(volume, path, name);
    if (error) parts.push({ path, error });
    else if (isNamedAsOtherPacking(name)) leavings.passedOver.push({ path, reason: "other-packing" });
    else if (/\.texture$/i.test(name) && unopened.some((prefix) => path.startsWith(prefix)))
      leavings.passedOver.push({ path, reason: "no-index" });
    else if (sceneFile) sceneFiles.push(sceneFile);
    else if (scheme) {
      const { folder, root } = assetCacheAround(volume, path);
      const key = `${scheme.layout} ${folder}`;
      const group = assetCaches.get(key) ?? { folder, root, scheme, files: [] };
      group.files.push(path);
      assetCaches.set(key, group);
    } else {
      const packed = site.unpacks ? storesInFile(site, step) : null;
      if (packed) parts.push(...packed);
      else others.push(path);
    }
  }
  for (const group of assetCaches.values())
    parts.push(attempt(site, group.folder, () => assetCacheStore(volume, group)));

  noteSceneFiles(site, sceneFiles);
  const judge = judgeOfLooseFiles(site, parts, sceneFiles);
  const loose = others.filter((path) => {
    const verdict = judge(path);
    if (verdict !== "loose" && verdict !== "names") leavings.passedOver.push({ path, reason: verdict });
    return verdict === "loose";
  });
  // A folder that tells only of objects or inventory opens as one without entries.
  const isFolder = loose.length > 0 || (parts.length === 0 && sceneFiles.length > 0);
  return isFolder ? [...parts, attempt(site, top, () => folderStore(volume, top, loose))] : parts;
}

/** A file of an object cache or an inventory cache that was named by itself. `null` for any other file. */
export function storesOfSceneFile(site: Site, path: string): Part[] | null {
  const { volume } = site;
  const named = viewerSceneFile(volume, path);
  if (!named) return null;
  // The index stands for its whole folder. A region's two files belong together.
  const folder = volume.parentOf(path);
  const stem = (name: string): string => name.toLowerCase().replace(/(?:_extras)?\.\w+$/, "");
  const beside = (named.kind === "inventory" ? [] : namesIn(volume, folder)).flatMap((name) => {
    const file = viewerSceneFile(volume, volume.join(folder, name), name);
    const isWanted = named.kind === "object-index" || stem(name) === stem(volume.nameOf(path));
    return file && file.kind !== "inventory" && isWanted ? file : [];
  });
  noteSceneFiles(site, beside.length > 0 ? beside : [named]);
  return [attempt(site, path, () => folderStore(volume, path, []))];
}
