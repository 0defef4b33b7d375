import { type ErrorRecord, GridlensError, type PassedOver } from "@gridlens/core";
import { type ImageReader, imageReader } from "@gridlens/pixels";
import { failureAt, failureOf, inOrder, isBadContent, isImageName, passOver } from "@gridlens/pixels/internal";
import type { Cache, Entry, ReadOptions } from "@gridlens/stores";
import { fingerprintAll, type MatchRunner } from "./fingerprints.ts";
import { type Hit, hitOf } from "./hit.ts";
import { type KeptFingerprints, slotKey } from "./kept.ts";
import type { Query } from "./query.ts";
import { readSample, runMatchTask, type Sample } from "./sample.ts";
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
  /** Stops the search, which then rejects with the signal's reason. Fingerprints made so far are kept. */
  signal?: AbortSignal;
}

/** What the place that a search runs in can offer it. A search works without any of it. */
export interface SearchHost {
  /** Threads that answer each task with `runMatchTask`. Without them, the decoding is done on this one. */
  runner?: MatchRunner;
  /** Reads image files where there is no `runner`. Without it, only TGA, BMP and J2C are read. */
  readImage?: ImageReader;
  kept?: KeptFingerprints;
  /** Whether a path is the file that a query was read from, which is no find. */
  isQuery?(path: string): boolean;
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
  /** The files and entries that were not compared and are no failure, the `unreadable` ones included. */
  passedOver?: PassedOver[];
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
  readonly result: Required<SearchResult> = {
    matches: [],
    searched: 0,
    known: 0,
    unreadable: 0,
    failures: [],
    passedOver: [],
    warnings: [],
  };
  readonly #runner: MatchRunner;
  readonly #host: SearchHost;
  readonly #cache: Cache;
  readonly #options: SearchOptions;
  readonly #lists: { query: Query; shortlist: Shortlist; hits: Hit[] }[];
  readonly #limit: number;

  constructor(queries: Query[], cache: Cache, options: SearchOptions, host: SearchHost) {
    const { readImage = imageReader() } = host;
    this.#runner = host.runner ?? { jobs: 1, run: (task) => runMatchTask(task, readImage) };
    this.#host = host;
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
    const onError = (path: string, error: unknown): void => void this.result.failures.push(failureAt(path, error));
    for await (const entry of this.#cache.entries({ filter, onProgress, onError, skip })) {
      signal?.throwIfAborted();
      const { texture, type, path } = entry.record;
      if (texture) yield entry;
      else if (type === "texture") this.#unreadable(entry);
      else if (type !== "image" && !isImageName(path ?? "")) this.result.passedOver.push(passOver(entry, "no-picture"));
      else if (path !== undefined && this.#host.isQuery?.(path))
        this.result.passedOver.push({ path, reason: "second-route" });
      else yield entry;
    }
    for (const file of this.#cache.passedOver()) this.result.passedOver.push(file);
  }

  #unreadable(entry: Entry): void {
    this.result.unreadable++;
    this.result.passedOver.push(passOver(entry, entry.record.bytes === 0 ? "no-data" : "no-picture"));
  }

  #fail = (entry: Entry, error: unknown): void => {
    if (isBadContent(error)) this.#unreadable(entry);
    else this.result.failures.push(failureOf(entry, error));
  };

  /** A candidate that can no longer be read has not been compared after all. */
  #readCandidate(entry: Entry): Sample[] {
    try {
      return [readSample(entry, FINE)];
    } catch (error) {
      this.result.searched--;
      this.result.failures.push(failureOf(entry, error));
      return [];
    }
  }

  async shortlist(): Promise<void> {
    const { kept } = this.#host;
    const lists = this.#lists.filter(({ query }) => !query.tooPlain);
    if (lists.length === 0) return;
    // Putting an entry together takes several times as long as ruling it out by its kept fingerprint.
    const isRuledOut = (head: Uint8Array, bytes: number, slot: number): boolean => {
      const fingerprint = kept?.get(slotKey(kept, head, bytes));
      if (!fingerprint?.length) return false;
      if (lists.some(({ query, shortlist }) => shortlist.admits(coarseScore(query, fingerprint), slot))) return false;
      this.result.searched++;
      this.result.known++;
      return true;
    };
    const filtered = Object.values(this.#options.filter ?? {}).some((value) => value !== undefined);
    const pictures = this.#pictures(kept?.size && !filtered ? isRuledOut : undefined);
    await fingerprintAll(pictures, this.#runner, kept, {
      onFingerprint: (entry, fingerprint, known) => {
        if (fingerprint.length === 0) return this.#unreadable(entry);
        this.result.searched++;
        if (known) this.result.known++;
        for (const { query, shortlist } of lists) shortlist.offer(entry, coarseScore(query, fingerprint));
      },
      onError: this.#fail,
    });
    kept?.prune?.();
  }

  async confirm(): Promise<void> {
    const { mine = [], minScore, signal } = this.#options;
    const lists = this.#lists.map((list) => ({ ...list, candidates: new Set(list.shortlist.entries) }));
    const candidates = new Set(lists.flatMap((list) => [...list.candidates]));
    const examined = inOrder(candidates, 4 * this.#runner.jobs, async (entry) => {
      const [signatures = []] = await this.#runner.run({ grade: FINE, samples: this.#readCandidate(entry) });
      return { entry, signatures };
    });
    for await (const { entry, signatures } of examined) {
      signal?.throwIfAborted();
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

function checkOptions({ limit = DEFAULT_LIMIT, minScore = 0 }: SearchOptions): void {
  if (!(limit >= 0 && Math.floor(limit) === limit)) {
    throw new GridlensError("invalid-argument", `the limit must be a whole number from 0, not ${limit}`);
  }
  if (typeof minScore !== "number" || Number.isNaN(minScore)) {
    throw new GridlensError("invalid-argument", `the least score must be a number, not ${minScore}`);
  }
}

/**
 * Finds copies of pictures among the textures and image files of `cache`. No hit is a normal result, which holds for
 * the `searched` pictures alone. Rejects where the decoder or a worker fails.
 *
 * @example
 * const { matches, searched } = await searchCache([queryOf("dress", pixels)], cache, { limit: 5 });
 */
export async function searchCache(
  queries: Query[],
  cache: Cache,
  options: SearchOptions = {},
  host: SearchHost = {},
): Promise<Required<SearchResult>> {
  checkOptions(options);
  const search = new Search(queries, cache, options, host);
  await search.shortlist();
  await search.confirm();
  return search.result;
}
