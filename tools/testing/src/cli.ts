import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "./places.ts";

/** The built command line tool. */
export const CLI: string = join(ROOT, "apps", "cli", "dist", "gridlens.js");

export interface CliRun {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Runs `gridlens` as a user would. */
export function gridlens(args: string[], options: SpawnSyncOptions = {}): CliRun {
  const run = spawnSync(process.execPath, [CLI, ...args], { maxBuffer: 1 << 30, ...options, encoding: "utf8" });
  return { status: run.status, stdout: run.stdout, stderr: run.stderr };
}

/** Runs `gridlens` with `--format json`, and parses its records. */
export function gridlensJson<T>(args: string[], options: SpawnSyncOptions = {}): CliRun & { records: T[] } {
  const run = gridlens([...args, "--format", "json"], options);
  if (run.stdout === "") throw new Error(`gridlens printed no records: ${run.stderr}`);
  return { ...run, records: JSON.parse(run.stdout) };
}
