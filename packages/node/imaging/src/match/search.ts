// The search on Node: with sharp, the pool, and fingerprints that are kept in a file.
import type { Cache } from "@gridlens/cache";
import { realPath } from "@gridlens/files";
import {
  type SearchOptions as CommonOptions,
  type MatchTask,
  type Query,
  queryOf,
  type SearchResult,
  searchCache,
} from "@gridlens/match";
import { readImage } from "../formats/read-image.ts";
import { nodePool } from "../pool/pool.ts";
import { fingerprintFolder, openFingerprints } from "./fingerprint-file.ts";

export interface SearchOptions extends CommonOptions {
  /** Threads to decode on: one for each core, up to eight, unless given. */
  jobs?: number;
  /** Where to keep fingerprints for later searches: the user's cache directory unless given, and `null` for nowhere. */
  fingerprints?: string | null;
}

/**
 * Prepares an image file, or a J2C, to be searched for.
 *
 * @example
 * const query = await readQuery("dress.png", readFileSync("dress.png"));
 */
export async function readQuery(name: string, bytes: Uint8Array): Promise<Query> {
  return queryOf(name, (await readImage(bytes)).pixels);
}

/**
 * Finds copies of pictures among the textures and image files of `cache`. No hit is a normal result, which holds for
 * the `searched` pictures alone.
 *
 * @example
 * const query = await readQuery("dress.png", readFileSync("dress.png"));
 * const { matches, searched } = await searchPictures([query], openCache("texturecache"));
 */
export async function searchPictures(
  queries: Query[],
  cache: Cache,
  options: SearchOptions = {},
): Promise<Required<SearchResult>> {
  const { jobs = nodePool.size, signal, quick = false, fingerprints = fingerprintFolder() } = options;
  const runner = { jobs, run: (task: MatchTask) => nodePool.run("match", task, { jobs, signal }) };
  const queried = new Set(queries.map(({ name }) => realPath(name)));
  const isQuery = (path: string): boolean => queried.has(realPath(path));
  const store = openFingerprints(fingerprints, quick, [...cache.paths, ...cache.stores.map(({ path }) => path)]);
  let warnings: string[] = [];
  const result = await searchCache(queries, cache, options, { runner, kept: store.kept, isQuery }).finally(() => {
    warnings = store.close();
  });
  result.warnings.push(...warnings);
  return result;
}
