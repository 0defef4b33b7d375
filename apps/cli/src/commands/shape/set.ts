import { existsSync } from "node:fs";
import { type ShapeSetOptions, shapeSet } from "@gridlens/operations/shape/set";
import { parseHeads, parseShare, VIEWERS } from "@gridlens/operations/shape/sizing";
import { parseHeight } from "@gridlens/shape";
import type { Command } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { choiceOption, formatOption } from "../../options.ts";
import { runOperation } from "../../run-operation.ts";
import { presentEdits } from "./differences.ts";
import {
  addSaveOptions,
  archetypeOption,
  characterOption,
  expandInputs,
  nameOption,
  numberArgument,
  type Printing,
} from "./flags.ts";

const heightArgument = numberArgument(parseHeight, "Give it as 1.85m, 185cm or 6ft1.");
const headsArgument = numberArgument(parseHeads, "Give a number of heads, such as 7.5.");
const shareArgument = numberArgument(parseShare, "Give it as 53% or 0.53.");

/** A word without "=" that looks like no file is the first half of a name that lost its quotes. */
function isPath(text: string): boolean {
  return existsSync(text) || (!text.includes("=") && /[\\/*?]|\.[a-z]+$/i.test(text));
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
        Object.keys(VIEWERS),
      ).default("firestorm"),
    );
  addSaveOptions(command)
    .addOption(passedOverOption())
    .addOption(archetypeOption())
    .addOption(characterOption())
    .addOption(formatOption())
    .action(async (path: string, texts: string[], given: Printing<ShapeSetOptions>) => {
      const [paths, flags] = await expandInputs([path, ...texts.filter(isPath)], given);
      const edits = texts.filter((text) => !isPath(text));
      await runOperation(shapeSet, [paths, edits], flags, await presentEdits(paths, flags));
    });
}
