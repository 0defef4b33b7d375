import { countOf, GridlensError, type PassedOver } from "@gridlens/core";
import type { GapReason } from "@gridlens/core/internal";
import { judge } from "@gridlens/core/internal";
import { countUnreadFiles } from "@gridlens/evidence/internal";
import {
  type Hit,
  type MatchRecord,
  type MatchTask,
  type Query,
  type SearchResult,
  STAMP_CAUTION,
  searchCache,
} from "@gridlens/match";
import { describeCommon, describeUses, placeOf, remarksOn } from "@gridlens/match/internal";
import { Catalog, type EntryFilter, type Tile } from "@gridlens/query/internal";
import type { Cache, Entry } from "@gridlens/stores";
import * as v from "valibot";
import { type FilterOptions, filterOptions, isNarrowing, readFilter } from "../cache/filter.ts";
import { selectionTest } from "../cache/selection.ts";
import { noteFindings, openInputs } from "../cache/source.ts";
import type { Job, Operation } from "../framework/operation.ts";
import { flag, listOf, numberIn, path, paths, text, UsageError, uuid, wholeNumber } from "../framework/schemas.ts";
import { ownFileTest, previewOf, readPictures } from "./match-pictures.ts";
import { type MatchExhibit, writeMatchReport } from "./match-report.ts";
import { endUnexamined } from "./survey.ts";

export interface TextureMatchOptions extends FilterOptions, MatchExhibit {
  /** The caches, archives or folders to search. It is required. */
  in?: string | string[];
  /** The UUIDs of your own avatars, so that a hit which someone else stamped stands out. */
  mine?: string[];
  /** Also writes an HTML file that shows each pair. */
  report?: string;
  /** The most hits for each picture. The default is 20. */
  limit?: number;
  /** Gives hits from this score up, in place of the measured thresholds. */
  minScore?: number;
  /** Looks for whole pictures only. That is faster, but finds no crop, tiling or atlas. */
  quick?: boolean;
  /** `false` neither uses nor keeps fingerprints. */
  keep?: boolean;
  /** How many threads decode. */
  jobs?: number;
  /** Replaces a report that exists. */
  force?: boolean;
  /** @internal Adds what the app shows: a preview of each picture, and the gallery's tile of each hit. */
  forGallery?: boolean;
  /** @internal The id of the entry that the picture was taken from, which is not searched. */
  exceptEntry?: string;
}

/** What was found of one picture. */
export interface PictureResult {
  path: string;
  /** It has too little detail to be anyone's work, and was not searched for. */
  tooPlain: boolean;
  hits: number;
  /** Whether `limit` left some hits out. */
  more: boolean;
  /** @internal */
  gallery?: { preview: string; aspect: number; tiles: Tile[] };
}

export interface MatchTotals {
  /** How many textures and image files were compared. */
  searched: number;
  /** Of how many of those only a thumbnail's worth is held. */
  rough: number;
  pictures: PictureResult[];
}

type MatchJob = Job<MatchRecord>;
type Found = Required<SearchResult>;

const ROUGH: GapReason = {
  code: "thumbnail-only",
  unit: "texture",
  words: "of which only the first 600 bytes are held, which allows only a rough comparison",
};
const UNDECODED: GapReason = { code: "undecodable", unit: "texture", words: "that could not be decoded" };
const TOO_PLAIN: GapReason = { code: "too-plain", unit: "picture", words: "too plain to search for" };

async function search(
  queries: Query[],
  cache: Cache,
  filter: EntryFilter,
  options: TextureMatchOptions,
  job: MatchJob,
): Promise<Found> {
  const { limit, mine, minScore, quick = false, keep = true, forGallery } = options;
  const [{ signal, host }, pool] = [job, await job.host.pool()];
  const jobs = options.jobs ?? pool.size;
  const runner = { jobs, run: (task: MatchTask) => pool.run("match", task, { jobs, signal }) };
  const store = keep ? await host.fingerprints(quick, [...cache.paths, ...cache.stores.map(({ path }) => path)]) : null;
  // A first search of a large cache takes minutes, so a clear hit is named at once.
  const onHit = ({ record, entry }: Hit): void => {
    const remarks = remarksOn(record);
    const message = `so far: ${record.query} is like ${placeOf(record)}${remarks && ` (${remarks})`}`;
    job.note({
      code: "early-hit",
      message,
      ...(forGallery && { record, tile: tilesOf(cache, [{ record, entry }])[0] }),
    });
  };
  const isQuery = ownFileTest(queries, host, forGallery === true);
  const isExcepted = selectionTest(cache, options.exceptEntry === undefined ? [] : [options.exceptEntry]);
  const isOwnTexture = (entry: Entry): boolean =>
    Boolean(entry.record.texture && entry.record.path && isQuery?.(entry.record.path, entry));
  const skips = forGallery ? (entry: Entry): boolean => isExcepted(entry) || isOwnTexture(entry) : undefined;
  let warnings: string[] = [];
  const result = await searchCache(
    queries,
    cache,
    { filter, limit, mine, minScore, quick, signal, onHit, onProgress: job.progress("Searching") },
    { runner, kept: store?.kept, isQuery, skips },
  ).finally(() => {
    warnings = store?.close() ?? [];
  });
  for (const message of [...result.warnings, ...warnings]) job.note({ severity: "warning", code: "search", message });
  return result;
}

function tilesOf(cache: Cache, hits: Hit[]): Tile[] {
  const catalog = new Catalog(cache);
  return hits.map(({ entry }) => catalog.tile(catalog.add(entry)));
}

function countCoverage(result: Found, skipped: PassedOver[], cache: Cache, { coverage }: MatchJob): void {
  const { searched, rough, matches } = result;
  coverage.addFull(searched - rough);
  coverage.addPartial(ROUGH, rough);
  coverage.addUnexamined(TOO_PLAIN, matches.filter(({ query }) => query.tooPlain).length);
  // A folder can hold both the pictures and what is searched, and a file counts once.
  const seen = [...new Map([...skipped, ...result.passedOver].map((file) => [file.path, file])).values()];
  // The search lists what it could not decode as holding no picture, like a sound. But it may have been a copy.
  const undecoded = new Set(result.undecoded);
  coverage.addPassedOver(seen.filter((file) => !undecoded.has(file)));
  for (const file of undecoded) coverage.passedOver.push(file);
  coverage.addUnexamined(UNDECODED, undecoded.size);
  countUnreadFiles(cache.findings, coverage);
}

function noteHits({ matches }: Found, job: MatchJob): void {
  const records = matches.flatMap(({ hits }) => hits.map(({ record }) => record));
  for (const record of records)
    if (record.usedBy) job.note({ code: "used-by", message: `${placeOf(record)} is ${describeUses(record.usedBy)}` });
  for (const { query, hits, more } of matches) {
    const message = `only the best ${hits.length} hits are shown; \`limit\` shows more.`;
    if (more) job.note({ code: "more-hits", message, path: query.name });
    if (records.length > 0 && hits.length === 0 && !query.tooPlain)
      job.note({ code: "not-found", message: `not found: ${query.name}` });
  }
  const commonTo = Math.max(0, ...records.map((record) => record.commonTo ?? 0));
  if (commonTo > 0)
    job.note({ code: "common", message: `Hits marked "common" come last. ${describeCommon(commonTo)}` });
  if (records.length > 0) job.note({ code: "stamp-caution", message: STAMP_CAUTION });
}

/** Looks for copies of pictures, and of parts of them, among the textures of caches, archives and folders. */
export const textureMatch: Operation<[pictures: string[]], TextureMatchOptions, MatchRecord, MatchTotals> = {
  name: "texture match",
  args: [paths],
  options: {
    ...{ ...filterOptions, in: paths, mine: listOf(uuid), limit: wholeNumber(1, 10_000), quick: flag, keep: flag },
    ...{ minScore: v.pipe(numberIn(0, 1), v.gtValue(0, "a score above 0")), jobs: wholeNumber(1, 256), force: flag },
    ...{ report: path, case: text, examiner: text, notes: text, command: text, forGallery: flag, exceptEntry: text },
  },
  async run([given], options, job) {
    if (options.in === undefined) throw new UsageError("`in` is needed, to name what to search");
    const { report, force, quick, forGallery } = options;
    const cache = openInputs([options.in].flat(), job);
    const filter = readFilter(options, cache, job);
    const filtered = isNarrowing(filter);
    if (report !== undefined) {
      if (job.host.output.existing) cache.checkOutput(report);
      job.host.output.check(report, { force });
    }
    noteFindings(cache, job);
    const { queries, passedOver } = await readPictures(given, job);
    if (queries.length === 0) {
      job.coverage.addPassedOver(passedOver);
      return null;
    }
    const result = await search(queries, cache, filter, options, job);
    const { searched, rough, matches, failures } = result;
    for (const { path, error } of failures) job.fail(path, new GridlensError(error.code, error.message, error));
    for (const { hits } of matches) for (const { record } of hits) await job.emit(record);
    const sought = matches.filter(({ query }) => !query.tooPlain).length;
    if (searched === 0 && failures.length === 0 && sought > 0)
      endUnexamined(job, cache, { wanted: "picture to search", filtered, seen: result.passedOver });
    countCoverage(result, passedOver, cache, job);
    noteHits(result, job);

    const found = matches.filter(({ hits }) => hits.length > 0).length;
    const among = `${countOf(searched, "texture")}${filtered ? " that passed the filters" : ""}`;
    const conclusion = {
      question: "matches" as const,
      did: `Searched ${among}${quick ? ", for whole copies only" : ""}`,
      found: found > 0 ? `found ${found} of ${countOf(sought, "picture")}` : null,
    };
    if (report !== undefined) {
      const { summary } = judge(conclusion, job.coverage.total());
      await job.save(report, await writeMatchReport(result, cache, { ...options, summary }, job.host), { force });
    }
    const results: PictureResult[] = [];
    for (const { query, hits, more } of matches) {
      const gallery = forGallery && { ...(await previewOf(query.name, job.host)), tiles: tilesOf(cache, hits) };
      results.push({
        path: query.name,
        tooPlain: query.tooPlain,
        hits: hits.length,
        more,
        ...(gallery && { gallery }),
      });
    }
    return { ...conclusion, details: { searched, rough, pictures: results } };
  },
};
