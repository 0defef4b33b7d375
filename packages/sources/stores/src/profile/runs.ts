// What a log tells of one run of a viewer: who tried to log in, whether that worked, and how wrong the clock was.
import { type Log, type LogEntry, readLog } from "@gridlens/profile/internal";
import type { SideFile } from "../side-file.ts";
import type { ProfileFiles } from "./files.ts";

/** One attempt to log in, with all that followed it. Times are corrected, as far as the log allows. */
export interface Attempt {
  /** As an account's folder spells it: `first_last`. */
  name: string;
  outcome: "success" | "failure" | "unknown";
  uuid: string | null;
  start: number;
  end: number;
  run: Run;
}

export interface Run {
  file: SideFile;
  log: Log;
  /** The seconds to add to a time of this run's computer to get the grid's. */
  correction: number;
  attempts: Attempt[];
  entries: (LogEntry & { attempt: Attempt | undefined })[];
}

/** A smaller difference between the two clocks is only the time that the answer took. */
const LEAST_ERROR = 5;

export function folderNameOf(typed: string): string {
  const name = typed.toLowerCase().replace(/[ .]/g, "_");
  return name.includes("_") ? name : `${name}_resident`;
}

export function readRun(file: SideFile, files: ProfileFiles): Run | null {
  const log = files.lines(file, readLog);
  if (!log) return null;
  const error = log.clockError ?? 0;
  const run: Run = { file, log, correction: Math.abs(error) < LEAST_ERROR ? 0 : error, attempts: [], entries: [] };
  for (const entry of log.entries) {
    const time = entry.time + run.correction;
    if (entry.kind === "attempt")
      run.attempts.push({
        name: folderNameOf(entry.name),
        outcome: "unknown",
        uuid: null,
        start: time,
        end: time,
        run,
      });
    const attempt = run.attempts.at(-1);
    run.entries.push({ ...entry, attempt });
    if (!attempt) continue;
    if (entry.kind === "failure" && attempt.outcome === "unknown") {
      attempt.outcome = "failure";
      attempt.end = time;
    }
    // The grid has let the avatar in by then, even if the viewer crashes before the world appears.
    if (entry.kind === "success" || entry.kind === "move") {
      attempt.outcome = "success";
      attempt.end = (log.end ?? entry.time) + run.correction;
    }
    if (entry.kind === "logout") attempt.uuid = entry.uuid;
  }
  return run;
}

/** The correction for a time that this computer wrote, where one of `runs` was under way then. */
export function correctionAt(runs: readonly Run[], written: number): number {
  const during = runs.find(
    ({ log: { start, end } }) => start !== null && end !== null && written >= start && written <= end + 1,
  );
  return during?.correction ?? 0;
}
