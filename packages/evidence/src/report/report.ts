import { compareText } from "@gridlens/core";
import { type Cache, checkCache, type Entry, type ReadOptions } from "@gridlens/stores";
import {
  Column,
  compileFilter,
  describeFilter,
  RECORD_NUMBERS,
  Summarizer,
  Tally,
  timelineOf,
} from "@gridlens/stores/query";
import { type Hashing, hashIndexFiles, portableHashing } from "../hashes.ts";
import { type ReportContent, renderReport } from "./page.ts";

export interface ReportOptions extends Pick<ReadOptions, "filter" | "onProgress"> {
  /** The most textures in the gallery. 300 by default. */
  maxPictures?: number;
  /** Gives the `data:` URL of a texture's thumbnail. Without it, the gallery has captions only. */
  picture?(entry: Entry): Promise<string | null>;
  /** Hashes that are faster than those in JavaScript, such as `createHash` of Node. */
  hashing?: Hashing;
}

const MAX_FINDINGS = 500;
const TOP_UPLOADERS = 25;

/** The textures that an examiner wants to see first: the deleted ones, then the latest. */
function keepBest(entries: Entry[], count: number): void {
  const deleted = ({ record }: Entry): number => Number(record.state === "deleted");
  entries
    .sort((a, b) => deleted(b) - deleted(a) || compareText(b.record.time ?? "", a.record.time ?? ""))
    .splice(count);
}

/** One HTML file, complete in itself: summary, timeline, uploaders, findings, files passed over, hashes and a gallery. */
export async function reportCache(cache: Cache, options: ReportOptions = {}): Promise<string> {
  const { filter = {}, maxPictures = 300, picture, onProgress } = options;
  const passes = compileFilter(filter);
  const [tally, summarizer] = [new Tally(), new Summarizer(cache)];
  const candidates: Entry[] = [];
  const gallery: ReportContent["gallery"] = { shown: [], textures: 0 };
  const times = new Map(cache.stores.map((store) => [store, new Column(Float64Array)]));
  const uploads = new Column(Float64Array);
  const checked = { entries: 0, withoutData: 0 };
  const onEntry = (entry: Entry): void => {
    checked.entries++;
    if (entry.record.state === "unknown" && entry.spans.length === 0) checked.withoutData++;
    if (!passes(entry.record)) return;
    if (entry.store) times.get(entry.store)?.push(RECORD_NUMBERS.time(entry.record));
    if (entry.record.texture?.stamp) uploads.push(RECORD_NUMBERS.uploaded(entry.record));
    tally.add(entry.record);
    summarizer.add(entry);
    if (entry.record.type !== "texture") return;
    gallery.textures++;
    if (candidates.push(entry) > maxPictures + 100) keepBest(candidates, maxPictures);
  };

  const findings: ReportContent["findings"] = { shown: [], errors: 0, warnings: 0 };
  for await (const finding of checkCache(cache, { onEntry, onProgress })) {
    findings[`${finding.severity}s`]++;
    if (findings.shown.length < MAX_FINDINGS) findings.shown.push(finding);
  }
  keepBest(candidates, maxPictures);
  for (const entry of candidates)
    gallery.shown.push({ record: entry.record, picture: (await picture?.(entry)) ?? null });

  // A loose file of no known kind is listed, but there is nothing in it to check.
  const unrecognized = cache.unrecognized();
  const timelines = [...times.values()].map((column) => timelineOf(column.values()));
  return renderReport({
    paths: cache.paths,
    filter: describeFilter(filter),
    totals: tally.totals(cache.names, TOP_UPLOADERS),
    stores: summarizer
      .summaries(TOP_UPLOADERS)
      .map((store, index) => ({ ...store, timeline: timelines[index] ?? timelineOf([]) })),
    uploads: timelineOf(uploads.values()),
    checked: { ...checked, entries: checked.entries - unrecognized.length },
    passedOver: [...cache.passedOver(), ...unrecognized],
    findings,
    gallery,
    // The check has already reported each file that cannot be read.
    hashes: await hashIndexFiles(cache, options.hashing ?? (await portableHashing()), () => {}),
  });
}
