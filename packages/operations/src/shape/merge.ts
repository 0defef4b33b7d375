import { pickShape, type ShapeFile } from "@gridlens/shape";
import { atPath } from "../framework/files.ts";
import type { Operation } from "../framework/operation.ts";
import { listOf, numberIn, path, paths, text, UsageError } from "../framework/schemas.ts";
import { avatarOf } from "./avatar.ts";
import { editFiles, requireDestination, type ShapeEditOptions, type SliderChange } from "./edit-files.ts";
import { openShapeFile } from "./input.ts";
import { takeSliders } from "./merging.ts";
import { archetype, INPUT_OPTIONS, SAVE_OPTIONS, splitGroups } from "./options.ts";

export interface ShapeMergeOptions extends ShapeEditOptions {
  /** The groups of sliders to take, such as `head`. Of a card or a table, all unless given. */
  take?: string[];
  /** Goes only this part of the way, from 0 to 1. */
  blend?: number;
  /** The archetype of the other file, where it is not the same. */
  otherArchetype?: string | number;
}

function hasSeveral({ shapes }: ShapeFile): boolean {
  return shapes.length > 1;
}

/** Gives shapes some of the sliders of another. */
export const shapeMerge: Operation<[bases: string[], other: string], ShapeMergeOptions, SliderChange> = {
  name: "shape merge",
  args: [paths, path],
  options: {
    ...INPUT_OPTIONS,
    ...SAVE_OPTIONS,
    name: text,
    take: listOf(text),
    blend: numberIn(0, 1),
    otherArchetype: archetype,
  },
  async run([bases, otherPath], options, job) {
    requireDestination(options);
    const avatar = await avatarOf(options, job.host);
    const take = splitGroups(options.take ?? ["all"], avatar);
    const otherFile = await openShapeFile({ path: otherPath }, avatar, job, true);
    if (!options.take && otherFile.typed === undefined)
      throw new UsageError("say which sliders to take, such as `take` head, or `take` all");
    // `archetype` applies to whichever file holds several.
    const which = options.otherArchetype ?? (hasSeveral(otherFile) ? options.archetype : undefined);
    const other = atPath(otherPath, () => pickShape(otherFile, which));
    return editFiles(bases, options, avatar, job, {
      pick: (file) => pickShape(file, hasSeveral(otherFile) && !hasSeveral(file) ? undefined : options.archetype),
      edit: (base) => takeSliders(base, other, { take, blend: options.blend }, avatar),
    });
  },
};
