import { countOf, describeError } from "@gridlens/core";
import { ENTRY_COLUMNS, type EntryHashes, type HashName, hashEntry } from "@gridlens/evidence";
import { HASH_NAMES, withErrorColumns } from "@gridlens/evidence/internal";
import type { Remark } from "@gridlens/evidence/review/internal";
import { parseOrder } from "@gridlens/query/internal";
import type { Cache, Entry, EntryRecord } from "@gridlens/stores";
import { writeJsonLines } from "@gridlens/stores/internal";
import { type Order, sortedRecords } from "@gridlens/stores/query";
import type { Job, Operation } from "../framework/operation.ts";
import { choice, flag, listOf, parseOption, path, text } from "../framework/schemas.ts";
import { type FilterOptions, filterOptions, isNarrowing, readFilter } from "./filter.ts";
import { type Remarks, readRemarks } from "./review.ts";
import { type SelectionOptions, selectedEntries, selectionOptions } from "./selection.ts";
import { noteFindings, openSource, Reading, sourcePath } from "./source.ts";
import { inZipZone, type ZipZoneOptions, zipZoneOptions } from "./zip-zone.ts";

export interface CacheListOptions extends FilterOptions, ZipZoneOptions, SelectionOptions {
  /** What to order the entries by, such as `time` or `size`. `-size` puts the largest first. */
  sort?: string;
  reverse?: boolean;
  /** Adds these hashes of the bytes held to each record. */
  hash?: HashName[];
  /** @internal Writes the list to this file, as CSV that Excel reads rightly, in place of giving records. */
  out?: string;
}

export type ListedEntry = EntryRecord & EntryHashes & Partial<Remark>;

export interface ListTotals {
  /** The entries that were read, before any filter. */
  read: number;
  listed: number;
}

type ListJob = Job<ListedEntry>;

function orderOf({ sort, reverse = false }: CacheListOptions): Order | null {
  if (sort === undefined) return reverse ? { by: "slot", descending: true } : null;
  const { by, descending } = parseOption("sort", sort, parseOrder);
  return { by, descending: reverse !== descending };
}

/** Counts the entries of a list, and adds the hashes and marks that were asked for to their records. */
class Lister {
  listed = 0;
  #unfinished = 0;
  readonly #names: HashName[];
  readonly #remarks: Remarks | undefined;
  readonly #job: ListJob;

  constructor(options: CacheListOptions, job: ListJob) {
    this.#names = options.hash ?? [];
    this.#remarks = readRemarks(options, job.host);
    this.#job = job;
  }

  readonly add = (entry: Entry, hashes: EntryHashes | null = null): void => {
    this.listed++;
    try {
      if (this.#remarks) Object.assign(entry.record, this.#remarks(entry) ?? { mark: null, note: "" });
      if (this.#names.length === 0) return;
      Object.assign(entry.record, hashes ?? hashEntry(entry, this.#names, this.#job.host.hashing));
      if (entry.record.state !== "complete" && entry.spans.length > 0) this.#unfinished++;
    } catch (error) {
      for (const name of this.#names) Object.assign(entry.record, { [name]: null });
      this.#job.fail(entry.path, error);
    }
  };

  noteUnfinished(): void {
    if (this.#unfinished === 0) return;
    const counted = countOf(this.#unfinished, "entry is", "entries are");
    const message = `${counted} not complete. A hash is of the bytes held, so a partial texture's hash matches no whole file.`;
    this.#job.note({ code: "partial-hashes", message });
  }
}

/** The columns that the options add to those of an entry. */
export function addedColumns({ hash = [], review }: CacheListOptions): string[] {
  return [...hash, ...(review === undefined ? [] : ["mark", "note"])];
}

/** The same job, with its records and failures going into a CSV file. */
async function intoCsv(job: ListJob, out: string, added: string[]): Promise<ListJob & { commit(): Promise<void> }> {
  const { csvLine, csvRow } = await import("@gridlens/core/csv/internal");
  const [file, fields] = [job.create(out), withErrorColumns([...ENTRY_COLUMNS, ...added])];
  // Without the byte order mark, Excel takes UTF-8 for the system's own encoding.
  let pending = `\ufeff${csvLine(fields)}`;
  const flush = (): void | Promise<void> => {
    const rows = pending;
    pending = "";
    return file.write(rows);
  };
  return {
    ...job,
    emitJson: undefined,
    emit(record) {
      pending += csvRow(record, fields);
      return pending.length > 1 << 16 ? flush() : undefined;
    },
    fail(failed, error) {
      job.fail(failed, error);
      pending += csvRow({ path: failed, error: describeError(error) }, fields);
    },
    async commit() {
      await flush();
      await file.commit();
    },
  };
}

async function list(cache: Cache, options: CacheListOptions, job: ListJob): ReturnType<typeof cacheList.run> {
  const [reading, lister] = [new Reading(cache, job), new Lister(options, job)];
  const filter = options.entries ? {} : readFilter(options, cache, job);
  const [read, order] = [{ ...reading.options, filter }, orderOf(options)];
  if (options.hash?.length && !order && !options.entries) {
    for await (const batch of (await import("./hashes.ts")).withHashes(cache.entries(read), options.hash, job)) {
      for (const [entry, hashes] of batch) {
        lister.add(entry, hashes);
        const waiting = job.emit(entry.record);
        if (waiting) await waiting;
      }
    }
  } else if (job.emitJson && !options.entries) {
    await writeJsonLines(cache, { ...read, ...order, onEntry: lister.add }, job.emitJson);
  } else if (order && !options.entries) {
    for await (const record of sortedRecords(cache, { ...read, ...order, onEntry: lister.add })) await job.emit(record);
  } else {
    for await (const entry of options.entries ? selectedEntries(cache, options.entries, read) : cache.entries(read)) {
      lister.add(entry);
      await job.emit(entry.record);
    }
  }
  const { listed } = lister;
  reading.count = Math.max(reading.count, listed);
  if (!reading.account()) return null;
  lister.noteUnfinished();
  return {
    question: isNarrowing(filter) ? "filtered" : "listing",
    did: isNarrowing(filter) ? `Read ${countOf(reading.count, "entry", "entries")}` : "Looked for entries",
    found: listed > 0 ? `${countOf(listed, "entry", "entries")} listed` : null,
    details: { read: reading.count, listed },
  };
}

/** Lists the entries of a cache, an archive or a folder, deleted ones included. It checks no checksums. */
export const cacheList: Operation<[path: string | undefined], CacheListOptions, ListedEntry, ListTotals> = {
  name: "cache list",
  args: [sourcePath],
  options: {
    ...filterOptions,
    ...zipZoneOptions,
    ...selectionOptions,
    sort: text,
    reverse: flag,
    hash: listOf(choice(HASH_NAMES)),
    out: path,
  },
  async run([source], options, job) {
    const cache = await openSource(source, inZipZone(job, options));
    if (!cache) return null;
    noteFindings(cache, job);
    if (options.out === undefined) return list(cache, options, job);
    const csv = await intoCsv(job, options.out, addedColumns(options));
    const conclusion = await list(cache, options, csv);
    if (conclusion) await csv.commit();
    return conclusion;
  },
};
