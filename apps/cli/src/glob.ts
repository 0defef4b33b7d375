import { join, sep } from "node:path";
import { globSync } from "tinyglobby";

/** The files and folders that a pattern matches. Only `*` and `?` are special: `Program Files (x86)` is a name. */
export function matchGlob(pattern: string): string[] {
  const slashed = pattern.replaceAll(sep, "/");
  const folder = slashed.slice(0, slashed.lastIndexOf("/", slashed.search(/[*?]/)) + 1);
  const rest = slashed.slice(folder.length).replace(/[()[\]{}!+@|\\]/g, "\\$&");
  const options = { cwd: folder || ".", onlyFiles: false, expandDirectories: false, caseSensitiveMatch: false };
  return globSync(rest, options)
    .map((match) => join(folder, match))
    .sort();
}
