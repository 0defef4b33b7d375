// The options that choose entries, which every operation that reads stores shares.

import { countOf, formatCount } from "@gridlens/core";
import { type KnownList, parseKnownList } from "@gridlens/evidence";
import { FILTER_TERMS, type FilterTerm, joinFilters, parseTerm, uploaderByName } from "@gridlens/query/internal";
import type { Cache } from "@gridlens/stores";
import type { EntryFilter } from "@gridlens/stores/query";
import * as v from "valibot";
import { readFile } from "../framework/files.ts";
import type { Job, OptionSchemas } from "../framework/operation.ts";
import { either, listOf, parseOption, paths, type Schema, text, time, UsageError } from "../framework/schemas.ts";
import { type ReviewOptions, reviewOptions, unmarkedList } from "./review.ts";

/** Which entries to keep. An entry must pass every option that is given, and any one item of a list. */
export interface FilterOptions extends ReviewOptions {
  /** Kinds of asset: `texture`, `sound`, `animation`, `mesh`, `wearable` and so on. */
  type?: string | string[];
  /** `complete`, `partial`, `deleted`, `damaged` or `unknown`. */
  state?: string | string[];
  /** UUIDs. The start of one is enough. */
  uuid?: string | string[];
  /** The UUID in an upload stamp, its start, or a part of that person's name. */
  uploader?: string | string[];
  /** A part of the name, or the start of the UUID. */
  search?: string;
  /** The earliest time in the store. A text without an offset is in UTC. */
  since?: Date | string;
  /** The latest time in the store. A text such as `2024-03` includes that whole month. */
  until?: Date | string;
  /** The earliest date in the upload stamp. */
  uploadedSince?: Date | string;
  /** The latest date in the upload stamp. */
  uploadedUntil?: Date | string;
  /** The fewest bytes held: `600` or `"20KB"`. */
  minSize?: number | string;
  /** The most bytes held. */
  maxSize?: number | string;
  /** Both sizes in one: `"20KB-1MB"`. */
  bytes?: number | string;
  /** The longer side of a texture, in pixels: `1024` or `"256-512"`. */
  side?: number | string;
  /** Files that list UUIDs or hashes. An entry must be in one of them. */
  inList?: string | string[];
  /** Files that list UUIDs or hashes. An entry must be in none of them. */
  notInList?: string | string[];
}

/** One text or several. */
export const texts: Schema<string | string[]> = either(text, listOf(text), "a text, or an array of texts");

const amount: Schema<number | string> = either(v.number(), text, "a number or a text");

export const filterOptions: OptionSchemas<FilterOptions> = {
  ...reviewOptions,
  ...{ type: texts, state: texts, uuid: texts, uploader: texts, search: text },
  ...{ since: time, until: time, uploadedSince: time, uploadedUntil: time },
  ...{ minSize: amount, maxSize: amount, bytes: amount, side: amount, inList: paths, notInList: paths },
};

/** The filter that one option spells. An empty array is refused, since it could mean everything or nothing. */
export function readTerm(term: FilterTerm, value: FilterOptions[FilterTerm]): EntryFilter {
  if (value === undefined) return {};
  const spelled = value instanceof Date ? value.toISOString().replace(/\.\d+Z$/, "Z") : [value].flat().join(",");
  return parseOption(term, spelled, (given) => parseTerm(term, given));
}

function checkPeriod(since: number | undefined, until: number | undefined, names: string): void {
  if (since !== undefined && until !== undefined && since > until) throw new UsageError(`${names}; swap the two`);
}

const VALUE_NAMES = {
  uuid: ["UUID", "UUIDs"],
  md5: ["MD5 hash", "MD5 hashes"],
  sha1: ["SHA-1 hash", "SHA-1 hashes"],
  sha256: ["SHA-256 hash", "SHA-256 hashes"],
} as const;

type ListJob = Pick<Job<never>, "host" | "note">;

/** Says what was made of the file, so that a list that was misread shows at once. */
function readList(path: string, job: ListJob): KnownList {
  const list = parseKnownList(path, readFile(job.host.volume, path), job.host.hashing);
  const held = Object.entries(VALUE_NAMES).flatMap(([kind, [one, many]]) => {
    const count = list.counts[kind as keyof typeof VALUE_NAMES];
    return count === 0 ? [] : countOf(count, one, many);
  });
  const partial = " A partial texture's hash matches no whole file, so only its UUID can find it.";
  job.note({ code: "list-read", message: `${path} lists ${held.join(", ")}.${list.hasContent ? partial : ""}` });
  const [first, ...more] = list.unreadLines;
  if (first !== undefined) {
    const lines = `line ${first}${more.length > 0 ? ` and ${formatCount(more.length)} more` : ""}`;
    job.note({ severity: "warning", code: "list-line-unread", message: `no UUID or hash was found on ${lines}`, path });
  }
  return list;
}

/** The filter that the options spell. An uploader's name is refused where the cache has no names to search. */
export function readFilter(options: FilterOptions, cache: Pick<Cache, "names">, job: ListJob): EntryFilter {
  const filter = joinFilters(FILTER_TERMS.map((term) => readTerm(term, options[term])));
  const name = uploaderByName(filter);
  if (name !== undefined && cache.names.size === 0) {
    throw new UsageError(
      `\`uploader\` ${name}: this is not a UUID, and there is no avatar_name_cache here to look up names in`,
    );
  }
  checkPeriod(filter.since, filter.until, "`since` is later than `until`");
  checkPeriod(filter.uploadedSince, filter.uploadedUntil, "`uploadedSince` is later than `uploadedUntil`");
  if (options.inList) filter.inLists = [options.inList].flat().map((path) => readList(path, job));
  if (options.notInList) filter.notInLists = [options.notInList].flat().map((path) => readList(path, job));
  const unmarked = unmarkedList(options, job.host);
  if (unmarked) filter.notInLists = [...(filter.notInLists ?? []), unmarked];
  return filter;
}

/** Whether a filter can leave anything out. */
export function isNarrowing(filter: EntryFilter): boolean {
  return Object.values(filter).some((value) => value !== undefined);
}
