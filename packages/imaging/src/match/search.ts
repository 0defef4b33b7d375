import type { Cache, Entry, ReadOptions } from "@gridlens/cache";
import type { ErrorRecord } from "@gridlens/core";
import { isInside, realPath } from "@gridlens/files";
import { failureAt, failureOf, isBadContent } from "../entry-failure.ts";
import { formatOfName } from "../formats/read-image.ts";
import { inOrder, Pool } from "../pool.ts";
import { FingerprintFile, fingerprintFolder } from "./fingerprint-file.ts";
import { fingerprintAll, type MatchPool, slotKey } from "./fingerprints.ts";
import { type Hit, hitOf } from "./hit.ts";
import type { Query } from "./query.ts";
import { readSample } from "./sample.ts";
import { Shortlist } from "./shortlist.ts";
import { FINE, type Signature } from "./signature.ts";
import { evidenceOf, judge, scoreOf, THRESHOLDS } from "./verdict.ts";

export interface SearchOptions extends Pick<ReadOptions, "filter" | "onProgress"> {
  /** The most hits for each query: 20 unless given. */
  limit?: number;
  /** The lower-case UUIDs of one's own avatars, for the `mine` of each hit. */
  mine?: readonly string[];
  /** The least score of a hit, in place of the measured thresholds. */
  minScore?: number;
  /** Threads to decode on: one for each core, up to eight, unless given. */
  jobs?: number;
  /** Where to keep fingerprints for later searches: the user's cache directory unless given, and `null` for nowhere. */
  fingerprints?: string | null;
  /** Stops the search, which then rejects with the signal's reason. Fingerprints made so far are kept. */
  signal?: AbortSignal;
}

export interface SearchResult {
  /** For each query, in order, its hits, best first. `more` says that `limit` left some out. */
  matches: { query: Query; hits: Hit[]; more: boolean }[];
  /** Pictures that were compared, how many of those had a kept fingerprint, and entries that held no picture. */
  searched: number;
  known: number;
  unreadable: number;
  /** Files and stores that could not be read. */
  failures: ErrorRecord[];
  warnings: string[];
}

const DEFAULT_LIMIT = 20;
/** Candidates that are looked at closely beyond those that can be shown. */
const SPARE_CANDIDATES = 28;

function coarseScore(query: Query, fingerprint: Signature): number {
  return scoreOf(query.probes.coarse.compare(fingerprint), "fingerprint");
}

/** One search: its stages share the threads and the result. */
class Search {
  readonly result: SearchResult = { matches: [], searched: 0, known: 0, unreadable: 0, failures: [], warnings: [] };
  readonly pool: MatchPool;
  readonly #cache: Cache;
  readonly #options: SearchOptions;
  readonly #lists: { query: Query; shortlist: Shortlist; hits: Hit[] }[];
  readonly #limit: number;

  constructor(queries: Query[], cache: Cache, options: SearchOptions) {
    this.pool = new Pool(new URL("./match.worker.js", import.meta.url), options.jobs);
    this.#cache = cache;
    this.#options = options;
    this.#limit = options.limit ?? DEFAULT_LIMIT;
    this.#lists = queries.map((query) => ({
      query,
      shortlist: new Shortlist(this.#limit + SPARE_CANDIDATES),
      hits: [],
    }));
  }

  /** The textures, and the image files other than the queries themselves. */
  async *#pictures(skip: ReadOptions["skip"]): AsyncGenerator<Entry> {
    const { filter, onProgress, signal } = this.#options;
    const queried = new Set(this.#lists.map(({ query }) => realPath(query.name)));
    const onError = (path: string, error: unknown): void => void this.result.failures.push(failureAt(path, error));
    for await (const entry of this.#cache.entries({ filter, onProgress, onError, skip })) {
      signal?.throwIfAborted();
      const { texture, type, path } = entry.record;
      if (texture) yield entry;
      else if (type === "texture") this.result.unreadable++;
      else if (path !== undefined && formatOfName(path) && !queried.has(realPath(path))) yield entry;
    }
  }

  #fail = (entry: Entry, error: unknown): void => {
    if (isBadContent(error)) this.result.unreadable++;
    else this.result.failures.push(failureOf(entry, error));
  };

  async shortlist(kept: FingerprintFile | null): Promise<void> {
    const lists = this.#lists.filter(({ query }) => !query.tooPlain);
    if (lists.length === 0) return;
    // Putting an entry together takes several times as long as ruling it out by its kept fingerprint.
    const isRuledOut = (head: Uint8Array, bytes: number, slot: number): boolean => {
      const fingerprint = kept?.get(slotKey(head, bytes));
      if (!fingerprint?.length) return false;
      if (lists.some(({ query, shortlist }) => shortlist.admits(coarseScore(query, fingerprint), slot))) return false;
      this.result.searched++;
      this.result.known++;
      return true;
    };
    const filtered = Object.values(this.#options.filter ?? {}).some((value) => value !== undefined);
    const pictures = this.#pictures(kept?.size && !filtered ? isRuledOut : undefined);
    await fingerprintAll(pictures, this.pool, kept, {
      onFingerprint: (entry, fingerprint, known) => {
        this.result[fingerprint.length > 0 ? "searched" : "unreadable"]++;
        if (fingerprint.length === 0) return;
        if (known) this.result.known++;
        for (const { query, shortlist } of lists) shortlist.offer(entry, coarseScore(query, fingerprint));
      },
      onError: this.#fail,
    });
    kept?.prune();
  }

  async confirm(): Promise<void> {
    const { mine = [], minScore, signal } = this.#options;
    const lists = this.#lists.map((list) => ({ ...list, candidates: new Set(list.shortlist.entries) }));
    const candidates = new Set(lists.flatMap((list) => [...list.candidates]));
    const examined = inOrder(candidates, 4 * this.pool.jobs, async (entry) => {
      try {
        const [signatures = []] = await this.pool.run({ grade: FINE, samples: [readSample(entry, FINE)] });
        return { entry, signatures };
      } catch (error) {
        return { entry, signatures: [], error };
      }
    });
    for await (const { entry, signatures, error } of examined) {
      signal?.throwIfAborted();
      if (error) this.result.failures.push(failureOf(entry, error));
      for (const { query, hits } of lists.filter((list) => list.candidates.has(entry))) {
        const verdict = judge(query.probes.fine, signatures, evidenceOf(entry));
        if (!verdict || verdict.score < (minScore ?? THRESHOLDS[verdict.evidence === "thumbnail" ? "weak" : "strong"]))
          continue;
        hits.push(hitOf(query.name, entry, verdict, mine));
      }
    }
    this.result.matches = lists.map(({ query, hits }) => {
      hits.sort((a, b) => b.record.score - a.record.score);
      return { query, hits: hits.slice(0, this.#limit), more: hits.length > this.#limit };
    });
  }
}

/** Finds copies of pictures among the textures and image files of `cache`. No hit is a normal result. */
export async function searchPictures(
  queries: Query[],
  cache: Cache,
  options: SearchOptions = {},
): Promise<SearchResult> {
  const search = new Search(queries, cache, options);
  const { warnings } = search.result;
  const folder = options.fingerprints === undefined ? fingerprintFolder() : options.fingerprints;
  const inSource =
    folder !== null && [...cache.paths, ...cache.stores.map(({ path }) => path)].some((path) => isInside(folder, path));
  if (inSource) warnings.push(`fingerprints are not kept, because ${folder} lies inside what is searched`);
  const kept = folder === null || inSource ? null : new FingerprintFile(folder);
  try {
    await search.shortlist(kept);
    await search.confirm();
  } finally {
    kept?.flush();
    await search.pool.close();
  }
  warnings.push(...(kept?.warnings ?? []));
  return search.result;
}
