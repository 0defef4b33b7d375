// A manifest has the source's paths as they were typed, perhaps on another system. This finds where they lead now.
import { GridlensError, type Volume } from "@gridlens/core";
import { type Cache, openCacheOn, openInputsOn, type Runtime } from "@gridlens/stores";
import type { ManifestHeader } from "@gridlens/stores/extraction";
import { sourceFilesOf, storeTypeOf } from "@gridlens/stores/internal";
import { namesOf, pairByPath } from "../pair-files.ts";

/** The source as it is today. */
export interface CurrentSource {
  /** `null` for an image of a disk, and where nothing is left to open. */
  cache: Cache | null;
  /** Gives today's path for one of the manifest, or `null` where the source has no such store. */
  pathOf(path: string): string | null;
  /** Whether a path of today lies in what was extracted from. The user may have named a wider folder since. */
  isWithin(path: string): boolean;
}

const startsWith = (names: string[], start: string[]): boolean => start.every((name, index) => name === names[index]);

/** An image of a disk cannot be recognised by its content. */
function isRaw({ stores }: ManifestHeader): boolean {
  return stores.length === 1 && storeTypeOf(stores[0]?.store ?? "")?.isRaw === true;
}

/** The source where the manifest says that it is. */
export function sourceInPlace(volume: Volume, runtime: Runtime, header: ManifestHeader): CurrentSource {
  const paths = header.paths ?? header.stores.map(({ path }) => path);
  const [only, other] = paths;
  let cache: Cache | null = null;
  try {
    if (only !== undefined && !isRaw(header))
      cache = other === undefined ? openCacheOn(volume, only, runtime) : openInputsOn(volume, paths, runtime);
  } catch (error) {
    // Each file of the manifest is then reported as missing or unreadable.
    if (!(error instanceof GridlensError)) throw error;
  }
  return { cache, pathOf: (path) => path, isWithin: () => true };
}

/** The source at another place. Each of its stores and files is paired with the one whose path ends most like its own. */
export async function movedSource(
  volume: Volume,
  source: string,
  runtime: Runtime,
  header: ManifestHeader,
): Promise<CurrentSource> {
  if (isRaw(header)) return { cache: null, pathOf: () => source, isWithin: () => true };
  const cache = openCacheOn(volume, source, runtime);
  const stores = pairByPath(
    header.stores,
    cache.stores.map(({ kind, path }) => ({ store: kind, path })),
    0,
  );
  const listed = [...header.indexFiles.map(({ path }) => ({ store: null, path })), ...(header.otherFiles ?? [])];
  const files = new Map([...pairByPath(listed, sourceFilesOf(cache), 1)].map(([then, now]) => [then.path, now.path]));
  if (stores.size + files.size === 0 && header.stores.length > 0) {
    await cache.close();
    const kinds = [...new Set(header.stores.map(({ store }) => store))].join(", ");
    const message = `this is not the source of the extraction, which was made from: ${kinds}`;
    throw new GridlensError("wrong-format", message, { path: source });
  }
  // The deepest comes first, since a cache's folder holds both its own files and the folders of other stores.
  const moves = header.stores
    .map((then) => ({ from: namesOf(then.path), to: stores.get(then)?.path }))
    .sort((a, b) => b.from.length - a.from.length || Number(a.to === undefined) - Number(b.to === undefined));
  const oldTop = namesOf(header.paths?.[0] ?? header.stores[0]?.path ?? "");
  const tops = [...moves, ...Array.from(files, ([from, to]) => ({ from: namesOf(from), to }))].flatMap(
    ({ from, to }) => {
      if (to === undefined) return [];
      const names = namesOf(to);
      return [
        startsWith(from, oldTop) ? names.slice(0, Math.max(0, names.length - (from.length - oldTop.length))) : names,
      ];
    },
  );
  return {
    cache,
    isWithin: (path) => tops.some((top) => startsWith(namesOf(path), top)),
    pathOf(path) {
      const [paired, names] = [files.get(path), namesOf(path)];
      const move = paired === undefined ? moves.find(({ from }) => startsWith(names, from)) : undefined;
      const rest = names.slice(move?.from.length);
      if (move?.to === undefined || rest.includes("..")) return paired ?? null;
      return rest.reduce((folder, name) => volume.join(folder, name), move.to);
    },
  };
}
