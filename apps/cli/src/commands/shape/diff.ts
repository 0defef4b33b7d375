import { type ShapeDiffOptions, shapeDiff } from "@gridlens/operations/shape/diff";
import type { Command } from "commander";
import { choiceOption, forceOption, formatOption } from "../../options.ts";
import { note } from "../../output/messages.ts";
import { print } from "../../output/stdout.ts";
import { runOperation } from "../../run-operation.ts";
import { differenceView, NO_DIFFERENCE, notesAfterTable } from "./differences.ts";
import {
  archetypeOption,
  characterOption,
  languageOption,
  otherArchetypeOption,
  type Printing,
  sliderTable,
} from "./flags.ts";

export const examples: string[] = ["shape diff old.xml new.xml", "shape diff old.xml new.xml --to card"];

export function define(command: Command): void {
  command
    .argument("<a>", "a shape in any form")
    .argument("<b>", "another, in the same form or not")
    .addOption(
      choiceOption("--to <form>", "a style card of the sliders to change in A to get B", ["card"]).conflicts("format"),
    )
    .option("-o, --out <file>", "with --to card, the file to write")
    .addOption(languageOption())
    .addOption(forceOption())
    .addOption(archetypeOption())
    .addOption(otherArchetypeOption())
    .addOption(characterOption())
    .addOption(formatOption())
    .action(async (a: string, b: string, flags: Printing<ShapeDiffOptions>) => {
      const view = flags.to ? undefined : differenceView(["A", "B"], await sliderTable(flags));
      const timeOfNote = notesAfterTable(flags.format);
      const { details, verdict } = await runOperation(shapeDiff, [a, b], flags, { view, quiet: true, timeOfNote });
      print(details?.text ?? "");
      if (view && verdict === "clear" && flags.format === "table") note(NO_DIFFERENCE);
    });
}
