import type { Entry } from "@gridlens/cache";
import { describeError, type ErrorRecord, GridlensError, isContentFault } from "@gridlens/core";

/** The record of a failure at a path, or at the path that the error itself names. */
export function failureAt(path: string, error: unknown): ErrorRecord {
  return { path: (error instanceof GridlensError && error.path) || path, error: describeError(error) };
}

/** The record of an entry that failed. Where the entry is no file of its own, the message names it. */
export function failureOf({ path, record }: Entry, cause: unknown): ErrorRecord {
  const failure = failureAt(path, cause);
  if (record.path === undefined)
    failure.error.message = `${record.uuid ?? `slot ${record.slot}`}: ${failure.error.message}`;
  return failure;
}

/** A content fault, and not a bug that a worker has reported as one. */
export function isBadContent(error: unknown): boolean {
  return isContentFault(error) && error.code !== "internal";
}
