import { GridlensError, type Volume } from "@gridlens/core";
import type { Cache } from "@gridlens/stores";
import type { Source } from "../gallery/source.ts";
import { type AnyOperation, type Controls, type Destination, execute, type Host, type Outcome } from "../index.ts";
import { OPERATIONS } from "../list.ts";
import { joinVolumes, placeInputs } from "./inputs.ts";
import { KeptRows } from "./kept-rows.ts";
import { zippedInto } from "./output.ts";
import {
  inputsWith,
  type JobRequest,
  type RowCounts,
  type RowWindow,
  type SentFile,
  type SourceInput,
} from "./protocol.ts";

/** The operations of the commands, and those that only the app has a use for. */
const RUNNABLE: Record<string, () => Promise<AnyOperation>> = {
  ...OPERATIONS,
  "gallery keys": async () => (await import("../gallery/keys.ts")).galleryKeys,
  "gallery regions": async () => (await import("../gallery/regions.ts")).galleryRegions,
  "upload preview": async () => (await import("../upload/preview.ts")).uploadPreview,
  "model preview": async () => (await import("../upload/model/preview.ts")).modelPreview,
};

/** A sent file's bytes on the server, and the file itself in the page's worker. */
export type SentContent = Uint8Array | Blob;

/** The place where the app's jobs run. */
export interface JobHost {
  /** Each job adds its own volume and output to this. */
  host(): Promise<Omit<Host, "volume" | "output">>;
  volumeOf(files: SentFile[], contents: SentContent[]): Volume;
}

interface Library {
  /** Throws `not-found` for a source that is not open. */
  get(id: string): Source;
}

/** The records of the latest job are always kept, and those of earlier ones while all are within these bounds. */
const MAX_KEPT = { jobs: 16, rows: 400_000 };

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

/** Runs operations on the sources of one back end. */
export class JobRunner {
  readonly #library: Library;
  readonly #place: JobHost;
  readonly #kept = new Map<string, { outcome: Outcome; rows: KeptRows }>();

  constructor(library: Library, place: JobHost) {
    this.#library = library;
    this.#place = place;
  }

  /** The sources that a request names. Throws where one is not open. */
  sourcesOf(request: JobRequest): Source[] {
    return inputsWith<SourceInput>(request, "source").map(({ source }) => this.#library.get(source));
  }

  async run(given: JobRequest, { output, contents = [], ...controls }: RunSettings): Promise<Outcome> {
    const load = Object.hasOwn(RUNNABLE, given.operation) ? RUNNABLE[given.operation] : undefined;
    if (!load) throw new GridlensError("not-found", `there is no operation "${given.operation}"`);
    const [named, sources] = [inputsWith<SourceInput>(given, "source"), this.sourcesOf(given)];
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
    const volume = joinVolumes(sources, this.#place.volumeOf(sent, contents));
    const zip = given.zip === undefined ? null : zippedInto(output, given.zip);
    // A job reads only what its request names, so it cannot look for other caches.
    const host = { ...(await this.#place.host()), volume, output: zip ?? output, opened, findCaches: undefined };
    try {
      const outcome = await execute(await load(), request, host, controls);
      await zip?.close();
      return outcome;
    } finally {
      for (const cache of own) await cache.close();
    }
  }

  /** Gives a page of a job's records. The job runs only if they were not kept from the last time. */
  async page(request: JobRequest, window: RowWindow, settings: RunSettings): Promise<RowPage> {
    const key = JSON.stringify([request.operation, request.args, request.options ?? {}, window.by]);
    // A source that has been closed gives no more pages.
    this.sourcesOf(request);
    if (window.anew) this.#kept.delete(key);
    let kept = this.#kept.get(key);
    if (!kept) {
      const rows = new KeptRows(window.by);
      // The outcome has the inputs that failed.
      const onRecord = (record: unknown) =>
        "error" in (record as object) || rows.add(record as Record<string, unknown>);
      kept = { outcome: await this.run(request, { ...settings, onRecord }), rows };
    }
    this.#kept.delete(key);
    this.#kept.set(key, kept);
    let [jobs, held] = [0, 0];
    for (const [each, { rows }] of [...this.#kept].reverse()) {
      held += rows.size;
      if (jobs++ > 0 && (jobs > MAX_KEPT.jobs || held > MAX_KEPT.rows)) this.#kept.delete(each);
    }
    return { outcome: kept.outcome, ...kept.rows.page(window) };
  }
}
