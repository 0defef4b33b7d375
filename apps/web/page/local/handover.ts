// Chromium asks the disk about each file that it sends to a worker, and the page stands still meanwhile: ten seconds
// for a large cache. So the files that the first entries need are sent first, and the others follow a few at a time.
import { GridlensError, type Volume } from "@gridlens/core";
import type { Scheduler } from "@gridlens/operations/gallery/scheduler";
import { type Cache, openCacheOn } from "@gridlens/stores";
import { type BrowserFile, browserUnpacking, fileListVolume } from "@gridlens/stores/volumes";

/** Gets files from the page, by their places in the list of paths. */
export type FetchFiles = (numbers: number[]) => Promise<File[]>;

/** So many entries can be read before every file has arrived. */
export const EARLY_ENTRIES = 100;
/** A file that cannot be read gives no entry, so the trial goes further than the reading will. */
const TRIED_ENTRIES = 150;
const FILES_AT_ONCE = 100;
/** Up to so many files, all are simply waited for. */
const FEW_FILES = 600;

/** The files of one source, on their way from the page to the worker. */
export class Handover {
  readonly #paths: string[];
  readonly #fetchFiles: FetchFiles;
  readonly #files = new Map<number, File>();
  #stopped = false;

  constructor(paths: string[], fetchFiles: FetchFiles) {
    this.#paths = paths;
    this.#fetchFiles = fetchFiles;
  }

  get progress(): { done: number; total: number } {
    return { done: this.#files.size, total: this.#paths.length };
  }

  /** Gives the files as a volume, as soon as `EARLY_ENTRIES` can be read from the cache at `top`. */
  async open(top: string): Promise<Volume> {
    let wanted = this.#paths.length <= FEW_FILES ? this.#lacking() : await this.#tryReading(top);
    while (wanted.length > 0) {
      await this.#fetch(wanted);
      wanted = this.#files.size === this.#paths.length ? [] : await this.#tryReading(top);
    }
    return this.#volume(() => {
      throw new GridlensError("io", "the browser has not handed it over");
    });
  }

  /** Gives what `look` makes of the files, having fetched only those that it reads. */
  async look<T>(look: (volume: Volume) => T): Promise<T> {
    for (;;) {
      const missed = new Set<number>();
      try {
        const result = look(this.#trialVolume(missed));
        if (missed.size === 0) return result;
      } catch (error) {
        if (missed.size === 0) throw error;
      }
      await this.#fetch([...missed]);
    }
  }

  /** Gets the remaining files, and gives way to whatever the page waits for. */
  fetchRest(scheduler: Scheduler): Promise<void> {
    return this.#fetch(this.#lacking(), scheduler);
  }

  stop(): void {
    this.#stopped = true;
  }

  #lacking(): number[] {
    return [...this.#paths.keys()].filter((number) => !this.#files.has(number));
  }

  async #fetch(numbers: number[], scheduler?: Scheduler): Promise<void> {
    for (let start = 0; start < numbers.length && !this.#stopped; start += FILES_AT_ONCE) {
      await scheduler?.rest();
      const some = numbers.slice(start, start + FILES_AT_ONCE);
      for (const [index, file] of (await this.#fetchFiles(some)).entries())
        this.#files.set(some[index] as number, file);
    }
  }

  /** Reads the first entries with an empty file for each that is not here, only to learn which those are. */
  async #tryReading(top: string): Promise<number[]> {
    const missed = new Set<number>();
    const volume = this.#trialVolume(missed);
    let cache: Cache | undefined;
    try {
      cache = openCacheOn(volume, top, browserUnpacking);
      let count = 0;
      for await (const _ of cache.entries({ onError() {} })) if (++count === TRIED_ENTRIES) break;
    } catch {
      // If it is not for lack of a file, the real opening fails in the same way.
    }
    await cache?.close();
    return [...missed];
  }

  #trialVolume(missed: Set<number>): Volume {
    const empty = new File([], "");
    return this.#volume((number) => {
      missed.add(number);
      return empty;
    });
  }

  #volume(standIn: (number: number) => File): Volume {
    const fileAt = (number: number): File => this.#files.get(number) ?? standIn(number);
    return fileListVolume(this.#paths.map((path, number) => ({ path, file: new LateFile(fileAt, number) })));
  }
}

/** A file that is looked up each time that it is used. */
class LateFile implements BrowserFile {
  readonly #fileAt: (number: number) => File;
  readonly #number: number;

  constructor(fileAt: (number: number) => File, number: number) {
    this.#fileAt = fileAt;
    this.#number = number;
  }

  get size(): number {
    return this.#fileAt(this.#number).size;
  }

  get lastModified(): number {
    return this.#fileAt(this.#number).lastModified;
  }

  slice(start: number, end: number): Blob {
    return this.#fileAt(this.#number).slice(start, end);
  }
}
