// The command `gridlens inspect`.

import type { Controls } from "@gridlens/operations";
import type { InspectOptions, InspectRecord } from "@gridlens/operations/inspect";
import { type Run, runOf } from "./run.ts";

/**
 * Says what each file is, and what its header holds. Folders, caches and archives are opened.
 *
 * @example
 * for await (const record of inspect("texture.j2c", { verify: true })) console.log(record);
 */
export function inspect(
  paths: string | string[],
  options?: InspectOptions & Controls<InspectRecord>,
): Run<InspectRecord, { inspected: number }> {
  return runOf(async () => (await import("@gridlens/operations/inspect")).inspect, [paths], options);
}
