import { type Cache, findCaches, openCache } from "@gridlens/cache";
import { GridlensError, type PassedOver } from "@gridlens/core";
import { Argument } from "commander";
import { type AccountingOptions, notePassedOver, nothingToExamine } from "../../accounting.ts";
import { expandGlobs } from "../../options.ts";
import { note, reportFailure, UsageError } from "../../output/messages.ts";
import type { Report } from "../../output/report.ts";

export function sourceArgument(): Argument {
  return new Argument(
    "[path]",
    "a cache folder or any file of one, an archive, a folder of assets, or a zip or tar of any (default: this computer's cache)",
  );
}

function onlyCache(): string {
  const caches = findCaches();
  const [first] = caches;
  if (!first) throw new GridlensError("not-found", "no viewer cache was found on this computer; give the path of one");
  if (caches.length > 1) {
    throw new UsageError(
      `there are ${caches.length} caches on this computer; name one: ${caches.map(({ path }) => `"${path}"`).join(", ")}`,
    );
  }
  note(`Reading the cache of ${first.viewer}: ${first.path}`);
  return first.path;
}

/** Opens the path, or the one cache of this computer. With a report, a failure becomes its error record. */
export async function openSource(
  pattern: string | undefined,
  report?: Report<never>,
  open: (path: string) => Cache = openCache,
): Promise<Cache | null> {
  const [path = "", ...others] = pattern === undefined ? [onlyCache()] : await expandGlobs([pattern]);
  if (others.length > 0)
    throw new UsageError(`${pattern} matches ${others.length + 1} paths; name one, or the folder that holds them`);
  try {
    return open(path);
  } catch (error) {
    if (!report) throw error;
    report.fail(path, error);
    return null;
  }
}

/**
 * Says what was passed over, once the entries have been read. Where there was nothing to examine, the command fails,
 * and this gives `false`.
 */
export function accountFor(
  cache: Cache,
  options: AccountingOptions,
  report?: Report<never>,
  passed: PassedOver[] = cache.passedOver(),
): boolean {
  if (!cache.isBarren()) {
    notePassedOver(passed, options);
    return true;
  }
  const seen = [...cache.passedOver(), ...cache.unrecognized()];
  if (options.passedOver) notePassedOver(seen, options);
  const [path, error] = [cache.paths.join(", "), nothingToExamine("cache, archive or asset", seen)];
  if (report) report.fail(path, error);
  else reportFailure(error, path);
  return false;
}
