import { GridlensError } from "@gridlens/core";
import { type TaskReply, type TaskRequest, unpackError } from "./messages.ts";
import type { TaskInput, TaskName, TaskResult } from "./tasks.ts";

export interface TaskOptions {
  /** Drops the task if it waits, and stops it if it runs. Tasks with one signal count as one job, and jobs take turns. */
  signal?: AbortSignal;
  /**
   * For a batch: how many threads its tasks may take, which may be more than `size`. Each thread is then also sent its
   * next task ahead of time. With 1, the command and the library start no thread and work on their own.
   */
  jobs?: number;
  /** Buffers of the input that are moved to the thread without a copy. The caller must not use them again. */
  transfer?: ArrayBuffer[];
}

/** A host's worker threads. */
export interface Pool {
  /** How many tasks it usually works on at once. */
  readonly size: number;
  /** Rejects with the task's own error, or with the reason of the signal. */
  run<Name extends TaskName>(name: Name, input: TaskInput<Name>, options?: TaskOptions): Promise<TaskResult<Name>>;
}

/** A thread, as its host controls it. */
export interface Thread {
  send(request: TaskRequest, transfer: ArrayBuffer[]): void;
  /** Told when the thread has nothing left to do. */
  onIdle?(): void;
  end(): void;
}

export interface ThreadEvents {
  onReply(reply: TaskReply): void;
  /** The thread has failed or ended, and takes no more tasks. */
  onEnd(cause?: unknown): void;
}

interface Ticket {
  request: TaskRequest;
  transfer: ArrayBuffer[];
  group: Group;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** The tasks that share a signal. */
interface Group {
  signal: AbortSignal | undefined;
  jobs: number | undefined;
  waiting: Ticket[];
  onAbort(): void;
}

/** A thread and the tasks that it was sent. They belong to one group, so that stopping it harms no other. */
interface Worker {
  thread: Thread;
  tickets: Ticket[];
}

/** A new thread has to load and compile its code again, so a stopped task has this long to end by itself. */
const GRACE_MS = 200;

/** Shares threads among jobs. It starts them as they are needed. Node and the page differ only in `startThread`. */
export class WorkerPool implements Pool {
  readonly size: number;
  readonly #startThread: (events: ThreadEvents) => Thread;
  readonly #workers = new Set<Worker>();
  readonly #groups = new Map<AbortSignal | undefined, Group>();
  #lastId = 0;

  constructor(size: number, startThread: (events: ThreadEvents) => Thread) {
    this.size = size;
    this.#startThread = startThread;
  }

  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    { signal, jobs, transfer = [] }: TaskOptions = {},
  ): Promise<TaskResult<Name>> {
    return new Promise<unknown>((resolve, reject) => {
      signal?.throwIfAborted();
      const group = this.#groupOf(signal);
      group.jobs = jobs;
      group.waiting.push({ request: { taskId: ++this.#lastId, name, input }, transfer, group, resolve, reject });
      this.#dispatch();
    }) as Promise<TaskResult<Name>>;
  }

  /** Starts the threads now, so that the first tasks need not wait for them. */
  warmUp(): void {
    while (this.#workers.size < this.size) this.#addWorker().thread.onIdle?.();
  }

  /** Ends the threads. Tasks that are not done fail. */
  close(): void {
    const error = new GridlensError("io", "the work was stopped");
    for (const { waiting } of this.#groups.values()) for (const ticket of waiting.splice(0)) ticket.reject(error);
    for (const worker of this.#workers) this.#remove(worker, error);
  }

  #groupOf(signal: AbortSignal | undefined): Group {
    const known = this.#groups.get(signal);
    if (known) return known;
    const group: Group = { signal, jobs: undefined, waiting: [], onAbort: () => this.#stop(group) };
    signal?.addEventListener("abort", group.onAbort);
    this.#groups.set(signal, group);
    return group;
  }

  #workersOf(group: Group): Worker[] {
    return [...this.#workers].filter(({ tickets }) => tickets[0]?.group === group);
  }

  #stop(group: Group): void {
    const reason = group.signal?.reason;
    for (const ticket of group.waiting.splice(0)) ticket.reject(reason);
    for (const worker of this.#workersOf(group)) {
      for (const ticket of worker.tickets) ticket.reject(reason);
      setTimeout(() => worker.tickets[0]?.group === group && this.#remove(worker, reason), GRACE_MS);
    }
    this.#dispatch();
  }

  #addWorker(): Worker {
    const thread = this.#startThread({
      onReply: (reply) => this.#settle(worker, reply),
      onEnd: (cause) =>
        this.#remove(worker, new GridlensError("io", "a worker stopped unexpectedly; try again", { cause })),
    });
    const worker: Worker = { thread, tickets: [] };
    this.#workers.add(worker);
    return worker;
  }

  #remove(worker: Worker, error: unknown): void {
    if (!this.#workers.delete(worker)) return;
    worker.thread.end();
    for (const ticket of worker.tickets.splice(0)) ticket.reject(error);
    this.#dispatch();
  }

  #settle(worker: Worker, reply: TaskReply): void {
    const ticket = worker.tickets.shift();
    if ("error" in reply) ticket?.reject(unpackError(reply.error));
    else ticket?.resolve(reply.result);
    this.#dispatch();
    if (ticket && worker.tickets.length === 0) worker.thread.onIdle?.();
  }

  /** A thread for the next task of a group. `isAlone` says that no other group waits. */
  #workerFor(group: Group, isAlone: boolean): Worker | undefined {
    const own = this.#workersOf(group);
    const { jobs = this.size } = group;
    if (own.length < jobs) {
      const idle = [...this.#workers].find(({ tickets }) => tickets.length === 0);
      if (idle) return idle;
      if (this.#workers.size < Math.max(this.size, jobs)) return this.#addWorker();
    }
    return isAlone && group.jobs !== undefined ? own.find(({ tickets }) => tickets.length === 1) : undefined;
  }

  /** Sends one waiting task, of the group that has the fewest threads, and says whether it could. */
  #sendNext(): boolean {
    const groups = [...this.#groups.values()].filter(({ waiting }) => waiting.length > 0);
    for (const group of groups.sort((a, b) => this.#workersOf(a).length - this.#workersOf(b).length)) {
      const worker = this.#workerFor(group, groups.length === 1);
      const ticket = worker && group.waiting.shift();
      if (!ticket) continue;
      try {
        worker.thread.send(ticket.request, ticket.transfer);
        // The input is the thread's now, and need not be held here too.
        worker.tickets.push({ ...ticket, request: { ...ticket.request, input: null } });
      } catch (error) {
        ticket.reject(error);
        if (worker.tickets.length === 0) worker.thread.onIdle?.();
      }
      // Among groups with as many threads, this one now comes last.
      this.#groups.delete(group.signal);
      this.#groups.set(group.signal, group);
      return true;
    }
    return false;
  }

  #dispatch(): void {
    while (this.#sendNext());
    for (const group of this.#groups.values()) {
      if (group.waiting.length > 0 || this.#workersOf(group).length > 0) continue;
      group.signal?.removeEventListener("abort", group.onAbort);
      this.#groups.delete(group.signal);
    }
  }
}
