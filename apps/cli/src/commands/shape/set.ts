import { existsSync } from "node:fs";
import { GridlensError } from "@gridlens/core";
import {
  type Avatar,
  computeHeight,
  describeShape,
  diffShapes,
  formatHeight,
  type Height,
  listOverriddenEdits,
  parseEdit,
  parseHeight,
  pickShape,
  type Shape,
  type SliderEdit,
  setHeight,
  setSliders,
} from "@gridlens/shape";
import { type Character, describeFit, fitShape, type Goals } from "@gridlens/shape/figure";
import { type Command, InvalidArgumentError } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { choiceOption, formatOption } from "../../options.ts";
import { note, UsageError, warn } from "../../output/messages.ts";
import { bodyOrSkeleton } from "./body.ts";
import { type Editing, type EditOptions, editShapes } from "./edit.ts";
import { archetypeOption, asUsage, avatarOf, characterOption, type InputOptions, nameOption } from "./input.ts";
import { addSaveOptions, requireDestination } from "./save.ts";

interface Options extends InputOptions, EditOptions, Omit<Goals, "headsTall"> {
  raw?: boolean;
  heads?: number;
  keepProportions?: boolean;
  barefoot?: boolean;
  measure: keyof Height;
}

const MEASURES: Record<keyof Height, string> = { firestorm: "Firestorm", body: "the official viewer" };

function heightArgument(text: string): number {
  const metres = parseHeight(text);
  if (metres === null) throw new InvalidArgumentError("Give it as 1.85m, 185cm or 6ft1.");
  return metres;
}

function headsArgument(text: string): number {
  const heads = Number(text.replace(",", "."));
  if (!(heads >= 2 && heads <= 20)) throw new InvalidArgumentError("Give a number of heads, such as 7.5.");
  return heads;
}

function shareArgument(text: string): number {
  const number = Number(text.replace(",", ".").replace(/%$/, ""));
  const share = number >= 1 ? number / 100 : number;
  if (!(share > 0 && share < 1)) throw new InvalidArgumentError("Give it as 53% or 0.53.");
  return share;
}

/** The measures that were asked for, other than the height. */
function goalsOf({ heads, armSpan, legShare, shoulderWidth }: Options): Goals | null {
  const goals = { headsTall: heads, armSpan, legShare, shoulderWidth };
  return Object.values(goals).some((goal) => goal !== undefined) ? goals : null;
}

/** A word without "=" that looks like no file is the first half of a name that lost its quotes. */
function isPath(text: string): boolean {
  return existsSync(text) || (!text.includes("=") && /[\\/*?]|\.[a-z]+$/i.test(text));
}

function parseEdits(texts: string[], options: Options): SliderEdit[] {
  const { raw, height, name, keepProportions, barefoot } = options;
  if (height === undefined && (barefoot || (keepProportions && !goalsOf(options))))
    throw new UsageError(`${barefoot ? "--barefoot" : "--keep-proportions"} goes with --height`);
  if (texts.length === 0 && height === undefined && name === undefined && !goalsOf(options))
    throw new UsageError("say what to change, such as height=70 or --height 1.85m");
  const edits = asUsage(() => texts.map((text) => parseEdit(text, { raw })));
  if (height !== undefined && edits.some(({ param }) => /^(?:height|33)$/i.test(String(param))))
    throw new UsageError("--height moves the Height slider, so give only one of the two");
  return edits;
}

function warnOfOtherSex(before: Shape, after: Shape, avatar: Avatar, path?: string): void {
  const { sex } = describeShape(after, avatar);
  for (const { id, label } of diffShapes(before, after, avatar)) {
    const only = avatar.params.get(id)?.sex;
    if (only && sex && only !== sex) warn(`"${label}" has no effect while the shape is ${sex}`, path);
  }
}

function noteMeasure(shape: Shape, measure: keyof Height, avatar: Avatar): void {
  const height = computeHeight(shape, avatar);
  const other = measure === "body" ? "firestorm" : "body";
  note(`Measured as ${MEASURES[measure]} shows it, the nearest height is ${formatHeight(height[measure])}.`);
  note(`In ${MEASURES[other]} that is ${formatHeight(height[other])}; --measure ${other} goes by that instead.`);
}

function noteShoes(shape: Shape, { barefoot, measure }: Options, avatar: Avatar, path?: string): void {
  const { height } = describeShape(shape, avatar);
  if (!height?.shoes) return;
  const bare = `${height.shoes.toFixed(3)} m of the height is shoes, and barefoot it is ${formatHeight(height[measure] - height.shoes)}`;
  if (barefoot) note(`${path === undefined ? "" : `${path}: `}${bare}.`);
  else warn(`${bare}; --barefoot leaves the shoes out`, path);
}

function reachHeight(shape: Shape, metres: number, avatar: Avatar, measure: keyof Height): Shape {
  try {
    return setHeight(shape, metres, measure, avatar);
  } catch (error) {
    if (!(error instanceof GridlensError && error.message.startsWith("the Height slider reaches"))) throw error;
    throw new GridlensError(error.code, `${error.message}, or add --keep-proportions`, { cause: error });
  }
}

function editOf(edits: SliderEdit[], options: Options, avatar: Avatar): Editing["edit"] {
  const { height, measure, barefoot, keepProportions } = options;
  const goals = goalsOf(options) ?? (keepProportions ? {} : null);
  const model: Character | Avatar = goals ? bodyOrSkeleton(options, avatar) : avatar;
  return (before) => {
    const shape = setSliders(before, edits, avatar);
    const shoes = (barefoot && describeShape(shape, avatar).height?.shoes) || 0;
    const now = computeHeight(shape, avatar);
    const inFirestorm = height === undefined ? undefined : height + shoes + now.firestorm - now[measure];
    const held = diffShapes(before, shape, avatar).map(({ id }) => id);
    const fit = goals && fitShape(shape, { ...goals, height: inFirestorm }, model, held);
    const edited = fit?.shape ?? (height === undefined ? shape : reachHeight(shape, height + shoes, avatar, measure));
    const remark = (path: string | undefined): void => {
      for (const message of listOverriddenEdits(before, edits, avatar)) warn(message, path);
      warnOfOtherSex(before, edited, avatar, path);
      const { reached = [], missed = [] } = fit ? describeFit(fit) : {};
      for (const line of reached) note(`${path === undefined ? "Now" : `${path}:`} ${line}.`);
      for (const line of missed) warn(line, path);
      if (height === undefined) return;
      if (path === undefined && (!fit || measure === "body")) noteMeasure(edited, measure, avatar);
      noteShoes(edited, options, avatar, path);
    };
    return { edited, remark };
  };
}

export const examples: string[] = [
  'shape set my-shape.xml height=70 "Body Fat=+5" --out taller.xml',
  "shape set my-shape.xml --height 6ft1 --in-place",
  "shape set my-shape.xml --height 1.75m --keep-proportions --out shorter.xml",
  "shape set my-shapes --heads 7.5 --out new-shapes",
];

export function define(command: Command): void {
  command
    .argument("<file>", "a shape in any form, or a folder of them; more may follow")
    .argument("[name=value...]", "a slider by name, label or id, and a position from 0 to 100 or a step such as +5")
    .option("--raw", "take the numbers as values, as files hold them, and not as positions")
    .option("--height <stature>", "move the Height slider to reach a stature: 1.85m, 185cm or 6ft1", heightArgument)
    .option("--keep-proportions", "reach --height with the leg, torso, neck, arm and head sliders together")
    .option("--barefoot", "leave the shoes out of --height")
    .option("--heads <count>", "make it this many heads tall, such as 7.5", headsArgument)
    .option("--arm-span <length>", "from fingertip to fingertip, such as 1.75m", heightArgument)
    .option("--leg-share <share>", "the height of the hips, such as 53%", shareArgument)
    .option("--shoulder-width <length>", "between the shoulder joints, such as 36cm", heightArgument)
    .addOption(nameOption())
    .addOption(
      choiceOption(
        "--measure <measure>",
        "how --height is measured; body is as the official viewer does",
        Object.keys(MEASURES),
      ).default("firestorm"),
    );
  addSaveOptions(command)
    .addOption(passedOverOption())
    .addOption(archetypeOption())
    .addOption(characterOption())
    .addOption(formatOption())
    .action(async (path: string, texts: string[], options: Options) => {
      const edits = parseEdits(
        texts.filter((text) => !isPath(text)),
        options,
      );
      requireDestination(options);
      const avatar = await avatarOf(options);
      await editShapes([path, ...texts.filter(isPath)], options, avatar, {
        pick: (file) => pickShape(file, options.archetype),
        edit: editOf(edits, options, avatar),
      });
    });
}
