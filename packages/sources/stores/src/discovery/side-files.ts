// Finds the files that hold no assets but that gridlens reads, such as a viewer's name cache and object cache.
import type { Volume } from "@gridlens/core";
import { namesIn } from "../read-file.ts";
import type { SideFile } from "../side-file.ts";
import { askStores, storeTypeOf } from "../stores/list.ts";
import type { DiscoveryContext } from "./context.ts";

export function sideFileAt(volume: Volume, path: string, name: string = volume.nameOf(path)): SideFile | null {
  return askStores((type) => {
    const found = type.sideFileOf?.(volume, path, name);
    return found && { ...found, store: type.kind, path, volume };
  });
}

/** A side file that counts as one only because it lies directly in a viewer's cache root. */
export function sideFileInRoot(volume: Volume, root: string, name: string): SideFile | null {
  return askStores((type) => {
    const kind = type.sideFileInRoot?.(name);
    return kind ? { store: type.kind, kind, path: volume.join(root, name), volume, root } : null;
  });
}

/** Side files count as passed over until they have been read. */
export function noteSideFiles({ discoveries }: DiscoveryContext, files: SideFile[]): void {
  for (const file of files) {
    discoveries.sideFiles.push(file);
    discoveries.passedOver.push({ path: file.path, reason: "viewer-file" });
  }
}

/** A side file that the user named, with those beside it that belong with it. */
export function withCompanions(named: SideFile): SideFile[] {
  const { volume, path, store } = named;
  const { belongsWith } = storeTypeOf(store) ?? {};
  if (!belongsWith) return [named];
  const folder = volume.parentOf(path);
  const files = namesIn(volume, folder)
    .flatMap((name) => sideFileAt(volume, volume.join(folder, name), name) ?? [])
    .filter((other) => other.store === store && belongsWith(named, other));
  return files.length > 0 ? files : [named];
}
