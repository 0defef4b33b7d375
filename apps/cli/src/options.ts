import { existsSync } from "node:fs";
import { extname } from "node:path";
import { GridlensError, parseUuid } from "@gridlens/core";
import { type Command, InvalidArgumentError, Option } from "commander";

/** An option that takes one of `choices`, in any letter case. */
export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser((text) => parseChoice(text, choices));
}

export function parseChoice<T extends string>(text: string, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === text.trim().toLowerCase());
  if (choice === undefined) throw new InvalidArgumentError(`Choose from ${choices.join(", ")}.`);
  return choice;
}

/** An option that takes several of `choices`, with commas or by being repeated. */
export function choicesOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, `${description}: ${choices.join(", ")}`).argParser((text, earlier: string[] = []) => {
    // PowerShell may hand over a list with commas as one with spaces, and people write SHA-256.
    const typed = text.replace(/(?<=sha)-/gi, "").match(/[^\s,]+/g) ?? [""];
    return [...new Set([...earlier, ...typed.map((each) => parseChoice(each, choices))])];
  });
}

/** Refuses a value before anything is printed, in commander's words. The operation gets the text as it was typed. */
export function checkedBy(parse: (text: string) => unknown): (text: string) => string {
  return (text) => {
    try {
      parse(text);
      return text;
    } catch (error) {
      if (!(error instanceof GridlensError)) throw error;
      throw new InvalidArgumentError(`${error.message.replace(/^./, (first) => first.toUpperCase())}.`);
    }
  };
}

/** A parser for an option that may be repeated. */
export function collect<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

export function formatOption(): Option {
  return choiceOption("--format <format>", "how to print", ["table", "json", "jsonl", "csv"]).default("table");
}

export function forceOption(): Option {
  return new Option("--force", "replace files that exist");
}

export function jobsOption(work = "decode"): Option {
  return new Option("--jobs <n>", `threads to ${work} on (default: one for each core, up to 8)`).argParser(
    wholeNumber(1, 256),
  );
}

/** A parser for a whole number within bounds. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
    if (!(value >= min && value <= max)) throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
    return value;
  };
}

/** Kinds of file that people may hope to get by naming one. */
const NEVER_WRITTEN = /^\.(?:pdf|docx?|odt|xlsx?|ods|fbx|dae|obj|blend)$/i;

/** A parser for the name of a file to write. `advice` says what to name it instead. */
export function outputName(advice: string): (text: string) => string {
  return (text) => {
    const extension = extname(text);
    if (NEVER_WRITTEN.test(extension))
      throw new InvalidArgumentError(`gridlens writes no ${extension} files. ${advice}`);
    return text;
  };
}

export const pageName: (text: string) => string = outputName("Name it .html; a browser can print that to PDF.");

export function uuidArgument(text: string): string {
  const uuid = parseUuid(text);
  if (uuid === null) throw new InvalidArgumentError("A UUID has 32 hexadecimal digits, with or without dashes.");
  return uuid;
}

/** Expands `*` and `?` where the shell did not, as on Windows. A pattern that matches nothing stays as it is. */
export async function expandGlobs(paths: string[]): Promise<string[]> {
  const expanded: string[][] = [];
  for (const path of paths) {
    const matches = /[*?]/.test(path) && !existsSync(path) ? (await import("./glob.ts")).matchGlob(path) : [];
    expanded.push(matches.length > 0 ? matches : [path]);
  }
  return expanded.flat();
}

/** The command line, with quotes where a shell would need them. */
export function commandLine(): string {
  const quoted = (word: string): string =>
    /^[\p{L}\d_@+=:,./\\-]+$/u.test(word) ? word : `"${word.replaceAll('"', '\\"')}"`;
  return ["gridlens", ...process.argv.slice(2).map(quoted)].join(" ");
}

/** The options that fill in the top of a report. */
export function addExhibitOptions(command: Command): Command {
  return command
    .option("--case <text>", "the name or number of the case, for the report")
    .option("--examiner <name>", "who made the report")
    .option("--notes <text>", "anything else to put at the top of the report");
}
