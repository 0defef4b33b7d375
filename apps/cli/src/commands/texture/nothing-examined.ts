import type { Cache } from "@gridlens/cache";
import type { PassedOver, PassReason } from "@gridlens/core";
import { isInside } from "@gridlens/files";
import type { EntryFilter } from "@gridlens/stores/query";
import { nothingToExamine } from "../../accounting.ts";
import { note } from "../../output/messages.ts";
import type { Report } from "../../output/report.ts";

/** What even an empty store has beside it. */
const BESIDE_A_STORE: PassReason[] = ["viewer-file", "web-cache", "archive-part"];

/** Fails each of `paths` for holding no `wanted`, with what was seen there in its place. */
export function failUnexamined(
  report: Report<never>,
  paths: readonly string[],
  wanted: string,
  seen: PassedOver[],
): void {
  for (const path of paths) {
    const here = paths.length === 1 ? seen : seen.filter((file) => isInside(file.path, path));
    report.fail(path, nothingToExamine(wanted, here));
  }
}

/**
 * Ends a command that met neither a `wanted` nor a failure in a cache. A filter that nothing passes is a result, and so
 * is a real store that is empty. Anything else fails.
 */
export function endUnexamined(
  report: Report<never>,
  cache: Cache,
  { wanted, filter, seen }: { wanted: string; filter: EntryFilter; seen: PassedOver[] },
): void {
  const filtered = Object.values(filter).some((value) => value !== undefined);
  const isEmpty = seen.every(({ reason }) => BESIDE_A_STORE.includes(reason));
  if (filtered && cache.stores.length > 0) note(`No ${wanted} passes the filters.`);
  else if (isEmpty && cache.stores.some(({ kind }) => kind !== "folder"))
    note(`There is no ${wanted} in it: it is empty.`);
  else failUnexamined(report, cache.paths, wanted, seen);
}
