// Every job of the page, each under all of its inputs. A job goes on when its view is left.
import { describeError, type ErrorInfo, type ErrorRecord } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import type { Progress } from "@gridlens/operations";
import { type Signal, signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { inputsWith, type JobRequest, type JobResult, type SourceInput } from "../../src/job-api.ts";
import { downloadFiles } from "../download.ts";
import { runJob } from "../run-job.ts";
import { guardWork } from "./messages.ts";
import { place } from "./place.ts";

/** So many jobs that started by themselves keep their results. Those that a person started are all kept. */
const MAX_AUTOMATIC = 12;
/** A view that shows records as they come is drawn again at most this often. */
const REDRAW_MS = 120;

/** Only a job that is `done` has a verdict. */
export type JobState<Item = unknown, Details = unknown> =
  | { status: "idle" | "stopped" }
  | { status: "running"; progress: Progress | null; records: (Item | ErrorRecord)[]; notes: Finding[] }
  | { status: "failed"; error: ErrorInfo }
  | ({ status: "done"; downloaded?: string } & JobResult<Item, Details>);

export interface StartOptions {
  /** What the list of jobs calls it: "Check of cache.zip". */
  title: string;
  /** Downloads what the job writes: one file under its own name, and several as a zip of this name. */
  download?: string;
  /** Where its result is shown. Without it, that is the address at which it was started. */
  address?: string;
}

/** The jobs that run, and those that have ended where nobody saw it. The page lists them over every view. */
export const listedJobs: Signal<readonly Job[]> = signal([]);

const jobs = new Map<string, Job>();
const lanes = new Map<string, Job>();
const automatic = new Set<Job>();
const fileNumbers = new WeakMap<Blob, number>();
let fileCount = 0;

/** One operation on one set of inputs. */
export class Job<Item = unknown, Details = unknown> {
  readonly key: string;
  readonly request: JobRequest;
  readonly state: Signal<JobState<Item, Details>> = signal({ status: "idle" });
  /** How many parts of the page show this job now. */
  readonly viewers: Signal<number> = signal(0);
  title = "";
  address = "";
  #options: StartOptions = { title: "" };
  #stop = new AbortController();

  constructor(key: string, request: JobRequest) {
    this.key = key;
    this.request = request;
  }

  get isRunning(): boolean {
    return this.state.value.status === "running";
  }

  /** Whether a person would lose something with it: work under way, or a result that was asked for and not saved. */
  get holdsWork(): boolean {
    const state = this.state.peek();
    return !automatic.has(this) && (state.status === "running" || (state.status === "done" && !state.downloaded));
  }

  /** Runs the job, unless it is running. Without options, it runs as it did before. The promise never rejects. */
  async start(options: StartOptions = this.#options): Promise<void> {
    if (this.state.peek().status === "running") return;
    const { pathname, search } = place.peek();
    [this.#options, this.title, this.address] = [options, options.title, options.address ?? pathname + search];
    this.#stop = new AbortController();
    const { signal } = this.#stop;
    listedJobs.value = [...listedJobs.peek().filter((job) => job !== this), this];
    const ending = await this.#run(signal).catch(
      (error) => ({ status: "failed", error: describeError(error) }) as const,
    );
    if (signal.aborted) return;
    this.state.value = ending;
    if (this.viewers.peek() > 0) this.dismiss();
  }

  /** Stops the work. What was found so far is dropped, since it would pass for the answer. */
  stop(): void {
    if (this.state.peek().status === "running") this.#end("stopped");
  }

  /** Stops the work, and forgets the result. */
  reset(): void {
    this.#end("idle");
  }

  /** Takes it off the list of jobs. */
  dismiss(): void {
    listedJobs.value = listedJobs.peek().filter((job) => job !== this);
  }

  #end(status: "idle" | "stopped"): void {
    this.#stop.abort();
    this.state.value = { status };
    this.dismiss();
  }

  async #run(signal: AbortSignal): Promise<JobState<Item, Details>> {
    const running = {
      status: "running" as const,
      progress: null as Progress | null,
      notes: [] as Finding[],
      records: [] as (Item | ErrorRecord)[],
    };
    this.state.value = { ...running };
    let timer: ReturnType<typeof setTimeout> | undefined;
    const redraw = (): void => {
      timer ??= setTimeout(() => {
        timer = undefined;
        if (!signal.aborted) this.state.value = { ...running };
      }, REDRAW_MS);
    };
    const result = await runJob<Item, Details>(this.request, {
      signal,
      onProgress(progress) {
        running.progress = progress;
        redraw();
      },
      onNote: (note) => running.notes.push(note),
      onRecord(record) {
        running.records.push(record);
        redraw();
      },
    }).finally(() => clearTimeout(timer));
    const { download } = this.#options;
    if (!download || result.files.length === 0) return { status: "done", ...result };
    return { status: "done", ...result, files: [], downloaded: await downloadFiles(result.files, download, signal) };
  }
}

/** Two files are one input only if they are one object, since a name and a size say nothing of the content. */
function numbered(_key: string, value: unknown): unknown {
  if (!(value instanceof Blob)) return value;
  if (!fileNumbers.has(value)) fileNumbers.set(value, fileCount++);
  return fileNumbers.get(value);
}

/** The one job that has these inputs. It is `idle` until it is started. */
export function jobFor<Item = unknown, Details = unknown>(request: JobRequest): Job<Item, Details> {
  const key = JSON.stringify(request, numbered);
  if (!jobs.has(key)) jobs.set(key, new Job(key, request));
  return jobs.get(key) as Job<Item, Details>;
}

/** As `jobFor`, for a component that shows the job. The list of jobs leaves it out meanwhile. */
export function useJob<Item = unknown, Details = unknown>(request: JobRequest): Job<Item, Details> {
  const job = jobFor<Item, Details>(request);
  useLayoutEffect(() => {
    job.viewers.value++;
    if (!job.isRunning) job.dismiss();
    return () => {
      job.viewers.value--;
      // Each letter that is typed into an option makes a job, and these must not pile up.
      setTimeout(() => {
        if (job.viewers.peek() === 0 && job.state.peek().status === "idle" && jobs.get(job.key) === job)
          jobs.delete(job.key);
      });
    };
  }, [job]);
  return job;
}

/**
 * As `useJob`, and starts the job if it has never run, `when` it is wanted. A `lane` holds one such job at a time: where an option changes,
 * the unfinished job for its old value is given up.
 */
export function useStartedJob<Item = unknown, Details = unknown>(
  request: JobRequest,
  { lane, when = true, ...options }: StartOptions & { lane: string; when?: boolean },
): Job<Item, Details> {
  const job = useJob<Item, Details>(request);
  useLayoutEffect(() => {
    if (!when) return;
    const earlier = lanes.get(lane);
    if (earlier !== job && earlier?.isRunning) earlier.reset();
    lanes.set(lane, job);
    automatic.delete(job);
    automatic.add(job);
    for (const old of [...automatic].slice(0, -MAX_AUTOMATIC)) {
      if ([...lanes.values()].includes(old)) continue;
      old.reset();
      automatic.delete(old);
    }
    if (job.state.peek().status === "idle") void job.start(options);
  }, [job, when]);
  return job;
}

/** The jobs that were started on a source. */
export function jobsOn(source: string): Job[] {
  const reads = ({ request }: Job): boolean =>
    inputsWith<SourceInput>(request, "source").some((input) => input.source === source);
  return [...jobs.values()].filter((job) => reads(job) && job.state.peek().status !== "idle");
}

guardWork(() => listedJobs.peek().some((job) => job.isRunning && !automatic.has(job)));
