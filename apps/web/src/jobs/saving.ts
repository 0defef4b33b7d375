import { describeError, GridlensError } from "@gridlens/core";
import type { Cache, Entry } from "@gridlens/stores";
import { Turns } from "@gridlens/stores/internal";
import type { EntryFilter } from "@gridlens/stores/query";
import { makeZip } from "client-zip";
import type { Saved } from "../routes/gallery-api.ts";
import type { Source } from "../source.ts";
import type { Job } from "./gallery-job.ts";

const NAMED_PROBLEMS = 20;

/** A file of a zip. */
export interface Member {
  name: string;
  input: Uint8Array | Blob;
}

/** One run of saving: which entries were asked for, and what has become of them. */
export class Saving {
  readonly job: Job;
  readonly cache: Cache;
  readonly filter: EntryFilter;
  readonly outcome: Saved = { files: null, leftOut: 0, failed: 0, problems: [] };
  readonly #source: Source;
  readonly #ids: string[] | undefined;

  /** With `ids`, those entries are meant, whatever the filter says. */
  constructor(job: Job, source: Source, filter: EntryFilter, ids?: string[]) {
    this.job = job;
    this.cache = source.open().cache;
    this.filter = ids ? {} : filter;
    this.#source = source;
    this.#ids = ids;
  }

  /** Notes a file that failed. The others are still saved. */
  readonly onError = (path: string, error: unknown): void => {
    this.job.signal.throwIfAborted();
    if (this.outcome.failed++ < NAMED_PROBLEMS) this.outcome.problems.push(`${path}: ${describeError(error).message}`);
  };

  /** Also ends a pass in which no entry passes the filter, once the page no longer waits. */
  readonly onProgress = (done: number, total: number | null): void => {
    this.job.signal.throwIfAborted();
    this.job.progress(done, total ?? this.#source.info().count);
  };

  async *entries(thorough: boolean): AsyncGenerator<Entry> {
    const { filter, onError, onProgress } = this;
    if (!this.#ids) yield* this.cache.entries({ filter, thorough, onError, onProgress });
    const turns = new Turns();
    for (const [done, id] of this.#ids?.entries() ?? []) {
      if (turns.isOver()) await turns.next();
      onProgress(done, this.#ids?.length ?? null);
      yield* await this.#source.entry(id).then(
        (entry) => [entry],
        (error) => {
          onError(`entry ${id}`, error);
          return [];
        },
      );
    }
  }

  /** Writes a zip. It is not compressed, since textures, sounds and meshes already are. */
  async writeZip(members: AsyncIterable<Member>): Promise<void> {
    const reader = makeZip(members).getReader();
    try {
      for (let part = await reader.read(); !part.done; part = await reader.read()) await this.job.write(part.value);
    } finally {
      // This ends the members, and so closes the files that they read.
      await reader.cancel(this.job.signal.reason).catch(() => {});
    }
  }

  /** Refuses to give a zip with nothing in it. */
  checkAny(files: number, wanted: string): void {
    this.outcome.files = files;
    const [problem] = this.outcome.problems;
    if (files > 0) return;
    throw new GridlensError("not-found", `none of these entries gave ${wanted}${problem ? `; ${problem}` : ""}`);
  }
}
