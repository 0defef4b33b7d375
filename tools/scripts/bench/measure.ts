import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CLI, findProgram, scratchFolder } from "@gridlens/testing";

/** A program to time. */
export interface Contender {
  label: string;
  command: string[];
  /** Runs before each round, untimed. */
  before?: () => void;
  /** The exit status that it should end with, where that is not 0. */
  status?: number;
  env?: NodeJS.ProcessEnv;
}

export interface Measurement {
  label: string;
  /** The median wall time. */
  seconds: number;
  /** The highest resident memory, where GNU time is installed to tell. */
  megabytes: number | null;
}

/** The command line that runs the built `gridlens`. */
export function gridlensCommand(...args: string[]): string[] {
  return [process.execPath, CLI, ...args];
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** The median time of `action`, in this process. */
export function milliseconds(rounds: number, action: (round: number) => unknown): number {
  const times = Array.from({ length: rounds }, (_, round) => {
    const start = performance.now();
    action(round);
    return performance.now() - start;
  });
  return median(times);
}

/** Runs the contenders in turn, `rounds` times, with stdout going to a file. Prints and returns the results. */
export function race(contenders: Contender[], rounds = 5): Measurement[] {
  const folder = scratchFolder();
  const memoryFile = join(folder, "memory");
  const time = process.platform === "linux" ? findProgram("time") : undefined;
  const runs = contenders.map((contender) => ({ ...contender, times: [] as number[], peak: 0 }));
  for (let round = 0; round < rounds; round++) {
    for (const run of runs) {
      run.before?.();
      const [program = "", ...args] = time ? [time, "-f", "%M", "-o", memoryFile, ...run.command] : run.command;
      const stdout = openSync(join(folder, "stdout"), "w");
      // Extra certificates would slow the start of every Node process, and no other.
      const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...run.env };
      const start = performance.now();
      const result = spawnSync(program, args, { stdio: ["ignore", stdout, "pipe"], env, maxBuffer: 1 << 28 });
      run.times.push((performance.now() - start) / 1000);
      closeSync(stdout);
      if (result.status !== (run.status ?? 0)) throw new Error(`${run.label} failed: ${result.error ?? result.stderr}`);
      if (time)
        run.peak = Math.max(run.peak, Number(readFileSync(memoryFile, "utf8").trim().split("\n").at(-1)) / 1024);
    }
  }
  return runs.map(({ label, times, peak }) => {
    const seconds = median(times);
    console.log(
      `${label.padEnd(56)} ${seconds.toFixed(3).padStart(8)} s ${time ? `${peak.toFixed(0).padStart(6)} MB` : ""}`,
    );
    return { label, seconds, megabytes: time ? peak : null };
  });
}

/** Prints how many times as long `a` took as `b`. */
export function printRatio(what: string, a: Measurement | undefined, b: Measurement | undefined): void {
  if (a && b) console.log(`  ${what}: ${(a.seconds / b.seconds).toFixed(2)}`);
}
