import { type ShapeMergeOptions, shapeMerge } from "@gridlens/operations/shape/merge";
import type { Command } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { formatOption } from "../../options.ts";
import { UsageError } from "../../output/messages.ts";
import { runOperation } from "../../run-operation.ts";
import { presentEdits } from "./differences.ts";
import {
  addSaveOptions,
  archetypeOption,
  characterOption,
  expandInputs,
  nameOption,
  numberArgument,
  otherArchetypeOption,
  type Printing,
} from "./flags.ts";

const blendArgument = numberArgument((text) => {
  const blend = Number(text.replace(",", ".").replace(/%$/, "e-2"));
  return text.trim() !== "" && blend >= 0 && blend <= 1 ? blend : null;
}, "Give a number from 0 to 1, such as 0.5.");

export const examples: string[] = [
  "shape merge my-shape.xml new-head.xml --take head --out merged.xml",
  "shape merge mother.xml father.xml --take nose mouth --blend 0.5 --out child.xml",
  "shape merge my-shape.xml style-card.txt --out styled.xml",
  "shape merge my-shapes new-head.xml --take head --out with-new-head",
];

export function define(command: Command): void {
  command
    .usage("[options] <base...> <other>")
    .argument("<shape...>", "the shapes to start from, or folders of them, and last the shape to take sliders from")
    .option(
      "--take <group...>",
      "head (all six tabs), body (the other three, and the sex), a tab such as nose, a wearable such as hair, or all; of a card or a table, all unless given",
    )
    .option("--blend <share>", "go only part of the way, from 0 to 1", blendArgument);
  addSaveOptions(command)
    .addOption(nameOption())
    .addOption(passedOverOption())
    .addOption(archetypeOption())
    .addOption(otherArchetypeOption())
    .addOption(characterOption())
    .addOption(formatOption())
    .action(async (shapes: string[], given: Printing<ShapeMergeOptions>) => {
      if (shapes.length < 2) throw new UsageError("give the shape to start from, and the shape to take sliders from");
      const [bases, flags] = await expandInputs(shapes.slice(0, -1), given);
      await runOperation(shapeMerge, [bases, shapes.at(-1) ?? ""], flags, await presentEdits(bases, flags));
    });
}
