import { describeError, type ErrorRecord, GridlensError, type PassedOver, type PassReason } from "@gridlens/core";
import type { Entry } from "./store.ts";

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

/** An entry that was not examined. Where it is no file of its own, it is named after the file that holds it. */
export function passOver({ path, record }: Entry, reason: PassReason): PassedOver {
  return { path: record.path ?? `${path}: ${record.member ?? record.uuid ?? `slot ${record.slot}`}`, reason };
}
