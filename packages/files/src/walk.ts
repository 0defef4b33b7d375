import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileError } from "./file-error.ts";

/** A file that a walk found, or a path that it could not follow. */
export interface FoundFile {
  path: string;
  /** Whether the caller named this path, as opposed to a folder above it. */
  named: boolean;
  /** Why the path could not be followed. */
  error?: unknown;
}

export interface WalkOptions {
  /** Sees each folder with its sorted children, and returns those that the walk should visit. */
  select?: (folder: string, children: Dirent[]) => Dirent[];
}

/** Orders text by code unit, which is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/**
 * Every file at or below the given paths, in the order of their names. Symbolic links are followed, and each folder
 * is entered once, so a loop ends. A path that cannot be followed is given with its error and the walk goes on.
 */
export function* walkFiles(paths: Iterable<string>, options: WalkOptions = {}): Generator<FoundFile> {
  const entered = new Set<string>();

  function* visit(path: string, named: boolean): Generator<FoundFile> {
    let children: Dirent[] | null = null;
    try {
      const stats = statSync(path);
      if (stats.isDirectory()) {
        const real = realpathSync.native(path);
        if (entered.has(real)) return;
        entered.add(real);
        children = readdirSync(path, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
      } else if (!named && !stats.isFile()) return;
    } catch (error) {
      yield { path, named, error: fileError(error, path) };
      return;
    }
    if (children === null) {
      yield { path, named };
      return;
    }
    const prefix = join(path, "x").slice(0, -1);
    for (const child of options.select?.(path, children) ?? children) {
      const childPath = prefix + child.name;
      if (child.isFile()) yield { path: childPath, named: false };
      else yield* visit(childPath, false);
    }
  }

  for (const path of paths) yield* visit(path, true);
}
