import { GridlensError } from "@gridlens/core";
import { type Controls, type Destination, execute, type Outcome } from "@gridlens/operations";
import { OPERATIONS } from "@gridlens/operations/list";
import type { Cache } from "@gridlens/stores";
import QuickLRU from "quick-lru";
import { inputsWith, type JobRequest, type RowCounts, type RowWindow, type SourceInput } from "../job-api.ts";
import type { SentContent, Sources, Workplace } from "../services.ts";
import { joinVolumes, placeInputs } from "./inputs.ts";

/** The operations of the commands, and those that only give the page something to show. */
const RUNNABLE: typeof OPERATIONS = {
  ...OPERATIONS,
  "model preview": async () => (await import("@gridlens/operations/upload/model/preview")).modelPreview,
};

/** The records of at least so many jobs are kept, and of up to twice as many. */
const KEPT_JOBS = 2;

/** What goes with one run of a job. */
export interface RunSettings extends Controls {
  output: Destination;
  /** The content of each sent file, in the order of the request. */
  contents?: SentContent[];
}

/** One page of the records of a job. */
export interface RowPage extends RowCounts {
  outcome: Outcome;
  records: unknown[];
}

interface Kept {
  outcome: Outcome;
  /** Each record is kept as JSON, which takes less memory than an object and ties up no buffer of its source. */
  lines: string[];
  /** The same lines, by the value of the field that they are counted by. */
  kinds: Map<string, string[]>;
}

/** Runs operations on the sources of one back end. */
export class JobRunner {
  readonly #library: Sources;
  readonly #workplace: Workplace;
  readonly #kept = new QuickLRU<string, Kept>({ maxSize: KEPT_JOBS });

  constructor(library: Sources, workplace: Workplace) {
    this.#library = library;
    this.#workplace = workplace;
  }

  async run(given: JobRequest, { output, contents = [], ...controls }: RunSettings): Promise<Outcome> {
    const load = Object.hasOwn(RUNNABLE, given.operation) ? RUNNABLE[given.operation] : undefined;
    if (!load) throw new GridlensError("not-found", `there is no operation "${given.operation}"`);
    const named = inputsWith<SourceInput>(given, "source");
    const sources = named.map(({ source }) => this.#library.get(source));
    for (const source of sources) await source.arrived();
    const taken = sources.map(({ files }) => files.path);
    const { request, sent } = placeInputs(given, ({ source }) => this.#library.get(source), taken);
    const own: Cache[] = [];
    const opened = (path: string): Cache | undefined => {
      const index = taken.indexOf(path);
      const source = sources[index];
      const usual = source?.open().cache;
      if (!source || !named[index]?.fresh) return usual;
      own.push(source.files.openCache());
      return own.at(-1);
    };
    const volume = joinVolumes(sources, this.#workplace.volumeOf(sent, contents));
    const host = { ...(await this.#workplace.host()), volume, output, opened };
    try {
      return await execute(await load(), request, host, controls);
    } finally {
      for (const cache of own) await cache.close();
    }
  }

  /** Gives a page of a job's records. The job runs only if they were not kept from the last time. */
  async page(request: JobRequest, window: RowWindow, settings: RunSettings): Promise<RowPage> {
    const { offset, limit, by, kind, anew } = window;
    const key = JSON.stringify([request.operation, request.args, request.options ?? {}, by]);
    // A source that has been closed gives no more pages.
    for (const { source } of inputsWith<SourceInput>(request, "source")) this.#library.get(source);
    if (anew) this.#kept.delete(key);
    const kept = this.#kept.get(key) ?? (await this.#collect(request, by, settings));
    this.#kept.set(key, kept);
    const lines = kind ? (kept.kinds.get(kind) ?? []) : kept.lines;
    return {
      outcome: kept.outcome,
      records: lines.slice(offset, offset + limit).map((line) => JSON.parse(line)),
      total: lines.length,
      counts: Object.fromEntries([...kept.kinds].map(([each, { length }]) => [each, length])),
    };
  }

  async #collect(request: JobRequest, by: string | undefined, settings: RunSettings): Promise<Kept> {
    const [lines, kinds] = [[] as string[], new Map<string, string[]>()];
    const onRecord = (record: unknown): void => {
      // The outcome has the inputs that failed.
      if ("error" in (record as object)) return;
      const line = JSON.stringify(record);
      lines.push(line);
      if (by === undefined) return;
      const kind = String((record as Record<string, unknown>)[by]);
      if (!kinds.get(kind)?.push(line)) kinds.set(kind, [line]);
    };
    return { outcome: await this.run(request, { ...settings, onRecord }), lines, kinds };
  }
}
