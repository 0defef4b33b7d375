import {
  type Avatar,
  describeShape,
  diffShapes,
  listOverriddenEdits,
  parseEdit,
  parseHeight,
  pickShape,
  type Shape,
  type SliderEdit,
  setSliders,
} from "@gridlens/shape";
import * as v from "valibot";
import type { Operation } from "../framework/operation.ts";
import {
  choice,
  flag,
  listOf,
  numberIn,
  optional,
  paths,
  type Schema,
  text,
  UsageError,
} from "../framework/schemas.ts";
import { avatarOf, bodyOrSkeleton } from "./avatar.ts";
import { editFiles, requireDestination, type ShapeEditOptions, type SliderChange } from "./edit-files.ts";
import { asUsage, INPUT_OPTIONS, SAVE_OPTIONS } from "./options.ts";
import { isBatch } from "./output.ts";
import { type Remark, warning } from "./remarks.ts";
import { proportionsOf, resize, type Size } from "./sizing.ts";

export interface ShapeSetOptions extends ShapeEditOptions, Size {
  /** Takes the numbers of the edits as values, as files hold them, and not as positions. */
  raw?: boolean;
}

const A_LENGTH = "a length in metres, or a text such as 185cm or 6ft1";

const length: Schema<number> = v.pipe(
  v.unknown(),
  v.transform((value) => (typeof value === "string" ? (parseHeight(value) ?? value) : value)),
  v.number(A_LENGTH),
  v.gtValue(0, A_LENGTH),
  v.finite(A_LENGTH),
);

function parseEdits(texts: string[], options: ShapeSetOptions): SliderEdit[] {
  const { raw, height, name, keepProportions, barefoot } = options;
  if (height === undefined && (barefoot || (keepProportions && !proportionsOf(options))))
    throw new UsageError(`\`${barefoot ? "barefoot" : "keepProportions"}\` goes with \`height\``);
  if (texts.length === 0 && height === undefined && name === undefined && !proportionsOf(options))
    throw new UsageError("say what to change, such as height=70 or `height` 1.85m");
  const edits = asUsage(() => texts.map((typed) => parseEdit(typed, { raw })));
  if (height !== undefined && edits.some(({ param }) => /^(?:height|33)$/i.test(String(param))))
    throw new UsageError("`height` moves the Height slider, so give only one of the two");
  return edits;
}

function remarksOnSex(before: Shape, after: Shape, avatar: Avatar): Remark[] {
  const { sex } = describeShape(after, avatar);
  return diffShapes(before, after, avatar).flatMap(({ id, label }) => {
    const only = avatar.params.get(id)?.sex;
    return only && sex && only !== sex
      ? warning("other-sex", `"${label}" has no effect while the shape is ${sex}`)
      : [];
  });
}

/** Moves sliders, each given as "Body Fat=20" or "Body Fat=+5", or gives shapes a height or other proportions. */
export const shapeSet: Operation<[paths: string[], edits: string[] | undefined], ShapeSetOptions, SliderChange> = {
  name: "shape set",
  args: [paths, optional(listOf(text))],
  options: {
    ...INPUT_OPTIONS,
    ...SAVE_OPTIONS,
    name: text,
    raw: flag,
    height: length,
    measure: choice(["firestorm", "body"]),
    keepProportions: flag,
    barefoot: flag,
    heads: numberIn(2, 20),
    armSpan: length,
    legShare: numberIn(0, 1),
    shoulderWidth: length,
  },
  async run([inputs, texts = []], options, job) {
    const edits = parseEdits(texts, options);
    requireDestination(options);
    const avatar = await avatarOf(options, job.host);
    const needsBody = options.keepProportions || proportionsOf(options);
    const body = needsBody ? await bodyOrSkeleton(options, avatar, job.host) : avatar;
    // How the height is measured is the same for every file, and would be noise in a batch.
    const unsaid = isBatch(inputs, options, job.host) ? "measure" : null;
    return editFiles(inputs, options, avatar, job, {
      pick: (file) => pickShape(file, options.archetype),
      edit(before) {
        const moved = setSliders(before, edits, avatar);
        const hold = diffShapes(before, moved, avatar).map(({ id }) => id);
        const { shape, remarks } = resize(moved, options, avatar, body, hold);
        return {
          shape,
          remarks: [
            ...listOverriddenEdits(before, edits, avatar).map((message) => warning("set-twice", message)),
            ...remarksOnSex(before, shape, avatar),
            ...remarks.filter(({ code }) => code !== unsaid),
          ],
        };
      },
    });
  },
};
