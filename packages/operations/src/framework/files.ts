// Reading files and folders through a host's volume.

import {
  checkLimit,
  compareText,
  GridlensError,
  type PassedOver,
  type Volume,
  type VolumeFile,
  withPath,
} from "@gridlens/core";
import { isSecretFile } from "@gridlens/core/internal";

/** Runs `action`. Whatever it throws about the content of a file then names `path`. */
export function atPath<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw withPath(error, path);
  }
}

/** Opens a file for as long as `action` runs. */
export function withFile<T>(volume: Volume, path: string, action: (file: VolumeFile) => T): T {
  const file = volume.open(path);
  try {
    return atPath(path, () => action(file));
  } finally {
    file.close();
  }
}

/** Reads a whole file, which must be within `LIMITS.fileBytes`. */
export function readFile(volume: Volume, path: string): Uint8Array {
  return withFile(volume, path, (file) => {
    checkLimit("fileBytes", file.size, "bytes");
    return file.read(0, file.size);
  });
}

/** Whether a path ends in a slash or leads to a folder. */
export function isFolder(volume: Volume | null, path: string): boolean {
  try {
    return /[\\/]$/.test(path) || volume?.stat(path)?.kind === "folder";
  } catch (error) {
    if (error instanceof GridlensError) return false;
    throw error;
  }
}

export function realPathOf(volume: Volume, path: string): string {
  return volume.realPath?.(path) ?? path;
}

/** Whether `path` is `folder` or lies below it, through any links. */
export function isInside(volume: Volume, path: string, folder: string): boolean {
  const [inner, outer] = [realPathOf(volume, path), realPathOf(volume, folder)];
  return inner === outer || inner.startsWith(volume.join(outer, ""));
}

/** Splits a name or a path before its extension. The extension includes its dot, and may be empty. */
export function splitName(name: string): [stem: string, extension: string] {
  const dot = name.search(/(?<=[^\\/])\.[^.\\/]*$/);
  return dot < 0 ? [name, ""] : [name.slice(0, dot), name.slice(dot)];
}

/** A file that a walk found, or a path that it could not follow. */
export interface FoundFile {
  path: string;
  /** Whether the caller named this path, and not only a folder above it. */
  named: boolean;
  /** Why the path could not be followed. */
  error?: unknown;
}

/**
 * Every file at or below `paths`, in the order of their names. Links are followed, and each folder is entered once.
 * `onLeftOut` hears of each device or pipe in a folder, and of each file that may hold a password.
 */
export function* walkVolume(
  volume: Volume,
  paths: Iterable<string>,
  onLeftOut?: (file: PassedOver) => void,
): Generator<FoundFile> {
  const entered = new Set<string>();

  function* visit(path: string, named: boolean): Generator<FoundFile> {
    let children: ReturnType<Volume["list"]> | null = null;
    try {
      const kind = volume.stat(path)?.kind;
      // Opening a path that is not there gives the volume's own words for that.
      if (kind === undefined) volume.open(path).close();
      if (kind === "other" && !named) return onLeftOut?.({ path, reason: "not-a-file" });
      if (kind === "file" && !named && isSecretFile(realPathOf(volume, path)))
        return onLeftOut?.({ path, reason: "secret" });
      if (kind === "folder") {
        const real = realPathOf(volume, path);
        if (entered.has(real)) return;
        entered.add(real);
        children = volume.list(path).sort((a, b) => compareText(a.name, b.name));
      }
    } catch (error) {
      return yield { path, named, error };
    }
    if (children === null) return yield { path, named };
    const prefix = volume.join(path, "");
    for (const { name, kind } of children) {
      if (kind === "file" && !isSecretFile(prefix + name)) yield { path: prefix + name, named: false };
      else yield* visit(prefix + name, false);
    }
  }

  for (const path of paths) yield* visit(path, true);
}
