import { describeError, type ErrorRecord, type Volume } from "@gridlens/core";
import { CoverageCounter, type Finding, type GapReason } from "@gridlens/core/internal";
import type { FileWriter, Host, SaveOptions } from "./host.ts";
import type { Controls, Job } from "./operation.ts";
import { UsageError } from "./schemas.ts";

/** An outcome keeps no more errors or notes than this. The callbacks get all of them. */
const MAX_KEPT = 1000;

const FAILED: GapReason = { code: "failed", unit: "input", words: "that failed with an error" };

/** The state of one run of an operation. Its methods are bound, so that they can be handed on as callbacks. */
export class RunningJob<Item> implements Job<Item> {
  readonly host: Host;
  readonly signal: AbortSignal;
  readonly coverage: CoverageCounter = new CoverageCounter();
  readonly errors: ErrorRecord[] = [];
  readonly notes: Finding[] = [];
  readonly files: string[] = [];
  readonly emitJson: Job<Item>["emitJson"];
  readonly #controls: Controls<Item>;
  readonly #stop = new AbortController();
  readonly #cleanUps: (() => unknown)[] = [];
  readonly #unfinished = new Set<FileWriter>();

  constructor(host: Host, controls: Controls<Item>) {
    this.host = host;
    this.signal = this.#stop.signal;
    this.#controls = controls;
    const { signal, onJson } = controls;
    this.emitJson = onJson && ((lines) => void this.#call(onJson, lines));
    const stop = (): void => this.#stop.abort(signal?.reason);
    if (signal?.aborted) stop();
    signal?.addEventListener("abort", stop);
    this.defer(() => signal?.removeEventListener("abort", stop));
  }

  emit = (record: Item | ErrorRecord): void | Promise<void> => {
    const waiting = this.#call(this.#controls.onRecord, record);
    if (!(waiting instanceof Promise)) return;
    // The next call throws the failure, so an operation that does not await this one still hears of it.
    return waiting.then(
      () => {},
      (error) => this.#stop.abort(error),
    );
  };

  fail = (path: string, error: unknown): void => {
    this.signal.throwIfAborted();
    if (error instanceof UsageError) throw error;
    const record = { path, error: describeError(error) };
    this.coverage.addUnexamined(FAILED);
    if (this.errors.length < MAX_KEPT) this.errors.push(record);
    this.#controls.onFailure?.(record, error);
    void this.emit(record);
  };

  note: Job<Item>["note"] = (given) => {
    const note: Finding = { severity: "note", advice: null, path: null, where: null, ...given };
    if (this.notes.length < MAX_KEPT) this.notes.push(note);
    this.#call(this.#controls.onNote, note);
  };

  progress: Job<Item>["progress"] = (stage) => (done, total) => {
    this.#call(this.#controls.onProgress, { stage, done, total });
  };

  create = (path: string, options?: SaveOptions): FileWriter => {
    this.signal.throwIfAborted();
    const file = this.host.output.create(path, options);
    this.#unfinished.add(file);
    return {
      write: (data) => {
        this.signal.throwIfAborted();
        return file.write(data);
      },
      commit: async () => {
        this.signal.throwIfAborted();
        await file.commit();
        this.#unfinished.delete(file);
        this.files.push(path);
      },
      discard: () => {
        if (this.#unfinished.delete(file)) file.discard();
      },
    };
  };

  save: Job<Item>["save"] = async (path, data, { keepSame, ...options } = {}) => {
    if (keepSame && hasContent(this.host.output.existing, path, data)) return false;
    const file = this.create(path, options);
    try {
      await file.write(data);
      await file.commit();
    } finally {
      file.discard();
    }
    return true;
  };

  replace = async (path: string, data: Uint8Array | string): Promise<void> => {
    this.signal.throwIfAborted();
    await this.host.output.replace(path, data);
    this.files.push(path);
  };

  defer = (cleanUp: () => unknown): void => {
    this.#cleanUps.push(cleanUp);
  };

  /** Drops queued work and unfinished files, and does what was deferred, last first. */
  async end(): Promise<void> {
    this.#stop.abort();
    for (const file of this.#unfinished) file.discard();
    for (const cleanUp of this.#cleanUps.toReversed()) await cleanUp();
  }

  /** A callback that throws stops the job with that error, so that it is never taken for damage to an input. */
  #call<Value>(callback: ((value: Value) => unknown) | undefined, value: Value): unknown {
    this.signal.throwIfAborted();
    try {
      return callback?.(value);
    } catch (error) {
      this.#stop.abort(error);
      throw error;
    }
  }
}

/** Whether a file is there with exactly this content. */
export function hasContent(volume: Volume | null, path: string, data: Uint8Array | string): boolean {
  const facts = volume?.stat(path);
  if (!volume || facts?.kind !== "file") return false;
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
  if (facts.size !== bytes.length) return false;
  const file = volume.open(path);
  try {
    const there = file.read(0, file.size);
    for (let at = 0; at < bytes.length; at++) if (there[at] !== bytes[at]) return false;
    return true;
  } finally {
    file.close();
  }
}
