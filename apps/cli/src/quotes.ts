// Tab completion ends a folder with a backslash, and Windows reads the `\"` of `"C:\My Pics\" --out pics` as a quote
// within the argument. From there on it splits what was quoted and joins what was not. No name on Windows holds a
// quote, so the command line can be put back as it was meant.
import { existsSync } from "node:fs";

const STRAY_QUOTE = /^([^"]+)"(?: (.*))?$/s;

/** A quote may also be meant, as in the height `6'1"`. */
function isPath(text: string): boolean {
  return text.includes("\\") || /^[a-z]:$/i.test(text) || existsSync(text);
}

const closed = (word: string): string => word.replace(/"$/, "\\");

/**
 * Reads on from a stray quote. `joined` is the rest of its argument: words that were not quoted, of which the last
 * may start a quoted one that goes on in `later`.
 */
function unswap(joined: string, later: string[]): string[] {
  const words = joined.split(" ").filter((word) => word !== "");
  const last = words.pop() ?? "";
  const before = words.map(closed);
  // A second backslash before a quote puts Windows in step again.
  if (last.endsWith('"')) return [...before, closed(last), ...restoreQuotes(later)];
  const [next, ...rest] = later;
  if (next === undefined) return last === "" ? before : [...before, last];
  const [piece = "", ...unquoted] = next.split(" ");
  const [end = "", ...after] = unquoted.length > 0 ? [piece, ...unswap(unquoted.join(" "), rest)] : unswap(piece, rest);
  return [...before, `${last} ${end}`, ...after];
}

/** The arguments of a Windows command line, as if no backslash had swallowed the quote after it. */
export function restoreQuotes(args: string[]): string[] {
  for (const [at, arg] of args.entries()) {
    const [, path, joined] = STRAY_QUOTE.exec(arg) ?? [];
    if (path === undefined || !isPath(path)) continue;
    const later = args.slice(at + 1);
    return [
      ...args.slice(0, at),
      `${path}\\`,
      ...(joined === undefined ? restoreQuotes(later) : unswap(joined, later)),
    ];
  }
  return args;
}
