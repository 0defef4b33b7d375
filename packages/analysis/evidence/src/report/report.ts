import { compareText, GridlensError } from "@gridlens/core";
import { CoverageCounter, judge } from "@gridlens/core/internal";
import {
  activityTime,
  Column,
  describeFilter,
  RECORD_NUMBERS,
  refuseFilterAsOptions,
  Tally,
  timelineInZone,
  UTC,
  VISIT_GAP,
  VisitTally,
} from "@gridlens/query/internal";
import { type Cache, checkCache, type Entry, type EntryRecord, type ReadOptions } from "@gridlens/stores";
import { compileEntryFilter, Summarizer, storeTypeOf } from "@gridlens/stores/internal";
import type { Grouping, Visit, Zone } from "@gridlens/stores/query";
import pMap from "p-map";
import { CheckTally } from "../check-tally.ts";
import { ENTRY_COLUMNS, withErrorColumns } from "../csv/columns.ts";
import { type Hashing, hashesForReport, portableHashing } from "../hashes.ts";
import { profileSummaryOf } from "../profile.ts";
import type { Remark } from "../review/review.ts";
import { sceneSummaryOf } from "../scene.ts";
import type { ExhibitFacts, ReportContent } from "./content.ts";
import { renderReport } from "./page.ts";

export interface ReportOptions extends Pick<ReadOptions, "filter" | "onProgress">, Grouping, ExhibitFacts {
  /** The most textures in the gallery. 300 by default. */
  maxPictures?: number;
  /** The most rows in the table of entries. 500 by default. */
  maxEntries?: number;
  /** Gives the `data:` URL of a texture's thumbnail. Without it, the gallery has captions only. */
  picture?(entry: Entry): Promise<string | null>;
  /** Takes every entry as CSV, from the same reading. The report gives that file's `name` and its hash. */
  list?: { name: string; write(text: string): void };
  /** Hashes that are faster than those in JavaScript, such as `createHash` of Node. */
  hashing?: Hashing;
}

const MAX_FINDINGS = 500;
const MAX_VISITS = 200;
const CHARTED_VISITS = 6;
const TOP_UPLOADERS = 25;
const LIST_PIECE = 1 << 16;
const UNREAD_CODES = ["unreadable", "missing-file", "cut-file", "damaged-index", "missing-body", "unreadable-names"];

const latestFirst = (a: EntryRecord, b: EntryRecord): number => compareText(b.time ?? "", a.time ?? "");

/** The textures that an examiner wants to see first: the flagged ones, the deleted ones, then the latest. */
function keepBest(entries: Entry[], count: number, reviewed: ReportContent["review"]): void {
  const rank = ({ record }: Entry): number =>
    2 * Number(reviewed?.shown.get(record)?.mark === "flagged") + Number(record.state === "deleted");
  entries.sort((a, b) => rank(b) - rank(a) || latestFirst(a.record, b.record)).splice(count);
}

function addRemark(
  { shown, counts }: NonNullable<ReportContent["review"]>,
  entry: Entry,
  { remarks }: ReportSettings,
): void {
  let remark: Remark | null | undefined;
  try {
    remark = remarks?.(entry);
  } catch (error) {
    // The check reports an entry that cannot be read.
    if (!(error instanceof GridlensError)) throw error;
  }
  const mark = remark?.mark ?? "unmarked";
  counts[mark] = (counts[mark] ?? 0) + 1;
  if (remark && (mark === "flagged" || remark.note !== "")) shown.set(entry.record, remark);
}

async function startList({ name, write }: NonNullable<ReportOptions["list"]>, hashing: Hashing) {
  const { csvLine, csvRow } = await import("@gridlens/core/csv/internal");
  const [fields, hash] = [withErrorColumns(ENTRY_COLUMNS), hashing("sha256")];
  let pending = csvLine(fields);
  const flush = (): void => {
    hash.update(new TextEncoder().encode(pending));
    write(pending);
    pending = "";
  };
  return {
    add(record: EntryRecord): void {
      pending += csvRow(record, fields);
      if (pending.length > LIST_PIECE) flush();
    },
    end(): ReportContent["entries"]["list"] {
      flush();
      return { path: name, sha256: hash.digest("hex") };
    },
  };
}

/** Among years of cache times a visit is a single bar, so the busiest get a timeline of their own. */
function withTimelines(visits: Visit[], times: Float64Array, zone: Zone): ReportContent["visits"]["shown"] {
  const busiest = visits.toSorted((a, b) => b.entries - a.entries).slice(0, CHARTED_VISITS);
  return visits.map((visit) => {
    if (visits.length === 1 || !busiest.includes(visit)) return { ...visit, timeline: null };
    const [start, end] = [Date.parse(visit.start) / 1000, Date.parse(visit.end) / 1000];
    return {
      ...visit,
      timeline: timelineInZone(
        times.filter((time) => time >= start && time <= end),
        zone,
      ),
    };
  });
}

/** What the operation adds to the released options. */
interface ReportSettings extends ReportOptions {
  /** Chooses the entries, in place of the filter. */
  selects?(entry: Entry): boolean;
  /** What a review says of an entry. */
  remarks?(entry: Entry): Remark | null;
  /** How many calls of `picture` may be under way. */
  picturesAtOnce?: number;
  /** Counts what the check examined. */
  coverage?: CoverageCounter;
}

/** Makes the page, and gives the result of the check that it shows. */
export async function writeReport(
  cache: Cache,
  options: ReportSettings,
): Promise<{ page: string; result: ReturnType<CheckTally["conclude"]> }> {
  const {
    filter = {},
    maxPictures = 300,
    maxEntries = 500,
    zone = UTC,
    visitGap = VISIT_GAP,
    picture,
    onProgress,
    selects,
    coverage = new CoverageCounter(),
  } = options;
  refuseFilterAsOptions(options);
  const hashing = options.hashing ?? (await portableHashing());
  const findings: ReportContent["findings"] = { shown: [], errors: 0, warnings: 0, unread: 0 };
  const passes = selects ?? compileEntryFilter(filter, () => findings.unread++);
  const [tally, summarizer, visitTally] = [new Tally(), new Summarizer(cache, options), new VisitTally(visitGap)];
  const list = options.list && (await startList(options.list, hashing));
  const [candidates, latest]: [Entry[], EntryRecord[]] = [[], []];
  const gallery: ReportContent["gallery"] = { shown: [], textures: 0 };
  const times = new Map(cache.stores.map((store) => [store, new Column(Float64Array)]));
  const [uploads, activity] = [new Column(Float64Array), new Column(Float64Array)];
  const checked = new CheckTally(cache);
  const review: ReportContent["review"] = options.remarks ? { shown: new Map(), counts: {} } : null;
  const onEntry = (entry: Entry): void => {
    const { record } = entry;
    checked.addEntry(entry);
    if (!passes(entry)) return;
    if (entry.store) times.get(entry.store)?.push(RECORD_NUMBERS.time(record));
    if (record.texture?.stamp) uploads.push(RECORD_NUMBERS.uploaded(record));
    if (storeTypeOf(record.store).isViewerCache) {
      activity.push(activityTime(record));
      visitTally.add(record);
    }
    for (const sink of [tally, list]) sink?.add(record);
    summarizer.add(entry);
    if (review) addRemark(review, entry, options);
    if (latest.push(record) > 2 * maxEntries) latest.sort(latestFirst).splice(maxEntries);
    if (record.type !== "texture") return;
    gallery.textures++;
    if (candidates.push(entry) > maxPictures + 100) keepBest(candidates, maxPictures, review);
  };

  for await (const finding of checkCache(cache, { onEntry, onProgress })) {
    checked.addFinding(finding);
    findings[`${finding.severity}s`]++;
    if (UNREAD_CODES.includes(finding.code)) findings.unread++;
    if (findings.shown.length < MAX_FINDINGS) findings.shown.push(finding);
  }
  keepBest(candidates, maxPictures, review);
  gallery.shown = await pMap(
    candidates,
    async (entry) => ({ record: entry.record, picture: (await picture?.(entry)) ?? null }),
    { concurrency: options.picturesAtOnce ?? 1 },
  );

  // The check has reported what is wrong with these files too.
  const scene = await sceneSummaryOf(cache, TOP_UPLOADERS, () => {});
  const profile = await profileSummaryOf(
    cache,
    () => {},
    () => onProgress?.(0, null),
  );
  // A loose file of no known kind is listed, but there is nothing in it to check.
  const unrecognized = cache.unrecognized();
  const timelineOf = (column?: Column) => timelineInZone(Float64Array.from(column?.values() ?? []), zone);
  const columns = [...times.values()];
  const visits = visitTally.visits();
  const hashes = await hashesForReport(cache, hashing);
  const result = checked.conclude(coverage);
  const page = renderReport({
    case: options.case,
    examiner: options.examiner,
    notes: options.notes,
    command: options.command,
    madeAt: Math.floor(Date.now() / 1000),
    zone,
    timeWarnings: cache.findings.filter(({ code }) => code === "no-zone"),
    paths: cache.paths,
    filter: selects ? "those that were selected in the gallery" : describeFilter(filter),
    totals: tally.totals(cache.names, TOP_UPLOADERS),
    stores: summarizer
      .summaries(TOP_UPLOADERS)
      .map((store, index) => ({ ...store, timeline: timelineOf(columns[index]) })),
    visits: {
      shown: withTimelines(visits.slice(-MAX_VISITS), Float64Array.from(activity.values()), zone),
      count: visits.length,
      gap: visitGap,
    },
    scene,
    review,
    profile,
    uploads: timelineOf(uploads),
    checked: { summary: judge(result, coverage.total()).summary, withoutData: result.details.withoutData },
    passedOver: [...cache.passedOver(), ...unrecognized],
    findings,
    entries: { shown: latest.sort(latestFirst).slice(0, maxEntries), list: list?.end() ?? null },
    gallery,
    hashes,
  });
  return { page, result };
}

/**
 * One HTML file, complete in itself: summary, timeline, visits, uploaders, findings, what was not read, hashes, a table
 * of entries and a gallery.
 *
 * @example
 * const page = await reportCache(cache, { case: "2024-117", zone: parseZone("Europe/Berlin") });
 */
export async function reportCache(cache: Cache, options: ReportOptions = {}): Promise<string> {
  return (await writeReport(cache, options)).page;
}
