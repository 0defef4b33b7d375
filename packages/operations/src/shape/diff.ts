import { countOf } from "@gridlens/core";
import {
  type CardLanguage,
  diffShapes,
  pickShape,
  type Shape,
  type SliderDifference,
  writeCardOfChanges,
} from "@gridlens/shape";
import { atPath } from "../framework/files.ts";
import type { Operation } from "../framework/operation.ts";
import { choice, path, UsageError } from "../framework/schemas.ts";
import { avatarOf } from "./avatar.ts";
import { checkOutputName } from "./file-names.ts";
import { remarksOnHeights } from "./heights.ts";
import { countFile, openShapeFile } from "./input.ts";
import {
  archetype,
  INPUT_OPTIONS,
  language,
  OUTPUT_OPTIONS,
  type ShapeInputOptions,
  type ShapeOutputOptions,
} from "./options.ts";
import { type ShapeText, saveText } from "./output.ts";
import { note, tell } from "./remarks.ts";

export interface ShapeDiffOptions extends ShapeInputOptions, ShapeOutputOptions {
  /** Makes a style card of the sliders to change in the first shape to get the second, in the place of records. */
  to?: "card";
  /** The language of that card. */
  language?: CardLanguage;
  /** The archetype of the second file, where it is not the same. */
  otherArchetype?: string | number;
}

/** Lists the sliders that differ between two shapes. */
export const shapeDiff: Operation<[a: string, b: string], ShapeDiffOptions, SliderDifference, ShapeText> = {
  name: "shape diff",
  args: [path, path],
  options: { ...INPUT_OPTIONS, ...OUTPUT_OPTIONS, to: choice(["card"]), language, otherArchetype: archetype },
  async run(paths, options, job) {
    const { to, out } = options;
    checkOutputName(out);
    const misplaced = out === undefined ? options.language && "language" : "out";
    if (misplaced && !to) throw new UsageError(`\`${misplaced}\` goes with \`to\` card`);
    const avatar = await avatarOf(options, job.host);
    const sides = [];
    for (const [side, path] of paths.entries())
      sides.push({ path, file: await openShapeFile({ path }, avatar, job, side === 1) });
    // `archetype` applies to whichever of the files holds several.
    const anySeveral = sides.some(({ file }) => file.shapes.length > 1);
    const shapes = sides.map(({ path, file }, side) => {
      const shared = anySeveral && file.shapes.length === 1 ? undefined : options.archetype;
      countFile(file, job);
      return atPath(path, () => pickShape(file, side === 1 ? (options.otherArchetype ?? shared) : shared));
    }) as [Shape, Shape];

    const differences = diffShapes(...shapes, avatar);
    const card = to ? writeCardOfChanges(...shapes, avatar, options.language) : null;
    if (!to) {
      for (const difference of differences) await job.emit(difference);
      tell(job, remarksOnHeights(shapes, avatar));
    } else if (card === null) tell(job, [note("empty-card", "No slider needs changing.")]);
    else if (out !== undefined) await saveText(out, card, options, job);
    return {
      question: "differences",
      did: "Compared the sliders",
      found: differences.length > 0 ? countOf(differences.length, "differs", "differ") : null,
      details: { text: out === undefined ? card : null },
    };
  },
};
