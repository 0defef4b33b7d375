// Each shell expands only its own shorthand for a folder, and a path is often pasted from a page about another.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { sep } from "node:path";
import type { Command } from "commander";

/** `%NAME%` of the Command Prompt, and `$env:NAME` of PowerShell. */
const VARIABLE = /%([\w()]+)%|\$env:(\w+)/gi;
/** An option takes a path if its help says so, as `--out <dir>` does. */
const TAKES_PATH = /[<[](?:dir|folder|file|path|image)/;

/** Expands a leading `~` and the variables that are set. A file that really has such a name keeps it. */
export function expandShorthand(path: string): string {
  const isHome = path === "~" || path.startsWith("~/") || path.startsWith(`~${sep}`);
  const expanded = path.replace(VARIABLE, (text, cmd, powerShell) => process.env[cmd ?? powerShell] || text);
  if ((!isHome && expanded === path) || existsSync(path)) return path;
  return isHome ? homedir() + expanded.slice(1) : expanded;
}

function expand(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(expand);
  return typeof value === "string" ? expandShorthand(value) : value;
}

/** Expands the shorthand in the arguments of a command that has been parsed, and in its options that take a path. */
export function expandPathsOf(command: Command): void {
  command.processedArgs = command.processedArgs.map(expand);
  for (const option of command.options.filter(({ flags }) => TAKES_PATH.test(flags))) {
    const name = option.attributeName();
    if (command.getOptionValueSource(name) !== "cli") continue;
    command.setOptionValueWithSource(name, expand(command.getOptionValue(name)), "cli");
  }
}
