import { atPath } from "@gridlens/files";
import {
  type Avatar,
  computeHeight,
  describeShape,
  diffShapes,
  formatHeight,
  type Height,
  parseEdit,
  parseHeight,
  type Shape,
  type SliderEdit,
  setHeight,
  setSliders,
} from "@gridlens/shape";
import { type Command, InvalidArgumentError } from "commander";
import { choiceOption, formatOption } from "../../options.ts";
import { note, UsageError, warn } from "../../output/messages.ts";
import type { Format } from "../../output/report.ts";
import { archetypeOption, asUsage, avatarOf, characterOption, type InputOptions, openShape } from "./input.ts";
import { addSaveOptions, requireDestination, type SaveOptions, saveEdit } from "./save.ts";

interface Options extends InputOptions, SaveOptions {
  raw?: boolean;
  height?: number;
  measure: keyof Height;
  format: Format;
}

const MEASURES: Record<keyof Height, string> = { firestorm: "Firestorm", body: "the official viewer" };

function heightArgument(text: string): number {
  const metres = parseHeight(text);
  if (metres === null) throw new InvalidArgumentError("Give it as 1.85m, 185cm or 6ft1.");
  return metres;
}

function parseEdits(texts: string[], { raw, height }: Options): SliderEdit[] {
  if (texts.length === 0 && height === undefined)
    throw new UsageError("say what to change, such as height=70 or --height 1.85m");
  const edits = asUsage(() => texts.map((text) => parseEdit(text, { raw })));
  if (height !== undefined && edits.some(({ param }) => /^(?:height|33)$/i.test(String(param))))
    throw new UsageError("--height moves the Height slider, so give only one of the two");
  return edits;
}

function warnOfOtherSex(before: Shape, after: Shape, avatar: Avatar): void {
  const { sex } = describeShape(after, avatar);
  for (const { id, label } of diffShapes(before, after, avatar)) {
    const only = avatar.params.get(id)?.sex;
    if (only && sex && only !== sex) warn(`"${label}" has no effect while the shape is ${sex}`);
  }
}

function noteMeasure(shape: Shape, measure: keyof Height, avatar: Avatar): void {
  const height = computeHeight(shape, avatar);
  const other = measure === "body" ? "firestorm" : "body";
  note(`Measured as ${MEASURES[measure]} shows it, the nearest height is ${formatHeight(height[measure])}.`);
  note(`In ${MEASURES[other]} that is ${formatHeight(height[other])}; --measure ${other} goes by that instead.`);
}

export const examples: string[] = [
  'shape set my-shape.xml height=70 "Body Fat=+5" --out taller.xml',
  "shape set my-shape.xml --height 6ft1 --in-place",
];

export function define(command: Command): void {
  command
    .argument("<file>", "a shape in any form")
    .argument("[name=value...]", "a slider by name, label or id, and a position from 0 to 100 or a step such as +5")
    .option("--raw", "take the numbers as values, as files hold them, and not as positions")
    .option("--height <stature>", "move the Height slider to reach a stature: 1.85m, 185cm or 6ft1", heightArgument)
    .addOption(
      choiceOption(
        "--measure <measure>",
        "how --height is measured; body is as the official viewer does",
        Object.keys(MEASURES),
      ).default("firestorm"),
    );
  addSaveOptions(command)
    .addOption(archetypeOption())
    .addOption(characterOption())
    .addOption(formatOption())
    .action(async (path: string, texts: string[], options: Options) => {
      const edits = parseEdits(texts, options);
      requireDestination(options);
      const { height, measure } = options;
      const avatar = await avatarOf(options);
      const input = openShape(path, options.archetype, avatar);
      const edited = atPath(path, () => {
        const shape = setSliders(input.shape, edits, avatar);
        return height === undefined ? shape : setHeight(shape, height, measure, avatar);
      });
      await saveEdit(input, edited, options, avatar);
      warnOfOtherSex(input.shape, edited, avatar);
      if (height !== undefined) noteMeasure(edited, measure, avatar);
    });
}
