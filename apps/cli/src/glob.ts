import { join, resolve, sep } from "node:path";
import { globSync } from "tinyglobby";

/** On Windows, the `?` of `\\?\` is no wildcard, and `D:` is a folder even with no backslash after it. */
const WINDOWS_ROOT = /^(?:\/\/[?.]\/)?(?:[a-z]:)?/i;

/** The folder that a pattern starts in, and the rest of it with forward slashes. */
export function splitPattern(pattern: string, separator: string = sep): [folder: string, rest: string] {
  const slashed = pattern.replaceAll(separator, "/");
  const root = separator === "/" ? 0 : (WINDOWS_ROOT.exec(slashed)?.[0].length ?? 0);
  const fixed = slashed.slice(root).replace(/[^/]*[*?].*/s, "").length + root;
  return [pattern.slice(0, fixed), slashed.slice(fixed)];
}

/** The files and folders that a pattern matches. Only `*` and `?` are special: `Program Files (x86)` is a name. */
export function matchGlob(pattern: string): string[] {
  const [folder, rest] = splitPattern(pattern);
  if (rest === "") return [];
  const cwd = resolve(folder);
  const options = { cwd, onlyFiles: false, expandDirectories: false, caseSensitiveMatch: false };
  // `D:` and a name would be joined as `D:\name`, which is elsewhere.
  const start = folder.endsWith(":") ? cwd : folder;
  return globSync(rest.replace(/[()[\]{}!+@|\\]/g, "\\$&"), options)
    .map((match) => join(start, match))
    .sort();
}
