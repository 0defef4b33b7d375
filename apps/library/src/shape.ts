// The `gridlens shape` commands. Without `out`, a job that makes a file gives its text in the outcome's `details`.

import type { Controls } from "@gridlens/operations";
import type { ShapeCheckOptions, ShapeCheckRecord, ShapeCheckTotals } from "@gridlens/operations/shape/check";
import type { ShapeConvertOptions } from "@gridlens/operations/shape/convert";
import type { ShapeDiffOptions } from "@gridlens/operations/shape/diff";
import type { SliderChange } from "@gridlens/operations/shape/edit-files";
import type { ShapeMergeOptions } from "@gridlens/operations/shape/merge";
import type { ShapeNewOptions } from "@gridlens/operations/shape/new";
import type { ShapeText } from "@gridlens/operations/shape/output";
import type { ShapeSetOptions } from "@gridlens/operations/shape/set";
import type { ShapeRecord, ShapeShowOptions } from "@gridlens/operations/shape/show";
import type { SliderDifference } from "@gridlens/shape";
import { type Run, runOf } from "./run.ts";

/** Describes each shape: its sliders, sex, height and proportions. */
export function show(
  paths: string | string[],
  options?: ShapeShowOptions & Controls<ShapeRecord>,
): Run<ShapeRecord, { shapes: number }> {
  return runOf(async () => (await import("@gridlens/operations/shape/show")).shapeShow, [paths], options);
}

/** Makes a shape with every slider at its default. */
function newShape(options?: ShapeNewOptions & Controls<never>): Run<never, ShapeText> {
  return runOf(async () => (await import("@gridlens/operations/shape/new")).shapeNew, [], options);
}

export { newShape as new };

/**
 * Moves sliders, or gives shapes a height or other proportions.
 *
 * @example
 * await shape.set("me.xml", ["Body Fat=20"], { height: "1.80m", out: "taller.xml" });
 */
export function set(
  paths: string | string[],
  edits?: string[],
  options?: ShapeSetOptions & Controls<SliderChange>,
): Run<SliderChange, null> {
  return runOf(async () => (await import("@gridlens/operations/shape/set")).shapeSet, [paths, edits], options);
}

/** Lists the sliders that differ between two shapes. */
export function diff(
  a: string,
  b: string,
  options?: ShapeDiffOptions & Controls<SliderDifference>,
): Run<SliderDifference, ShapeText> {
  return runOf(async () => (await import("@gridlens/operations/shape/diff")).shapeDiff, [a, b], options);
}

/** Gives shapes some of the sliders of another. */
export function merge(
  bases: string | string[],
  other: string,
  options?: ShapeMergeOptions & Controls<SliderChange>,
): Run<SliderChange, null> {
  return runOf(async () => (await import("@gridlens/operations/shape/merge")).shapeMerge, [bases, other], options);
}

/** Finds what would spoil the import of shape files, and can fix it. */
export function check(
  paths: string | string[],
  options?: ShapeCheckOptions & Controls<ShapeCheckRecord>,
): Run<ShapeCheckRecord, ShapeCheckTotals> {
  return runOf(async () => (await import("@gridlens/operations/shape/check")).shapeCheck, [paths], options);
}

/** Writes shapes in another form, or as 3D models. */
export function convert(
  paths: string | string[],
  options?: ShapeConvertOptions & Controls<never>,
): Run<never, ShapeText> {
  return runOf(async () => (await import("@gridlens/operations/shape/convert")).shapeConvert, [paths], options);
}
