import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Contender } from "../measure.ts";

const PROGRAM = fileURLToPath(new URL("least.mjs", import.meta.url));

function outputOf([program = "", ...args]: string[]): Buffer {
  return execFileSync(program, args, { maxBuffer: 2 ** 30 });
}

/** The least program for a job. It throws unless that prints the same bytes as the command `ours`. */
export function leastProgram(job: "list" | "inspect", path: string, ours: string[]): Contender {
  const command = [process.execPath, PROGRAM, job, path];
  const [least, expected] = [outputOf(command), outputOf(ours)];
  if (least.equals(expected)) return { label: "the least program that prints the same bytes", command };
  const at = Math.max(0, least.findIndex((byte, index) => byte !== expected[index]) - 200);
  throw new Error(
    `The least program prints\n${least.subarray(at, at + 400)}\nwhere gridlens prints\n${expected.subarray(at, at + 400)}`,
  );
}
