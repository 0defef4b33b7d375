// The `gridlens upload` commands.

import type { Controls } from "@gridlens/operations";
import type { UploadCheckOptions } from "@gridlens/operations/upload/check";
import type { UploadRecord } from "@gridlens/operations/upload/record";
import type { UploadTotals } from "@gridlens/operations/upload/totals";
import { type Run, runOf } from "./run.ts";

/**
 * Says of each image, sound, animation, material and model whether the viewer accepts it, and what it costs.
 *
 * @example
 * await upload.check("release", { fix: true, out: "ready" });
 */
export function check(
  paths: string | string[],
  options?: UploadCheckOptions & Controls<UploadRecord>,
): Run<UploadRecord, UploadTotals> {
  return runOf(async () => (await import("@gridlens/operations/upload/check")).uploadCheck, [paths], options);
}
