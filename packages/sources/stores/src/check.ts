import { describeError, GridlensError } from "@gridlens/core";
import type { Cache, ReadOptions } from "./cache.ts";
import { callersOwn } from "./caller-failure.ts";
import { checkZip } from "./checksums.ts";
import { type Finding, finding } from "./finding.ts";
import type { Entry } from "./store.ts";
import { storeTypeOf } from "./stores/list.ts";
import { profile } from "./stores/profile/type.ts";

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

/** A viewer downloads textures and meshes in parts, and an extraction names what was partial. Any other file is cut. */
function checkLength({ record, findings, path }: Entry): void {
  const { store, state, type, fileName = "" } = record;
  if (state !== "partial" || findings.length > 0) return;
  const { hasEntryFiles, isViewerCache } = storeTypeOf(store);
  const comesInParts = type === "texture" || type === "mesh";
  if (!hasEntryFiles || (comesInParts && isViewerCache) || /\.(?:partial|deleted)\.|^carved-/i.test(fileName)) return;
  const cut = finding("cut-asset", `this ${type} is cut short`, path, record);
  findings.push(comesInParts ? { ...cut, severity: "warning" } : cut);
}

export interface CheckOptions extends Pick<ReadOptions, "onProgress"> {
  /** Sees each entry once it is checked, for work that would otherwise need a pass of its own. */
  onEntry?(entry: Entry): void;
}

async function* findingsOfStores(cache: Cache, { onProgress, onEntry }: CheckOptions): AsyncGenerator<Finding> {
  const failures: Finding[] = [];
  const onError = (path: string, error: unknown): void => {
    const { code, message } = describeError(error);
    const file = (error instanceof GridlensError && error.path) || path;
    failures.push(finding(code === "truncated" ? "cut-file" : "unreadable", message, file));
  };
  // What reads objects and items is loaded only for a source that has any.
  const backups = cache.hasScene ? new (await import("./scene/check.ts")).SceneCheck(cache) : null;
  // A check shows no times.
  yield* cache.findings.filter(({ code }) => code !== "no-zone");
  for await (const entry of cache.entriesWith(backups?.hooks ?? {}, { thorough: true, onError, onProgress })) {
    let isHeld = false;
    try {
      isHeld = backups?.add(entry) ?? false;
      if (!isHeld) checkLength(entry);
      checkThumbnail(entry);
    } catch (error) {
      onError(entry.path, error);
    }
    onEntry?.(entry);
    if (entry.findings.length + failures.length > 0) yield* [...failures.splice(0), ...(isHeld ? [] : entry.findings)];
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
  if (cache.filesOf(profile).length > 0)
    yield* await (await import("./profile/check.ts")).checkProfile(cache, () => onProgress?.(0, null));
}

/**
 * Streams everything that is wrong with a source: first the checksums of its zips, then the stores' files, then each
 * entry, and then what shows across entries.
 */
export async function* checkCache(cache: Cache, options: CheckOptions = {}): AsyncGenerator<Finding> {
  const onProgress = callersOwn(options.onProgress);
  const unreadable = new Set<string>();
  for (const { path, volume } of cache.mounted.filter(({ volume }) => volume.checksums)) {
    for await (const found of checkZip(volume, path, () => onProgress(0, cache.count))) {
      unreadable.add(found.path);
      yield found;
    }
  }
  for await (const found of findingsOfStores(cache, options)) {
    // Thousands of entries may rest on one file. That it cannot be read is said once.
    const isOfFile = found.code === "bad-checksum" || (found.code === "unreadable" && found.slot === null);
    if (!(isOfFile && unreadable.has(found.path))) yield found;
    if (isOfFile) unreadable.add(found.path);
  }
}
