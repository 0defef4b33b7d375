import { writeSync } from "node:fs";
import { fileError } from "@gridlens/files";
import { isTerminal } from "./terminal.ts";

const STDOUT = 1;
const FLUSH_AT = 1 << 16;
const terminal = isTerminal(STDOUT);
let pending = "";

/** Waits until a pipe that does not block has room again. */
function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}

/** Writes at once, so that a slow reader holds the command back and output never piles up in memory. */
export function printBytes(bytes: Uint8Array): void {
  flush();
  // A Windows console needs the stream, which converts to UTF-16.
  if (terminal) return void process.stdout.write(Buffer.from(bytes));
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(STDOUT, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has seen enough, as `head` does.
      if (code === "EPIPE" || code === "EOF") process.exit();
      if (code !== "EAGAIN") throw fileError(error, "standard output");
      pause();
    }
  }
}

/** Prints to stdout. Text is gathered into large writes until `flush`, or until the command next waits. */
export function print(text: string): void {
  if (pending === "") setImmediate(flush);
  pending += text;
  if (pending.length >= FLUSH_AT) flush();
}

export function flush(): void {
  if (pending === "") return;
  const bytes = Buffer.from(pending);
  pending = "";
  printBytes(bytes);
}
