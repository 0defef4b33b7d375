import { describeShape, mergeShapes } from "@gridlens/shape";
import { type Command, InvalidArgumentError } from "commander";
import { formatOption } from "../../options.ts";
import { warn } from "../../output/messages.ts";
import type { Format } from "../../output/report.ts";
import {
  archetypeOption,
  avatarOf,
  characterOption,
  type InputOptions,
  openPair,
  otherArchetypeOption,
  splitGroups,
} from "./input.ts";
import { addSaveOptions, requireDestination, type SaveOptions, saveEdit } from "./save.ts";

interface Options extends InputOptions, SaveOptions {
  take: string[];
  blend?: number;
  otherArchetype?: string;
  format: Format;
}

function blendArgument(text: string): number {
  const blend = Number(text.replace(",", ".").replace(/%$/, "e-2"));
  if (text.trim() === "" || !(blend >= 0 && blend <= 1))
    throw new InvalidArgumentError("Give a number from 0 to 1, such as 0.5.");
  return blend;
}

export const examples: string[] = [
  "shape merge my-shape.xml new-head.xml --take head --out merged.xml",
  "shape merge mother.xml father.xml --take nose mouth --blend 0.5 --out child.xml",
];

export function define(command: Command): void {
  command
    .argument("<base>", "the shape to start from")
    .argument("<other>", "the shape to take sliders from")
    .requiredOption(
      "--take <group...>",
      "head (all six tabs), body (the other three, and the sex), a tab such as nose, or a wearable such as hair",
    )
    .option("--blend <share>", "go only part of the way, from 0 to 1", blendArgument);
  addSaveOptions(command)
    .addOption(archetypeOption())
    .addOption(otherArchetypeOption())
    .addOption(characterOption())
    .addOption(formatOption())
    .action(async (basePath: string, otherPath: string, options: Options) => {
      requireDestination(options);
      const avatar = await avatarOf(options);
      const take = splitGroups(options.take, avatar);
      const [base, other] = openPair([basePath, otherPath], options, avatar);
      const merged = mergeShapes(base.shape, other.shape, { take, blend: options.blend }, avatar);
      await saveEdit(base, merged, options, avatar);
      const [sex, otherSex] = [merged, other.shape].map((shape) => describeShape(shape, avatar).sex);
      const saysSex = other.shape.params.some(({ id }) => avatar.params.get(id)?.name === "male");
      if (saysSex && sex !== otherSex) warn(`the sliders of a ${otherSex} shape look different on this ${sex} one`);
    });
}
