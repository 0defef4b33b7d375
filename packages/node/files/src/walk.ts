import { type Dirent, statSync } from "node:fs";
import { join } from "node:path";
import { compareText } from "@gridlens/core";
import { fileError } from "./file-error.ts";
import { readFolder, systemPath } from "./file-names.ts";
import { realPath } from "./paths.ts";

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
  /** Hears of each device, pipe or socket in a folder, which the walk does not give. */
  onSpecialFile?: (path: string) => void;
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
      const stats = statSync(systemPath(path));
      if (stats.isDirectory()) {
        const real = realPath(path);
        if (entered.has(real)) return;
        entered.add(real);
        children = readFolder(path).sort((a, b) => compareText(a.name, b.name));
      } else if (!named && !stats.isFile()) {
        options.onSpecialFile?.(path);
        return;
      }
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
