import { formatTime, GridlensError } from "@gridlens/core";
import { RECORD_NUMBERS } from "./fields.ts";
import type { EntryRecord } from "./record.ts";

/**
 * A run of cache times with no long pause in it. An entry keeps only its latest time, so a visit is the least that
 * happened: it may have been longer, and earlier visits fade.
 */
export interface Visit {
  /** The first and the last time in it. */
  start: string;
  end: string;
  seconds: number;
  entries: number;
  textures: number;
  deleted: number;
  bytes: number;
}

type Run = Omit<Visit, "start" | "end" | "seconds"> & { first: number; last: number };

/** Half an hour, as is usual for the visits to a web site. */
export const VISIT_GAP: number = 30 * 60;

/** When a viewer last touched an entry of its cache, in Unix seconds. `NaN` where the record does not tell; 0 is a cleared field. */
export function activityTime(record: EntryRecord): number {
  return RECORD_NUMBERS.time(record) || Number.NaN;
}

/** Groups the records of a viewer's caches into visits as they stream by, in any order. */
export class VisitTally {
  readonly #gap: number;
  /** Time is cut into stretches as long as the gap, so all that falls into one of them is of one visit. */
  readonly #stretches = new Map<number, Run>();

  /** A pause of more than `gap` seconds ends a visit. */
  constructor(gap: number = VISIT_GAP) {
    if (!(gap > 0)) throw new GridlensError("invalid-argument", `the pause between visits is ${gap}; give seconds`);
    this.#gap = gap;
  }

  add(record: EntryRecord): void {
    const time = activityTime(record);
    if (Number.isNaN(time)) return;
    const stretch = Math.floor(time / this.#gap);
    let run = this.#stretches.get(stretch);
    if (!run) {
      run = { first: time, last: time, entries: 0, textures: 0, deleted: 0, bytes: 0 };
      this.#stretches.set(stretch, run);
    }
    run.first = Math.min(run.first, time);
    run.last = Math.max(run.last, time);
    run.entries++;
    run.bytes += record.bytes;
    if (record.type === "texture") run.textures++;
    if (record.state === "deleted") run.deleted++;
  }

  /** Oldest first. */
  visits(): Visit[] {
    const joined: Run[] = [];
    for (const run of [...this.#stretches.values()].sort((a, b) => a.first - b.first)) {
      const open = joined.at(-1);
      if (open && run.first - open.last <= this.#gap) {
        open.last = run.last;
        for (const count of ["entries", "textures", "deleted", "bytes"] as const) open[count] += run[count];
      } else joined.push({ ...run });
    }
    return joined.map(({ first, last, ...counts }) => ({
      start: formatTime(first),
      end: formatTime(last),
      seconds: last - first,
      ...counts,
    }));
  }
}

/** A length of time in its two largest units: `31 s`, `2 min 5 s`, `3 h 20 min`. */
export function formatDuration(seconds: number): string {
  const parts = [
    [Math.floor(seconds / 86_400), "d"],
    [Math.floor(seconds / 3600) % 24, "h"],
    [Math.floor(seconds / 60) % 60, "min"],
    [seconds % 60, "s"],
  ] as const;
  const largest = parts.findIndex(([amount]) => amount > 0);
  const shown = largest < 0 ? [] : parts.slice(largest, largest + 2).filter(([amount]) => amount > 0);
  return shown.map((part) => part.join(" ")).join(" ") || "0 s";
}
