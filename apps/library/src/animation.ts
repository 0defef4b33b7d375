// The `gridlens animation` commands.
import type { Controls } from "@gridlens/operations";
import type { AnimationConvertOptions, ConvertRecord } from "@gridlens/operations/animation/convert";
import { type Run, runOf } from "./run.ts";

/**
 * Writes BVH files as `.anim` into the folder `out`, so that they can be uploaded in bulk.
 *
 * @example
 * await animation.convert("bow.bvh", { out: "ready", priority: 4 });
 */
export function convert(
  paths: string | string[],
  options?: AnimationConvertOptions & Controls<ConvertRecord>,
): Run<ConvertRecord, { written: number; skipped: number }> {
  return runOf(async () => (await import("@gridlens/operations/animation/convert")).animationConvert, [paths], options);
}
