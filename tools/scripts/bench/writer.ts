// Contenders whose result is a folder of files.
import { mkdirSync, rmSync, statSync } from "node:fs";
import { filesIn, scratchFolder } from "@gridlens/testing";
import type { Contender } from "./measure.ts";

/** A contender that writes into a folder of its own, which is emptied before each round. */
export function writer(label: string, command: (out: string) => string[]): Contender & { out: string } {
  const out = scratchFolder();
  const before = (): void => {
    rmSync(out, { recursive: true });
    mkdirSync(out);
  };
  return { label, command: command(out), before, out };
}

export function printWritten({ label, out }: Contender & { out: string }): void {
  const files = filesIn(out);
  const megabytes = files.reduce((sum, path) => sum + statSync(path).size, 0) / 1e6;
  console.log(`  ${label.split(" ")[0]} wrote ${files.length} files, ${megabytes.toFixed(1)} MB`);
}
