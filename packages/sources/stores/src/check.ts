import { describeError, GridlensError } from "@gridlens/core";
import type { Cache, ReadOptions } from "./cache.ts";
import type { Finding } from "./finding.ts";
import { finding } from "./finding.ts";
import type { Entry } from "./store.ts";

/** A thumbnail is made from its texture at a stated discard level, so their longer sides must agree. */
function checkThumbnail(entry: Entry): void {
  const { texture } = entry.record;
  const thumbnail = texture && entry.thumbnail();
  if (!texture || !thumbnail) return;
  const side = Math.max(texture.width, texture.height) / 2 ** thumbnail.discard;
  if (Math.abs(Math.max(thumbnail.width, thumbnail.height) - side) < 1) return;
  const sizes = `${thumbnail.width}x${thumbnail.height} at discard level ${thumbnail.discard} is not ${texture.width}x${texture.height}`;
  entry.flag("foreign-thumbnail", `its slot or its thumbnail may belong to another entry: ${sizes}`);
}

export interface CheckOptions extends Pick<ReadOptions, "onProgress"> {
  /** Sees each entry once it is checked, for work that would otherwise need a pass of its own. */
  onEntry?(entry: Entry): void;
}

/** Streams everything that is wrong with the stores: first the files, then each entry, then what shows across them. */
export async function* checkCache(cache: Cache, { onProgress, onEntry }: CheckOptions = {}): AsyncGenerator<Finding> {
  const failures: Finding[] = [];
  const onError = (path: string, error: unknown): void => {
    const { code, message } = describeError(error);
    const file = (error instanceof GridlensError && error.path) || path;
    failures.push(finding(code === "truncated" ? "cut-file" : "unreadable", message, file));
  };
  // What reads objects and items is loaded only for a source that has any.
  const backups = cache.hasScene ? new (await import("./scene/check.ts")).SceneCheck(cache) : null;
  yield* cache.findings;
  for await (const entry of cache.entriesWith(backups?.hooks ?? {}, { thorough: true, onError, onProgress })) {
    try {
      backups?.add(entry);
      checkThumbnail(entry);
    } catch (error) {
      onError(entry.path, error);
    }
    onEntry?.(entry);
    if (entry.findings.length + failures.length > 0) yield* [...failures.splice(0), ...entry.findings];
  }
  for (const store of cache.stores) {
    try {
      yield* store.crossCheck?.() ?? [];
    } catch (error) {
      onError(store.path, error);
    }
  }
  yield* failures;
  if (backups) yield* backups.findings();
}
