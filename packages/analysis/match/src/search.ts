import { describeError, type ErrorRecord, GridlensError, type PassedOver } from "@gridlens/core";
import { type ImageReader, imageReader } from "@gridlens/pixels";
import { HEAD_BYTES, isBadContent, isHeadOnly, isImageName } from "@gridlens/pixels/internal";
import type { Cache, Entry, ReadOptions } from "@gridlens/stores";
import { failureAt, failureOf, passOver } from "@gridlens/stores/internal";
import { describeUse, findUses } from "@gridlens/stores/scene";
import { pMapIterable } from "p-map";
import { fingerprintAll, type MatchRunner } from "./fingerprints.ts";
import type { Hit } from "./hit.ts";
import { type KeptFingerprints, slotKey } from "./kept.ts";
import { Views } from "./parts/compare.ts";
import type { Query } from "./query.ts";
import { QuerySearch } from "./query-search.ts";
import { readSample, runMatchTask, type Sample } from "./sample.ts";
import { FINE } from "./signature.ts";

export interface SearchOptions extends Pick<ReadOptions, "filter" | "onProgress"> {
  /** The most hits for each query: 20 unless given. */
  limit?: number;
  /** The lower-case UUIDs of one's own avatars, for the `mine` of each hit. */
  mine?: readonly string[];
  /** The least score of a hit, in place of the measured thresholds. */
  minScore?: number;
  /** Looks for whole pictures only, which is several times faster: no crops, tilings or parts of an atlas. */
  quick?: boolean;
  /** Told of clear hits while a long search goes on. The result has the last word on which are shown, and their order. */
  onHit?(hit: Hit, query: Query): void;
  /** Stops the search, which then rejects with the signal's reason. Fingerprints made so far are kept. */
  signal?: AbortSignal;
}

/** What the place that a search runs in can offer it. A search works without any of it. */
export interface SearchHost {
  /** Threads that answer each task with `runMatchTask`. Without them, the decoding is done on this one. */
  runner?: MatchRunner;
  /** Reads image files where there is no `runner`. Without it, only TGA, BMP and J2C are read. */
  readImage?: ImageReader;
  /** Quick searches need a place of their own, since their fingerprints have no spots. */
  kept?: KeptFingerprints;
  /** Whether a path is the file that a query was read from, which does not count as a hit. */
  isQuery?(path: string, entry: Entry): boolean;
  /** @internal Whether an entry is itself what is searched for, and so is left out. */
  skips?(entry: Entry): boolean;
}

export interface SearchResult {
  /** For each query, in order, its hits, best first. `more` says that `limit` left some out. */
  matches: { query: Query; hits: Hit[]; more: boolean }[];
  /** Pictures that were compared, how many of those had a kept fingerprint, and entries that held no picture. */
  searched: number;
  known: number;
  unreadable: number;
  /** How many of the `searched` could be compared only roughly, since only their first 600 bytes are held. */
  rough?: number;
  /** Those of `passedOver` that have bytes, from which no picture could be decoded. */
  undecoded?: PassedOver[];
  /** Files and stores that could not be read. */
  failures: ErrorRecord[];
  /** The files and entries that were not compared and are no failure, the `unreadable` ones included. */
  passedOver?: PassedOver[];
  warnings: string[];
}

const DEFAULT_LIMIT = 20;
/** How often a long search stops to confirm its best candidates. */
const EARLY_LOOK_MS = 2000;

const hasEndMarker = (head: Uint8Array, bytes: number): boolean => head[bytes - 2] === 0xff && head[bytes - 1] === 0xd9;

/** One search: its stages share the threads and the result. */
class Search {
  readonly result: Required<SearchResult> = {
    matches: [],
    searched: 0,
    known: 0,
    unreadable: 0,
    rough: 0,
    undecoded: [],
    failures: [],
    passedOver: [],
    warnings: [],
  };
  readonly #runner: MatchRunner;
  readonly #host: SearchHost;
  readonly #cache: Cache;
  readonly #options: SearchOptions;
  readonly #searches: QuerySearch[];
  readonly #parts: boolean;
  readonly #lost = new WeakSet<Entry>();

  constructor(queries: Query[], cache: Cache, options: SearchOptions, host: SearchHost) {
    const { readImage = imageReader() } = host;
    this.#runner = host.runner ?? { jobs: 1, run: (task) => runMatchTask(task, readImage) };
    this.#host = host;
    this.#cache = cache;
    this.#options = options;
    this.#parts = !options.quick;
    const { limit = DEFAULT_LIMIT, mine = [], minScore } = options;
    this.#searches = queries.map((query) => new QuerySearch(query, { limit, mine, minScore, parts: this.#parts }));
  }

  /** The textures, and the image files other than the queries themselves. */
  async *#pictures(skip: ReadOptions["skip"]): AsyncGenerator<Entry> {
    const { filter, onProgress, onHit, signal } = this.#options;
    let nextLook = performance.now() + EARLY_LOOK_MS;
    const onError = (path: string, error: unknown): void => void this.result.failures.push(failureAt(path, error));
    for await (const entry of this.#cache.entries({ filter, onProgress, onError, skip })) {
      signal?.throwIfAborted();
      if (onHit && performance.now() > nextLook) {
        await this.#examine((search) => search.promising(), onHit);
        nextLook = performance.now() + EARLY_LOOK_MS;
      }
      const { texture, type, path } = entry.record;
      if (this.#host.skips?.(entry)) continue;
      if (texture) yield entry;
      else if (type === "texture") this.#unreadable(entry);
      else if (type !== "image" && !isImageName(path ?? "")) this.result.passedOver.push(passOver(entry, "no-picture"));
      else if (path !== undefined && this.#host.isQuery?.(path, entry))
        this.result.passedOver.push({ path, reason: "second-route" });
      else yield entry;
    }
    for (const file of this.#cache.passedOver()) this.result.passedOver.push(file);
  }

  #unreadable(entry: Entry): void {
    this.result.unreadable++;
    const file = passOver(entry, entry.record.bytes === 0 ? "no-data" : "no-picture");
    this.result.passedOver.push(file);
    if (entry.record.bytes > 0) this.result.undecoded.push(file);
  }

  #fail = (entry: Entry, error: unknown): void => {
    if (isBadContent(error)) this.#unreadable(entry);
    else this.result.failures.push(failureOf(entry, error));
  };

  /** A candidate that can no longer be read has not been compared after all. */
  #readCandidate(entry: Entry): Sample[] {
    if (this.#lost.has(entry)) return [];
    try {
      return [readSample(entry, FINE, this.#parts)];
    } catch (error) {
      this.#lost.add(entry);
      this.result.searched--;
      if (isHeadOnly(entry)) this.result.rough--;
      this.result.failures.push(failureOf(entry, error));
      return [];
    }
  }

  async shortlist(): Promise<void> {
    const { kept } = this.#host;
    const searches = this.#searches.filter(({ query }) => !query.tooPlain);
    if (searches.length === 0) return;
    // Putting an entry together takes several times as long as ruling it out by its kept fingerprint.
    const isRuledOut = (head: Uint8Array, bytes: number, slot: number): boolean => {
      const fingerprint = kept?.get(slotKey(kept, head, bytes, slot));
      if (!fingerprint?.length) return false;
      if (searches.some((search) => search.admits(fingerprint, slot))) return false;
      this.result.searched++;
      this.result.known++;
      if (bytes <= HEAD_BYTES && !hasEndMarker(head, bytes)) this.result.rough++;
      return true;
    };
    const filtered = Object.values(this.#options.filter ?? {}).some((value) => value !== undefined);
    const pictures = this.#pictures(kept?.size && !filtered && !this.#parts ? isRuledOut : undefined);
    await fingerprintAll(
      pictures,
      this.#runner,
      { kept, parts: this.#parts },
      {
        onFingerprint: (entry, fingerprint, known) => {
          if (fingerprint.length === 0) return this.#unreadable(entry);
          this.result.searched++;
          if (known) this.result.known++;
          if (isHeadOnly(entry)) this.result.rough++;
          for (const search of searches) search.offer(entry, fingerprint);
        },
        onError: this.#fail,
      },
    );
    kept?.prune?.();
  }

  /** Decodes each candidate once, for all the queries that it is a candidate of. */
  async #examine(candidatesOf: (search: QuerySearch) => Entry[], onHit?: SearchOptions["onHit"]): Promise<void> {
    const candidates = new Map<Entry, QuerySearch[]>();
    for (const search of this.#searches) {
      for (const entry of candidatesOf(search)) candidates.set(entry, [...(candidates.get(entry) ?? []), search]);
    }
    const decode = async ([entry, searches]: [Entry, QuerySearch[]]) => {
      const samples = this.#readCandidate(entry);
      const [decoded] = await this.#runner.run({ grade: FINE, parts: this.#parts, samples });
      return { entry, searches, decoded };
    };
    const examined = pMapIterable(candidates, decode, { concurrency: 4 * this.#runner.jobs });
    for await (const { entry, searches, decoded } of examined) {
      this.#options.signal?.throwIfAborted();
      const views = decoded?.picture && new Views(decoded.picture);
      for (const search of searches) {
        const hit = search.examine(entry, decoded?.signatures ?? [], views);
        if (hit) onHit?.(hit, search.query);
      }
    }
  }

  async confirm(): Promise<void> {
    await this.#examine((search) => search.unexamined());
    this.result.matches = this.#searches.map((search) => search.outcome());
  }

  /** A scene that cannot be read takes nothing from the hits, so it is only a warning. */
  async addUses(): Promise<void> {
    const records = this.result.matches.flatMap(({ hits }) => hits.map(({ record }) => record));
    const onError = (path: string, error: unknown): void =>
      void this.result.warnings.push(`some uses may be missing: ${path}: ${describeError(error).message}`);
    const uses = await findUses(this.#cache, new Set(records.flatMap(({ uuid }) => uuid ?? [])), { onError });
    for (const record of records) {
      const own = uses.get(record.uuid ?? "");
      if (own) record.usedBy = [...new Set(own.map(describeUse))];
    }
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
 * Finds copies of pictures, and of parts of them, among the textures and image files of `cache`. No hit is a normal result, which holds for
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
  await search.addUses();
  return search.result;
}
