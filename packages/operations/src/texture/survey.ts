// Finding the files that a job on textures or images takes, and accounting for the others.

import type { PassedOver, PassReason, Volume } from "@gridlens/core";
import type { Cache } from "@gridlens/stores";
import { storeTypeOf } from "@gridlens/stores/internal";
import { nothingToExamine } from "../cache/source.ts";
import { type FoundFile, isInside, walkVolume } from "../framework/files.ts";
import type { Job } from "../framework/operation.ts";

export interface Survey {
  files: FoundFile[];
  passedOver: PassedOver[];
}

/** The files that are named and those in folders that are wanted, and every other file with `reason`. */
export function surveyFiles(
  volume: Volume,
  paths: Iterable<string>,
  isWanted: (path: string) => boolean,
  reason: PassReason,
): Survey {
  const { files, passedOver }: Survey = { files: [], passedOver: [] };
  for (const file of walkVolume(volume, paths, (left) => passedOver.push(left))) {
    if (file.named || file.error || isWanted(file.path)) files.push(file);
    else passedOver.push({ path: file.path, reason });
  }
  return { files, passedOver };
}

/** Fails each of `paths` for holding no `wanted`, with what was seen there in its place. */
export function failUnexamined(job: Job<never>, paths: readonly string[], wanted: string, seen: PassedOver[]): void {
  for (const path of paths) {
    const here = paths.length === 1 ? seen : seen.filter((file) => isInside(job.host.volume, file.path, path));
    job.fail(path, nothingToExamine(wanted, here));
  }
}

/** What even an empty store has beside it. */
const BESIDE_A_STORE: PassReason[] = ["viewer-file", "web-cache", "archive-part"];

/**
 * Ends a job that met neither a `wanted` nor a failure in a cache. A filter that nothing passes is a result, and so is
 * a real store that is empty. Anything else fails.
 */
export function endUnexamined(
  job: Job<never>,
  cache: Cache,
  { wanted, filtered, seen }: { wanted: string; filtered: boolean; seen: PassedOver[] },
): void {
  const hasStore = cache.stores.some(({ kind }) => !storeTypeOf(kind).isLoose);
  const isEmpty = hasStore && seen.every(({ reason }) => BESIDE_A_STORE.includes(reason));
  if (filtered && cache.stores.length > 0)
    job.note({ code: "filtered-out", message: `No ${wanted} passes the filters.` });
  else if (isEmpty) job.note({ code: "empty", message: `There is no ${wanted} in it: it is empty.` });
  else {
    failUnexamined(job, cache.paths, wanted, seen);
    return;
  }
  job.coverage.addFull();
}

/** Gives the test for what an earlier run wrote to `out`, where that is a folder below the inputs. */
export function earlierOutputTest(
  { host }: Job<never>,
  paths: readonly string[],
  out: string | undefined,
): (path: string) => boolean {
  const { volume, output } = host;
  if (out === undefined || !output.existing || paths.some((path) => isInside(volume, path, out))) return () => false;
  return (path) => isInside(volume, path, out);
}
