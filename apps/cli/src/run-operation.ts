// Runs an operation for a command: its records go to stdout, and its progress, notes and verdict to stderr.
import { type ErrorRecord, GridlensError } from "@gridlens/core";
import type { Finding } from "@gridlens/core/internal";
import { nodeHost } from "@gridlens/host";
import { type AnyOperation, execute, type Operation, type Outcome } from "@gridlens/operations";
import { type AccountingOptions, notePassedOver } from "./accounting.ts";
import { note, showOptionsAsFlags, traceFailure, warn } from "./output/messages.ts";
import { startProgress } from "./output/progress.ts";
import { type Format, type Report, type View, withReport } from "./output/report.ts";
import { printBytes } from "./output/stdout.ts";

export interface Presentation<Item, Details = unknown> {
  /** Left out by a command that prints no records, or prints them itself through `onRecord`. */
  view?: View<Item>;
  onRecord?(record: Item): void;
  /** Told of each input that failed, after its message is printed. */
  onFailure?(record: ErrorRecord): void;
  /** Prints what comes after the records and before the summary. */
  onEnd?(details: Details): void;
  /**
   * Prints the summary only where something that matters was not examined. It is for commands whose output says it
   * all. With `if-found`, an empty list gets its summary too.
   */
  quiet?: boolean | "if-found";
  /** When a note is printed, where that is not as it comes: `last` is after the records. */
  timeOfNote?(note: Finding): "now" | "last" | "never";
}

/** The flags that only change how a command prints. */
export interface Flags extends AccountingOptions {
  format?: Format;
}

function printNote({ severity, message, advice, path }: Finding): void {
  const text = advice === null ? message : `${message}; ${advice}`;
  if (severity === "note") note(path === null ? text : `${path}: ${text}`);
  else warn(text, path ?? undefined);
}

function printOutcome({ summary, coverage, passedOver, verdict, ok }: Outcome, flags: Flags, quiet: boolean): void {
  notePassedOver(passedOver, flags);
  // Each failure has had a line of its own.
  const hasGap = coverage.gaps.some(({ matters, reason }) => matters && reason !== "failed");
  if (verdict === "nothing-examined" ? ok : hasGap || !quiet) note(summary);
  if (!ok) process.exitCode = 1;
}

/** `flags` are all that commander parsed. Those that the operation has no option for are about printing. */
export async function runOperation<Args extends unknown[], Options extends object, Item, Details>(
  operation: Operation<Args, Options, Item, Details>,
  args: Args,
  flags: Options & Flags,
  { view, onRecord, onFailure, onEnd, quiet = false, timeOfNote = () => "now" }: Presentation<Item, Details> = {},
): Promise<Outcome<Details>> {
  const names = Object.keys((operation as AnyOperation).options);
  const options = Object.fromEntries(Object.entries(flags).filter(([name]) => names.includes(name)));
  showOptionsAsFlags(names);
  const progress = await startProgress();
  const run = async (report: Report<Item>): Promise<Outcome<Details>> => {
    let failure: ErrorRecord | undefined;
    try {
      return await execute(operation, { args, options }, nodeHost, {
        onProgress: ({ stage, done, total }) => progress.update(done, total, stage),
        onNote(note) {
          if (timeOfNote(note) === "now") printNote(note);
        },
        onJson: view && !onRecord && flags.format === "jsonl" ? printBytes : undefined,
        onFailure(record, thrown) {
          failure = record;
          report.addError(record, thrown instanceof GridlensError ? thrown.path : undefined);
          traceFailure(thrown);
          onFailure?.(record);
        },
        onRecord(record) {
          if (record !== failure) (onRecord ?? report.add)(record as Item);
        },
      });
    } finally {
      progress.stop();
    }
  };
  const outcome = await withReport(view ? (flags.format ?? "table") : "table", view ?? { csv: [] }, (report) =>
    run(view ? report : { ...report, add() {} }),
  );
  for (const note of outcome.notes) if (timeOfNote(note) === "last") printNote(note);
  if (outcome.details !== null) onEnd?.(outcome.details);
  printOutcome(outcome, flags, quiet === "if-found" ? outcome.verdict === "found" : quiet);
  return outcome;
}
