import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { describeError, type ErrorInfo, GridlensError } from "@gridlens/core";
import type { Runner } from "@gridlens/pixels";
import type { Tinypool, Transferable } from "tinypool";

/** A task's result or failure as plain data, since an error loses its class between threads. */
export type Outcome<Result> = { result: Result } | { error: ErrorInfo };

/** What a `NAME.worker.ts` exports as its default. `isHere` says that it runs on the pool's own thread. */
export type Handler<Task, Result> = (task: Task, isHere?: boolean) => Promise<Outcome<Result>>;

/** A thread takes some 15 MB before its first task, so more than this would outweigh the pictures. */
const MOST_DEFAULT_JOBS = 8;

/** The number of threads to work on where the caller gives none. */
export function defaultJobs(): number {
  return Math.min(availableParallelism(), MOST_DEFAULT_JOBS);
}

/** Has Tinypool hand a buffer over with `value`, where it would copy it. */
async function moving<Value>(value: Value, { buffer }: Uint8Array): Promise<Value> {
  const { Tinypool, kTransferable, kValue } = await import("tinypool");
  const parcel: object = { [kTransferable]: [buffer], [kValue]: value };
  return Tinypool.move(parcel as Transferable) as Value;
}

/** `bulkOf` names bytes of a result that have their buffer to themselves. They leave a thread without a copy. */
export function handlerOf<Task, Result>(
  work: (task: Task) => Result | Promise<Result>,
  bulkOf?: (result: Result) => Uint8Array,
): Handler<Task, Result> {
  return async (task, isHere) => {
    try {
      const result = await work(task);
      return bulkOf && !isHere ? await moving({ result }, bulkOf(result)) : { result };
    } catch (error) {
      return { error: describeError(error) };
    }
  };
}

export interface PoolOptions {
  /** For a server: no task runs on this thread, even with one job, and threads come and go with the load. */
  background?: boolean;
}

const IDLE_MS = 60_000;

/** Runs tasks on worker threads, which start with the first task. With one job, it runs them on this thread. */
export class Pool<Task, Result> implements Runner<Task, Result> {
  readonly jobs: number;
  readonly #file: URL;
  readonly #background: boolean;
  readonly #watched = new WeakSet<object>();
  #threads: Promise<Tinypool> | undefined;
  #turn: Promise<unknown> = Promise.resolve();
  #closed = false;

  constructor(file: URL, jobs: number = defaultJobs(), { background = false }: PoolOptions = {}) {
    if (!Number.isInteger(jobs) || jobs < 1) throw new GridlensError("invalid-argument", "jobs must be 1 or more");
    this.#file = file;
    this.#background = background;
    this.jobs = jobs;
  }

  async run(task: Task): Promise<Result> {
    const outcome = await (this.jobs === 1 && !this.#background ? this.#runHere(task) : this.#runOnThread(task));
    if ("error" in outcome) throw new GridlensError(outcome.error.code, outcome.error.message, outcome.error);
    return outcome.result;
  }

  /** Ends the threads. Tasks that are not done fail. */
  async close(): Promise<void> {
    this.#closed = true;
    await (await this.#threads)?.destroy();
  }

  #checkOpen(): void {
    if (this.#closed) throw new GridlensError("io", "the work was stopped");
  }

  #runHere(task: Task): Promise<Outcome<Result>> {
    const outcome = this.#turn.then(async () => {
      // Ctrl-C and a server's requests get their turn between tasks.
      await setImmediate();
      this.#checkOpen();
      const module: { default: Handler<Task, Result> } = await import(this.#file.href);
      return module.default(task, true);
    });
    this.#turn = outcome.catch(() => {});
    return outcome;
  }

  async #start(): Promise<Tinypool> {
    const { Tinypool } = await import("tinypool");
    // In a batch, a second task waits in each thread, so that none stands idle while this one writes a file.
    const load = this.#background
      ? { minThreads: 1, idleTimeout: IDLE_MS }
      : { minThreads: this.jobs, concurrentTasksPerWorker: 2 };
    const limits = { maxThreads: this.jobs, resourceLimits: { maxYoungGenerationSizeMb: 6 } };
    // A thread would inherit flags that suit only the main script, such as --input-type.
    const pool = new Tinypool({ filename: this.#file.href, ...load, ...limits, execArgv: [] });
    // A thread that dies between tasks is replaced, and nothing is lost.
    return pool.on("error", () => {});
  }

  /** Tinypool fails the tasks of a thread that throws, but would wait for ever on one that just ends. */
  #watch(pool: Tinypool): void {
    for (const thread of pool.threads.filter((each) => !this.#watched.has(each))) {
      this.#watched.add(thread);
      thread.once("exit", () => pool.threads.includes(thread) && thread.emit("error", new Error("it ended")));
    }
  }

  async #runOnThread(task: Task): Promise<Outcome<Result>> {
    this.#checkOpen();
    this.#threads ??= this.#start();
    const pool = await this.#threads;
    this.#checkOpen();
    try {
      const outcome = pool.run(task);
      this.#watch(pool);
      return await outcome;
    } catch (cause) {
      this.#watch(pool);
      throw new GridlensError("io", "a worker stopped while on it; try again", { cause });
    }
  }
}
