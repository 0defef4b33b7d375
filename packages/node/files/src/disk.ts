import { type Dirent, type Stats, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { FileFacts, FileKind, FolderChild, Volume } from "@gridlens/core";
import { atPath, fileError } from "./file-error.ts";
import { readFolder, systemPath } from "./file-names.ts";
import { InputFile } from "./input-file.ts";
import { realPath } from "./paths.ts";

const NULL_IF_MISSING = { throwIfNoEntry: false } as const;

function kindOf(found: Dirent | Stats): FileKind {
  return found.isFile() ? "file" : found.isDirectory() ? "folder" : "other";
}

function parentOf(path: string): string {
  // `dirname` only takes a name away, which leads the wrong way from `.` and `..`.
  if (!["", ".", ".."].includes(basename(path))) return dirname(path);
  return dirname(resolve(path));
}

function list(folder: string): FolderChild[] {
  const children = atPath(folder, () => readFolder(folder));
  return children.map((child) => ({ name: child.name, kind: child.isSymbolicLink() ? "link" : kindOf(child) }));
}

function stat(path: string): FileFacts | null {
  try {
    const stats = statSync(systemPath(path), NULL_IF_MISSING);
    return stats ? { kind: kindOf(stats), size: stats.size, modified: Math.floor(stats.mtimeMs / 1000) } : null;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return null;
    throw fileError(error, path);
  }
}

/**
 * This computer's files, for reading. `stat` and `open` follow links.
 *
 * @example
 * for (const { name } of disk.list("textures")) console.log(name, disk.stat(disk.join("textures", name))?.size);
 */
export const disk: Volume = {
  join: (folder, name) => (name === "" ? join(folder, "x").slice(0, -1) : join(folder, name)),
  parentOf,
  nameOf: (path) => basename(resolve(path)),
  list,
  stat,
  open: (path) => new InputFile(path),
  realPath,
};
