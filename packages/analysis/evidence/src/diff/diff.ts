import { GridlensError, type PassedOver, sourceOf } from "@gridlens/core";
import { refuseFilterAsOptions } from "@gridlens/query/internal";
import type { Cache, Entry, ReadOptions, Store } from "@gridlens/stores";
import { compileEntryFilter, rethrow, storeTypeOf, Turns, wrappingFileOf } from "@gridlens/stores/internal";
import { inTurns } from "@gridlens/stores/scene/internal";
import { type Hashing, portableHashing } from "../hashes.ts";
import { fileDifference, firstDifference } from "./bytes.ts";
import { added, type CacheChange, changeOf, compareEntries, removed } from "./change.ts";
import { areAlike, ContentComparison } from "./contents.ts";
import { Copy } from "./copy.ts";
import { Ledger, type Row } from "./ledger.ts";
import { pairsOf } from "./pairs.ts";

export interface DiffOptions extends Pick<ReadOptions, "filter" | "onError" | "onProgress"> {
  /** Compares every byte, however large the cache. Without it, that is done for up to 20,000 entries. */
  thorough?: boolean;
  /** Takes a different time of a file or of an archive's member for a change. Copying and saving move those too. */
  fileTimes?: boolean;
  /** Hashes that are faster than those in JavaScript, such as `createHash` of Node. */
  hashing?: Hashing;
  /** Told at the end what the changes rest on. */
  onTotals?(totals: DiffTotals): void;
}

/** These count every entry, whatever the filter. */
export interface DiffTotals {
  /** The entries of each copy. */
  before: number;
  after: number;
  /** The entries that are alike in both. */
  same: number;
  /** Those of them that were not read to their end: alike in length, state and, in a texture cache, time and head. */
  unread: number;
  /** Those of them that have another file time. */
  otherFileTime: number;
  /** The objects, items and files that were compared beside the entries, and those of them that are alike. */
  others: { compared: number; same: number };
  /** The files of either copy that were not compared, each with the reason. */
  unexamined: PassedOver[];
}

/** Reading two files for each entry takes many times as long as listing them. */
const ALWAYS_READ = 20_000;
/** Where more than one entry in so many is wanted, reading all in order is faster than fetching each. */
const WORTH_A_PASS = 8;

/** Whether the viewer itself wrote the time down. */
const hasOwnTime = ({ store }: Row): boolean => storeTypeOf(store.kind).hasOwnTimes === true;
const hasSameTime = (a: Row, b: Row): boolean => Object.is(a.time, b.time);

async function entryAt(cache: Cache, { store, slot }: Pick<Row, "store" | "slot">): Promise<Entry> {
  const entry = await cache.entry(store, slot);
  if (entry) return entry;
  throw new GridlensError("missing-data", `slot ${slot} was emptied while it was being compared`, { path: store.path });
}

/** The entries in some slots. What cannot be read at all was reported when the cache was first read. */
async function* entriesAt(
  cache: Cache,
  slots: Map<Store, Set<number>>,
  total: number,
  onError: NonNullable<DiffOptions["onError"]>,
): AsyncGenerator<Entry> {
  const wanted = [...slots.values()].reduce((sum, { size }) => sum + size, 0);
  if (wanted * WORTH_A_PASS > total) {
    for await (const entry of cache.entries({ onError() {} })) {
      if (entry.store && slots.get(entry.store)?.delete(entry.record.slot ?? 0)) yield entry;
    }
  }
  for (const [store, left] of slots) {
    for (const slot of left) {
      const entry = await entryAt(cache, { store, slot }).catch((error) => onError(store.path, error));
      if (entry) yield entry;
    }
  }
}

/** How two entries with the same content differ in what lies around it: a thumbnail, or the rest of their own files. */
function differenceAround([before, after]: readonly [Cache, Cache], was: Entry, is: Entry): string | null {
  if (was.store?.layout !== is.store?.layout) return null;
  const [old, now] = [was.thumbnail(), is.thumbnail()];
  const isSamePicture = old?.width === now?.width && old?.data.length === now?.data.length;
  if (old && now && (!isSamePicture || firstDifference(sourceOf(old.data), sourceOf(now.data)) !== null))
    return "its thumbnail differs";
  const [first, second] = [was.spans.at(-1), is.spans.at(-1)];
  if (!first || !second || !(wrappingFileOf(before, was) ?? wrappingFileOf(after, is))) return null;
  const fileOf = (cache: Cache, { store }: Entry, path: string) => ({ volume: cache.volumeOf(store as Store), path });
  const difference = fileDifference(fileOf(before, was, first.path), fileOf(after, is, second.path));
  return difference && `the asset is the same, but its file ${difference}`;
}

/**
 * Streams what differs between two copies of a cache. Entries are paired by UUID, so one that only moved to another
 * slot is no change. Objects, items, names and the files that the copies rest on follow the entries. A filter keeps only
 * the entries of which either side passes it.
 *
 * @example
 * for await (const { change, uuid } of diffCaches(monday, friday)) console.log(change, uuid);
 */
export async function* diffCaches(before: Cache, after: Cache, options: DiffOptions = {}): AsyncGenerator<CacheChange> {
  const { filter = {}, onError = rethrow, onProgress, thorough, fileTimes = false } = options;
  refuseFilterAsOptions(options);
  const passes = compileEntryFilter(filter, onError);
  const totals: DiffTotals = {
    before: 0,
    after: 0,
    same: 0,
    unread: 0,
    otherFileTime: 0,
    others: { compared: 0, same: 0 },
    unexamined: [],
  };
  const ledger = new Ledger([before, after]);
  const count = before.count === null || after.count === null ? null : before.count + after.count;
  const read = { onError, onProgress: () => onProgress?.(totals.before + totals.after, count) };
  const isFiltered = Object.values(filter).some((value) => value !== undefined);
  const hashing = !isFiltered && areAlike(before, after) && (options.hashing ?? (await portableHashing()));
  const [earlier, later] = hashing ? [before, after].map((cache) => new Copy(cache, hashing, onError)) : [];
  const [changed, reordered] = [new Set<Store>(), new Set<Store>()];
  for await (const entry of before.entriesWith({ onPart: earlier?.onPart }, read)) {
    if (earlier?.takePart(entry)) continue;
    totals.before++;
    ledger.add(0, entry);
  }
  for await (const entry of after.entriesWith({ onPart: later?.onPart }, read)) {
    if (later?.takePart(entry)) continue;
    totals.after++;
    if (ledger.add(1, entry) && passes(entry)) yield added(entry);
  }

  // Entries are read again below, without their archives' other parts. That must not make those count as unread.
  const passedBefore = new Set([...before.passedOver(), ...after.passedOver()].map(({ path }) => path));
  const readsAll = thorough || Math.min(totals.before, totals.after) <= ALWAYS_READ;
  const gone = new Map(before.stores.map((store) => [store, new Set<number>()]));
  const turns = new Turns();
  let done = 0;
  for (const rows of ledger.groups()) {
    for (const [was, is] of pairsOf(rows)) {
      if (!was || !is) changed.add(((was ?? is) as Row).store);
      else if (was.slot !== is.slot) reordered.add(was.store);
      try {
        if (was && is) {
          const timeCounts = fileTimes || (hasOwnTime(was) && hasOwnTime(is));
          const looksSame = was.digest === is.digest && (!timeCounts || hasSameTime(was, is));
          if (readsAll || !looksSame) {
            const entries = [await entryAt(before, was), await entryAt(after, is)] as const;
            const inContent = compareEntries(...entries, timeCounts);
            const around = inContent ? null : differenceAround([before, after], ...entries);
            const change = around ? changeOf("changed", ...entries, around) : inContent;
            if (change) changed.add(was.store);
            if (change && entries.some(passes)) yield change;
            if (change) continue;
          } else if (!was.whole) totals.unread++;
          totals.same++;
          if (!hasSameTime(was, is)) totals.otherFileTime++;
        } else if (was) gone.get(was.store)?.add(was.slot);
        else if (is && !is.told) {
          const entry = await entryAt(after, is);
          if (passes(entry)) yield added(entry);
        }
      } catch (error) {
        onError((is ?? was)?.store.path ?? "", error);
      }
    }
    if (++done % 64 !== 0 || !turns.isOver()) continue;
    onProgress?.(done, Math.max(done, totals.before, totals.after));
    await turns.next();
  }
  for await (const entry of entriesAt(before, gone, totals.before, onError)) if (passes(entry)) yield removed(entry);

  const contents = earlier && later && new ContentComparison(earlier, later, onError);
  if (contents) yield* inTurns(contents.changes(changed, reordered));
  const isCompared = ({ path }: PassedOver): boolean =>
    contents?.sameArchives.some((archive) => path.startsWith(archive)) ?? false;
  const passed = [...before.passedOver(), ...after.passedOver()].filter(
    (file) => passedBefore.has(file.path) && !isCompared(file),
  );
  const unexamined = [...passed, ...(contents?.differingElsewhere ?? [])];
  options.onTotals?.({ ...totals, others: contents?.totals ?? totals.others, unexamined });
}
