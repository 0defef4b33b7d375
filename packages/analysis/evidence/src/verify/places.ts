// A manifest has the source's paths as they were typed, perhaps on another system. This finds where they lead now.

import { GridlensError, type Volume } from "@gridlens/core";
import { openCacheOn, type Runtime } from "@gridlens/stores";
import type { ManifestHeader } from "@gridlens/stores/extraction";
import { storeTypeOf } from "@gridlens/stores/internal";

/** Gives today's path for one of a manifest, or `null` where the source has no such store. */
export type Relocation = (path: string) => string | null;

interface Place {
  store: string;
  path: string;
  files: readonly string[];
}

const namesOf = (path: string): string[] => path.split(/[\\/]/).filter((name) => name !== "" && name !== ".");

/** How many names two paths have in common at their ends. */
function sharedTail(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((path) => namesOf(path.toLowerCase()).reverse());
  const first = left.findIndex((name, index) => name !== right[index]);
  return first < 0 ? left.length : first;
}

async function placesAt(volume: Volume, path: string, runtime: Runtime, { stores }: ManifestHeader): Promise<Place[]> {
  // An image of a disk is no store by its content.
  if (stores.length === 1 && stores[0] && storeTypeOf(stores[0].store)?.isRaw)
    return [{ store: stores[0].store, path, files: [] }];
  const cache = openCacheOn(volume, path, runtime);
  await cache.close();
  return cache.stores.map((store) => ({ store: store.kind, path: store.path, files: store.indexFiles }));
}

/** Pairs each store of a manifest with the one of its kind under `source` whose path ends most like its own. */
export async function relocate(
  volume: Volume,
  source: string,
  runtime: Runtime,
  header: ManifestHeader,
): Promise<Relocation> {
  const places = await placesAt(volume, source, runtime, header);
  const candidates = header.stores.flatMap((then) =>
    places
      .filter(({ store }) => store === then.store)
      .map((now) => ({ then, now, fit: sharedTail(then.path, now.path) })),
  );
  const paired = new Map<object, Place>();
  for (const { then, now } of candidates.sort((a, b) => b.fit - a.fit)) {
    if (!paired.has(then) && ![...paired.values()].includes(now)) paired.set(then, now);
  }
  if (paired.size === 0 && header.stores.length > 0) {
    const kinds = [...new Set(header.stores.map(({ store }) => store))].join(", ");
    const message = `this is not the source of the extraction, which was made from: ${kinds}`;
    throw new GridlensError("wrong-format", message, { path: source });
  }
  // The deepest first, since a cache's folder holds both its own files and the folders of other stores.
  const moves = header.stores
    .map((then) => ({ kind: then.store, names: namesOf(then.path), now: paired.get(then) }))
    .sort((a, b) => b.names.length - a.names.length);
  return (path) => {
    const names = namesOf(path);
    for (const { kind, names: old, now } of moves) {
      // The data file of a VFS lies beside its index, and a viewer renames both at each start.
      const dataName = storeTypeOf(kind)?.stableName
        ? [...old.slice(0, -1), old.at(-1)?.replace(/index/i, "data")]
        : null;
      if (dataName && dataName.join("/").toLowerCase() === names.join("/").toLowerCase())
        return now?.files.find((file) => file !== now.path) ?? null;
      if (!old.every((name, index) => name === names[index])) continue;
      const rest = names.slice(old.length);
      if (!now || rest.includes("..")) return null;
      return rest.reduce((folder, name) => volume.join(folder, name), now.path);
    }
    return null;
  };
}
