import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { UniqueNames as NamesInAnyCase } from "@gridlens/core";
import { pathText, systemPath } from "./file-names.ts";
import { usableStem, withoutLongPrefix } from "./windows-names.ts";

/** The absolute path of something that exists, with every link resolved. */
export function existingRealPath(path: string): string {
  try {
    return pathText(realpathSync.native(systemPath(path), "buffer"));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") throw error;
    // Windows cannot name the final path on some RAM disks and network drives. Node can still follow each link.
    return pathText(realpathSync(systemPath(withoutLongPrefix(path)), "buffer"));
  }
}

/** The absolute path with every link resolved. The parts that do not exist yet are kept as given. */
export function realPath(path: string): string {
  const absolute = resolve(withoutLongPrefix(path));
  try {
    return existingRealPath(absolute);
  } catch {
    const parent = dirname(absolute);
    return parent === absolute ? absolute : join(realPath(parent), basename(absolute));
  }
}

/** Whether `path` is `folder` or lies below it, through any links. */
export function isInside(path: string, folder: string): boolean {
  const route = relative(realPath(folder), realPath(path));
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/**
 * Hands out file names that differ even where letter case does not count, as on Windows and macOS. On Windows, a name
 * that it would refuse gets an underscore.
 */
export class UniqueNames extends NamesInAnyCase {
  override claim(stem: string, suffix: string): string {
    return super.claim(usableStem(stem), suffix);
  }
}
