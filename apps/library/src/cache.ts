// The `gridlens cache` commands. A path names a cache, an archive or a folder. Without one, this computer's only cache is read.

import type { CacheChange, Discrepancy, TimelineEvent } from "@gridlens/evidence";
import type { CheckTotals } from "@gridlens/evidence/internal";
import type { Controls, FoundCache } from "@gridlens/operations";
import type { AccountTotals } from "@gridlens/operations/cache/accounts";
import type { CacheCheckOptions } from "@gridlens/operations/cache/check";
import type { CacheDiffOptions, ComparisonTotals } from "@gridlens/operations/cache/diff";
import type { CacheDuplicatesOptions, Duplicates, DuplicateTotals } from "@gridlens/operations/cache/duplicates";
import type { CacheExtractOptions, ExtractTotals } from "@gridlens/operations/cache/extract";
import type { CacheFindOptions } from "@gridlens/operations/cache/find";
import type { CacheItemsOptions } from "@gridlens/operations/cache/items";
import type { CacheListOptions, ListedEntry, ListTotals } from "@gridlens/operations/cache/list";
import type { CacheObjectsOptions } from "@gridlens/operations/cache/objects";
import type { CacheReportOptions } from "@gridlens/operations/cache/report";
import type { SceneTotals } from "@gridlens/operations/cache/scene";
import type { CacheSummaryOptions, SummaryRecord } from "@gridlens/operations/cache/summary";
import type { CacheTimelineOptions, TimelineTotals } from "@gridlens/operations/cache/timeline";
import type { CacheUsesOptions } from "@gridlens/operations/cache/uses";
import type { CacheVerifyOptions, VerificationTotals } from "@gridlens/operations/cache/verify";
import type { Finding } from "@gridlens/stores";
import type { ExtractedFile } from "@gridlens/stores/extraction";
import type { AccountRecord } from "@gridlens/stores/profile/internal";
import type { ItemRecord, ObjectRecord, UseRecord } from "@gridlens/stores/scene";
import { type Run, runOf } from "./run.ts";

/** Finds the caches of the viewers on this computer. */
export function find(options?: CacheFindOptions & Controls<FoundCache>): Run<FoundCache, { caches: number }> {
  return runOf(async () => (await import("@gridlens/operations/cache/find")).cacheFind, [], options);
}

/**
 * Lists the entries, deleted ones included.
 *
 * @example
 * for await (const entry of cache.list("cache.zip", { type: "sound", since: new Date("2024-03-01") })) console.log(entry);
 */
export function list(path?: string, options?: CacheListOptions & Controls<ListedEntry>): Run<ListedEntry, ListTotals> {
  return runOf(async () => (await import("@gridlens/operations/cache/list")).cacheList, [path], options);
}

/** Adds up the types, states, uploaders and activity of each store. */
export function summary(
  path?: string,
  options?: CacheSummaryOptions & Controls<SummaryRecord>,
): Run<SummaryRecord, { entries: number }> {
  return runOf(async () => (await import("@gridlens/operations/cache/summary")).cacheSummary, [path], options);
}

/**
 * Looks for damage and contradictions.
 *
 * @example
 * const { verdict, summary } = await cache.check("cache.zip");
 */
export function check(path?: string, options?: CacheCheckOptions & Controls<Finding>): Run<Finding, CheckTotals> {
  return runOf(async () => (await import("@gridlens/operations/cache/check")).cacheCheck, [path], options);
}

/**
 * Copies the exact bytes of each asset to the folder `out`, with a manifest of their hashes.
 *
 * @example
 * await cache.extract("texturecache", { out: "extracted", state: "deleted" });
 */
export function extract(
  path?: string,
  options?: CacheExtractOptions & Controls<ExtractedFile>,
): Run<ExtractedFile, ExtractTotals> {
  return runOf(async () => (await import("@gridlens/operations/cache/extract")).cacheExtract, [path], options);
}

/** Writes a report to the HTML file `out`. Its verdict is that of a check. */
export function report(path?: string, options?: CacheReportOptions & Controls<never>): Run<never, CheckTotals> {
  return runOf(async () => (await import("@gridlens/operations/cache/report")).cacheReport, [path], options);
}

/** Gives every dated event, the oldest first. */
export function timeline(
  path?: string,
  options?: CacheTimelineOptions & Controls<TimelineEvent>,
): Run<TimelineEvent, TimelineTotals> {
  return runOf(async () => (await import("@gridlens/operations/cache/timeline")).cacheTimeline, [path], options);
}

/** Says what differs between two copies of a source. */
export function diff(
  before: string,
  after: string,
  options?: CacheDiffOptions & Controls<CacheChange>,
): Run<CacheChange, ComparisonTotals> {
  return runOf(async () => (await import("@gridlens/operations/cache/diff")).cacheDiff, [before, after], options);
}

/** Checks an extraction, or a zip of one, against its manifest. */
export function verify(
  folder: string,
  options?: CacheVerifyOptions & Controls<Discrepancy>,
): Run<Discrepancy, VerificationTotals> {
  return runOf(async () => (await import("@gridlens/operations/cache/verify")).cacheVerify, [folder], options);
}

/** Lists the objects, with what makes each heavy. */
export function objects(
  path?: string,
  options?: CacheObjectsOptions & Controls<ObjectRecord>,
): Run<ObjectRecord, SceneTotals> {
  return runOf(async () => (await import("@gridlens/operations/cache/objects")).cacheObjects, [path], options);
}

/** Lists inventory items and the contents of prims. */
export function items(path?: string, options?: CacheItemsOptions & Controls<ItemRecord>): Run<ItemRecord, SceneTotals> {
  return runOf(async () => (await import("@gridlens/operations/cache/items")).cacheItems, [path], options);
}

/** Lists the assets that are stored more than once with the same bytes. Those that would save the most come first. */
export function duplicates(
  path?: string,
  options?: CacheDuplicatesOptions & Controls<Duplicates>,
): Run<Duplicates, DuplicateTotals> {
  return runOf(async () => (await import("@gridlens/operations/cache/duplicates")).cacheDuplicates, [path], options);
}

/** Says where assets are used. The start of a UUID is enough, and an empty array gives every use. */
export function uses(
  path?: string,
  uuids?: string | string[],
  options?: CacheUsesOptions & Controls<UseRecord>,
): Run<UseRecord, SceneTotals> {
  return runOf(async () => (await import("@gridlens/operations/cache/uses")).cacheUses, [path, uuids], options);
}

/** Lists every account that a profile or a cache shows, with what shows it. */
export function accounts(path?: string, options?: Controls<AccountRecord>): Run<AccountRecord, AccountTotals> {
  return runOf(async () => (await import("@gridlens/operations/cache/accounts")).cacheAccounts, [path], options);
}
