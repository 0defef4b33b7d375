import { describeError, type ErrorInfo, GridlensError } from "@gridlens/core";
import { withAdvice } from "./advice.ts";
import { flush } from "./stdout.ts";
import { errorColor, plain } from "./terminal.ts";

export { UsageError } from "@gridlens/operations";

let stackTraces = false;
let optionNames: readonly string[] = [];

/** An operation names its options between backticks. From now on, messages show these as the flags that people type. */
export function showOptionsAsFlags(names: readonly string[]): void {
  optionNames = names;
}

export function withFlags(message: string): string {
  return message.replace(/`(\w+)`/g, (text, name: string) =>
    optionNames.includes(name) ? `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}` : text,
  );
}

export function showStackTraces(): void {
  stackTraces = true;
}

function printLine(line: string): void {
  flush();
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => process.exit());
  // On a terminal, a progress bar may be on the current line.
  process.stderr.write(`${process.stderr.isTTY ? "\r\x1b[K" : ""}${withFlags(line)}\n`);
}

/** Tells the user something on stderr: a summary, or what to do next. */
export function note(message: string): void {
  printLine(plain(message));
}

export function warn(message: string, path?: string): void {
  printLine(`${errorColor.yellow("warning:")} ${plain((path === undefined ? "" : `${path}: `) + withAdvice(message))}`);
}

/** Prints a failure that is already plain data, and sets the exit status to 1. */
export function reportErrorInfo({ code, message, line, offset }: ErrorInfo, path?: string): void {
  const place = offset === undefined ? "" : ` (at byte ${offset})`;
  const parts = [path, line === undefined ? undefined : `line ${line}`, withAdvice(message + place, code)];
  printLine(`${errorColor.red("error:")} ${plain(parts.filter((part) => part !== undefined).join(": "))}`);
  process.exitCode = 1;
}

/** Prints the file and the cause of anything thrown, and sets the exit status to 1. */
export function reportFailure(error: unknown, path?: string): void {
  reportErrorInfo(describeError(error), (error instanceof GridlensError && error.path) || path);
  traceFailure(error);
}

/** Prints the stack traces of an error and its causes, if --debug was given. */
export function traceFailure(error: unknown): void {
  for (let cause = error; stackTraces && cause instanceof Error; cause = cause.cause) {
    for (const line of (cause.stack ?? "").split("\n")) note(line);
  }
}
