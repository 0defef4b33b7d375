// Says what a file, a folder or a whole drop is.

import { countOf, GridlensError, type Volume } from "@gridlens/core";
import { isSecretFile } from "@gridlens/core/internal";
import type { Unpacking } from "@gridlens/volumes/internal";
import { withFile } from "../read-file.ts";
import { askStores } from "../stores/list.ts";
import { type FileIdentity, type FileKind, identifyFile } from "./file.ts";

export interface Identity extends Omit<FileIdentity, "kind"> {
  /** `files` is several files, or a folder, with no store among them. `character` is a viewer's folder of body files. */
  kind: FileKind | "files" | "character";
  /** For `files`: the kinds of the first few hundred, the commonest first. */
  holds?: FileKind[];
  /** For `character`: the folder that has `avatar_lad.xml`. */
  folder?: string;
}

/** No more files than this are opened to see what a folder holds. */
const MAX_SAMPLED = 200;
/** An installed viewer has a VFS of its own in this folder, beside its `character` folder. */
const VIEWER_SETTINGS = "app_settings";

/** The files at or below `paths`, those nearest the top first. A folder that cannot be listed is left to its reader. */
function* filesBelow(volume: Volume, paths: readonly string[]): Generator<{ path: string; name: string }> {
  const entered = new Set<string>();
  const waiting = paths.map((path) => ({ path, name: volume.nameOf(path), kind: "link" }));
  for (const { path, name, kind: listed } of waiting) {
    let kind: string | undefined;
    try {
      kind = listed === "link" ? volume.stat(path)?.kind : listed;
      const real = kind === "folder" ? (volume.realPath?.(path) ?? path) : null;
      if (real !== null && !entered.has(real) && name.toLowerCase() !== VIEWER_SETTINGS) {
        entered.add(real);
        for (const child of volume.list(path)) waiting.push({ ...child, path: volume.join(path, child.name) });
      }
    } catch (error) {
      if (!(error instanceof GridlensError)) throw error;
    }
    if (kind === "file" && !isSecretFile(path)) yield { path, name };
  }
}

function identifyAt(volume: Volume, path: string, unpacking: Unpacking): FileIdentity {
  return withFile(volume, path, (file) => identifyFile(volume.nameOf(path), file, unpacking));
}

function kindsOf(volume: Volume, paths: string[], unpacking: Unpacking): FileKind[] {
  const counts = new Map<FileKind, number>();
  for (const path of paths) {
    try {
      const { kind } = identifyAt(volume, path, unpacking);
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
    } catch (error) {
      if (!(error instanceof GridlensError)) throw error;
    }
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([kind]) => kind);
}

/** What some paths are, taken together: one file, a folder, or all that was dropped at once. */
export function identify(volume: Volume, paths: readonly string[], unpacking: Unpacking): Identity {
  const [only] = paths;
  if (only !== undefined && paths.length === 1 && volume.stat(only)?.kind !== "folder")
    return identifyAt(volume, only, unpacking);
  const sample: string[] = [];
  let [count, folder] = [0, undefined as string | undefined];
  for (const { path, name } of filesBelow(volume, paths)) {
    if (askStores((type) => type.ownsName?.(name) || type.groupOf?.(volume, path, name)))
      return { kind: "store", description: "a cache", refusal: null };
    if (name.toLowerCase() === "avatar_lad.xml") folder ??= volume.parentOf(path);
    if (count++ < MAX_SAMPLED) sample.push(path);
  }
  if (folder !== undefined)
    return { kind: "character", description: "a viewer's character folder", refusal: null, folder };
  if (count === 0)
    return {
      kind: "empty",
      description: "an empty folder",
      refusal: new GridlensError("empty", "there is no file in it"),
    };
  return {
    kind: "files",
    description: countOf(count, "file"),
    refusal: null,
    holds: kindsOf(volume, sample, unpacking),
  };
}
