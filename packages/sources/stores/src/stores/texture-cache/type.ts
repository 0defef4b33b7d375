// Recognises a viewer's texture cache, in any letter case.
import { describeError } from "@gridlens/core";
import { attempt, type DiscoveryContext, type Part } from "../../discovery/context.ts";
import { namesIn } from "../../read-file.ts";
import type { Claim, EntryStoreType } from "../store-type.ts";
import { HEX_FOLDER } from "./bodies.ts";
import { TextureCacheStore } from "./store.ts";

const INDEX_NAMES = ["texture.entries", "texture.cache", "fastcache.cache"];
const BODY_NAME = /\.texture$/i;
/** Listing the bodies of a larger cache would hold up its first entry. What lies among them is then only counted. */
const SEARCHED_FOR_STRAYS = 16_384;

const ownsName = (name: string): boolean => INDEX_NAMES.includes(name.toLowerCase());

/** Opens the cache whose index lies in `folder`, and names its files and its folders of bodies. */
function openIn(context: DiscoveryContext, folder: string, names: string[]) {
  const { volume, runtime } = context;
  const named = (wanted: string): string | undefined =>
    names.includes(wanted) ? wanted : names.find((each) => each.toLowerCase() === wanted);
  const files = INDEX_NAMES.map(named);
  const [index = null, slots = null, fastCache = null] = files.map((name) => name && volume.join(folder, name));
  if (!index && !slots) return null;
  // Before 2010 the index lay in the cache root, and the bodies under `textures`.
  const hexFolders = names.filter((name) => HEX_FOLDER.test(name));
  const oldPlace = hexFolders.length > 0 ? undefined : named("textures");
  const paths = { folder, index, slots, fastCache, bodies: oldPlace ? volume.join(folder, oldPlace) : folder };
  return {
    part: attempt(context, index ?? folder, (on) => new TextureCacheStore(on, paths, runtime)),
    files: files.filter((name) => name !== undefined),
    folders: oldPlace ? [oldPlace] : hexFolders,
  };
}

function findInFolder(context: DiscoveryContext, folder: string, names: string[]): Claim[] {
  const found = openIn(context, folder, names);
  if (!found) return [];
  const { part, files, folders } = found;
  const all = [...files, ...folders];
  if (part instanceof TextureCacheStore)
    return [{ part, names: all, strays: part.count < SEARCHED_FOR_STRAYS ? part.takeStrays() : [] }];
  const failure = "error" in part && describeError(part.error).code;
  if (failure === "permission-denied") return [{ part, names: all }];
  // Beside an index that is not one, the folders may hold anything, so they are searched like any others.
  if (failure !== "unsupported") return [{ part, names: files }];
  // Read by itself, each body would look like a damaged texture.
  const { volume } = context;
  const prefixes = folders.map((name) => volume.join(volume.join(folder, name), ""));
  const isBody = (path: string): boolean => BODY_NAME.test(path) && prefixes.some((start) => path.startsWith(start));
  return [{ part, names: files, passOver: (path) => (isBody(path) ? "no-index" : null) }];
}

/** Whether a folder is named as those are in which a texture cache keeps its bodies. */
function isBodiesFolder({ volume }: DiscoveryContext, folder: string): boolean {
  const name = volume.nameOf(folder);
  return volume.parentOf(folder) !== folder && (HEX_FOLDER.test(name) || name.toLowerCase() === "textures");
}

/** Opens the cache that has `folder` as its own, as `textures`, or as a folder of bodies. */
function openAround(context: DiscoveryContext, folder: string): Part | null {
  const { volume } = context;
  // Version 1.0 keeps a second file named texture.entries in `textures`, so the folder above is tried first.
  const above = isBodiesFolder(context, folder) ? openAround(context, volume.parentOf(folder)) : null;
  return above ?? openIn(context, folder, namesIn(volume, folder))?.part ?? null;
}

export const textureCache: EntryStoreType = {
  kind: "texture-cache",
  title: "Texture cache",
  timeLabel: "Cache time",
  event: "texture-cached",
  events: { "texture-cached": "was last downloaded or used" },
  isViewerCache: true,
  hasOwnTimes: true,
  hasEntryFiles: true,
  hasThumbnails: true,
  usedDuplicate: "last",
  ownsName,
  adviceOnPart(volume, folder) {
    const names = HEX_FOLDER.test(volume.nameOf(folder)) ? namesIn(volume, folder) : [];
    const isBodies = names.some((name) => BODY_NAME.test(name)) && !names.some(ownsName);
    return isBodies
      ? 'this is only a part of a texture cache; choose the folder above it, which has the file "texture.entries"'
      : null;
  },
  findInFolder,
  openAroundFolder: (context, folder) => (isBodiesFolder(context, folder) ? openAround(context, folder) : null),
  openByName(context, path) {
    const { volume } = context;
    return ownsName(volume.nameOf(path)) && volume.stat(path) ? openAround(context, volume.parentOf(path)) : null;
  },
  openAroundEntry: (context, path) =>
    BODY_NAME.test(path) ? openAround(context, context.volume.parentOf(path)) : null,
};
