import type { ErrorRecord, PassedOver } from "@gridlens/core";
import type { CoverageCounter, Finding, Judgement, Result } from "@gridlens/core/internal";
import type { FileWriter, Host, SaveOptions } from "./host.ts";
import type { Schema } from "./schemas.ts";

/** How far a job has come. */
export interface Progress {
  /** What is being done: "Checking". A job may have several stages, and each counts from 0. */
  stage: string;
  done: number;
  /** It is `null` while the total is not known. */
  total: number | null;
}

/** What an operation is given to work with. Once the job is stopped, every method throws the reason. */
export interface Job<Item> {
  readonly host: Host;
  readonly signal: AbortSignal;
  /** Count here what was examined, and what was not. The verdict is made from it. */
  readonly coverage: CoverageCounter;
  /** Hands a record to the caller. Await it, so that a slow reader holds the work back. */
  emit(record: Item): void | Promise<void>;
  /**
   * Takes records as JSON lines that are ready to print, where the caller only prints them. It spares a long list
   * the work of making each line twice. The bytes are valid only during the call.
   */
  readonly emitJson: ((lines: Uint8Array) => void) | undefined;
  /** Reports an input that failed: an error record, a gap in the coverage, and exit status 1. The job goes on. */
  fail(path: string, error: unknown): void;
  /** Tells the user something beside the records. The command prints it on stderr. */
  note(note: Pick<Finding, "code" | "message"> & Partial<Finding>): void;
  /** Starts a stage, and gives the function that reports its progress. */
  progress(stage: string): (done: number, total: number | null) => void;
  /** Starts an output file. It is listed in the outcome once committed, and discarded if the job ends before that. */
  create(path: string, options?: SaveOptions): FileWriter;
  /** Writes a whole output file. With `keepSame`, a file that already has these bytes is left alone, and this gives `false`. */
  save(path: string, data: Uint8Array | string, options?: SaveOptions & { keepSame?: boolean }): Promise<boolean>;
  /** Replaces the content of an input, where the user asked for that. */
  replace(path: string, data: Uint8Array | string): Promise<void>;
  /** Has something done when the job ends, however it ends, such as closing a cache. */
  defer(cleanUp: () => unknown): void;
}

/** What an operation's `run` gives back. */
export interface Conclusion<Details> extends Result {
  /** Whether what was found fails the job, as an error does in a check. A failed input fails it anyway. */
  failed?: boolean;
  /** The totals that this operation adds to its outcome, as plain data. */
  details: Details;
}

/** How a job ended. It is plain data. */
export interface Outcome<Details = unknown> extends Judgement {
  /** Whether the command would exit with status 0. */
  ok: boolean;
  /** The first 1,000 inputs that failed. All of them are among the records. */
  errors: ErrorRecord[];
  /** The first 1,000 warnings and remarks that came beside the records. */
  notes: Finding[];
  /** The files that were not examined, each with its reason. */
  passedOver: PassedOver[];
  /** The paths of the files that were written. */
  files: string[];
  /** The totals of this kind of job. They are `null` where it failed before it had any. */
  details: Details | null;
}

/** One schema for each option. */
export type OptionSchemas<Options> = { [Name in keyof Options]-?: Schema<Exclude<Options[Name], undefined>> };

/** One job that a user can ask for, from its options to its verdict. */
export interface Operation<Args extends unknown[], Options extends object, Item, Details = null> {
  /** The name of its command: "cache check". */
  name: string;
  /** One schema for each argument of the command. */
  args: { [Index in keyof Args]: Schema<Args[Index]> };
  /** The command's flags in camelCase. All are optional. */
  options: OptionSchemas<Options>;
  /** Gives `null` where every input failed, so that there is nothing to conclude. */
  run(args: Args, options: Options, job: Job<Item>): Promise<Conclusion<Details> | null>;
}

/** An operation whose types are not known to its caller, such as one that a request names. */
export interface AnyOperation {
  name: string;
  args: readonly Schema<unknown>[];
  options: Record<string, Schema<unknown>>;
  run(args: never, options: never, job: never): Promise<Conclusion<unknown> | null>;
}

/** How a caller follows and stops a job. */
export interface Controls<Item = unknown> {
  /** Stops the work, queued work too. The job then rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  /** Gets each record that `--format jsonl` would print. Returning a promise holds the work back. */
  onRecord?(record: Item | ErrorRecord): unknown;
  /** Gets each warning or remark as it comes. */
  onNote?(note: Finding): void;
  /** @internal Takes JSON lines in place of records, from the operations that can make them faster that way. */
  onJson?(lines: Uint8Array): void;
  /** @internal Gets what was thrown, before its error record is handed on. The command shows its stack trace. */
  onFailure?(record: ErrorRecord, thrown: unknown): void;
}
