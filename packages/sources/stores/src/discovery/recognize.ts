// Finds the stores that a named file or folder is, holds, or is a part of.
import { isTexture } from "@gridlens/j2c";
import { openLooseFiles } from "../stores/folder/type.ts";
import { askStores } from "../stores/list.ts";
import type { DiscoveryContext, Part } from "./context.ts";
import { discoverStores, storesInContainer } from "./discover.ts";
import { containerAt, readHead } from "./packed.ts";
import { noteSideFiles, sideFileAt, withCompanions } from "./side-files.ts";

export function storesOfFolder(context: DiscoveryContext, folder: string): Part[] {
  const around = askStores((type) => type.openAroundFolder?.(context, folder));
  return around ? [around] : discoverStores(context, folder);
}

/** The stores that a file is the index, the data, a side file or the container of. `null` for a loose file. */
export function storesOfFile(context: DiscoveryContext, path: string): Part[] | null {
  const named = askStores((type) => type.openByName?.(context, path));
  if (named) return [named];
  const head = readHead(context, path);
  if (isTexture(head)) return null;
  const sideFile = sideFileAt(context.volume, path);
  if (sideFile) {
    noteSideFiles(context, withCompanions(sideFile));
    return [openLooseFiles(context, path, [])];
  }
  const container = containerAt(context, path, head);
  if (container) return storesInContainer(context, container);
  const renamed = askStores((type) => type.openByContent?.(context, path, head));
  return renamed && [renamed];
}

/** The store that a file is one entry of, such as a texture's body or a file of an asset cache. */
export function storeAroundEntry(context: DiscoveryContext, path: string): Part[] | null {
  const { volume } = context;
  const around = askStores((type) => type.openAroundEntry?.(context, path));
  if (around) return [around];
  const group = askStores((type) => type.groupOf?.(volume, path, volume.nameOf(path)));
  if (!group) return null;
  // The other files of that folder were not named, so none of them counts as passed over.
  const quiet = { ...context, discoveries: { ...context.discoveries, passedOver: [] } };
  const store = discoverStores(quiet, group.path).find(
    (part) => "layout" in part && part.layout === group.layout && part.path === group.path,
  );
  return store ? [store] : null;
}
