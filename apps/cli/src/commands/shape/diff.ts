import { writeCardOfChanges } from "@gridlens/shape";
import type { Command } from "commander";
import { choiceOption, forceOption, formatOption } from "../../options.ts";
import { note, UsageError } from "../../output/messages.ts";
import type { Format } from "../../output/report.ts";
import { print } from "../../output/stdout.ts";
import { reportDifferences } from "./differences.ts";
import {
  archetypeOption,
  avatarOf,
  characterOption,
  type InputOptions,
  openPair,
  otherArchetypeOption,
} from "./input.ts";
import { type SaveOptions, saveText, shapeName } from "./save.ts";

interface Options extends InputOptions, SaveOptions {
  to?: "card";
  otherArchetype?: string;
  format: Format;
}

export const examples: string[] = ["shape diff old.xml new.xml", "shape diff old.xml new.xml --to card"];

export function define(command: Command): void {
  command
    .argument("<a>", "a shape in any form")
    .argument("<b>", "another, in the same form or not")
    .addOption(
      choiceOption("--to <form>", "a style card of the sliders to change in A to get B", ["card"]).conflicts("format"),
    )
    .option("-o, --out <file>", "with --to card, the file to write", shapeName)
    .addOption(forceOption())
    .addOption(archetypeOption())
    .addOption(otherArchetypeOption())
    .addOption(characterOption())
    .addOption(formatOption())
    .action(async (pathA: string, pathB: string, options: Options) => {
      if (options.out !== undefined && !options.to) throw new UsageError("--out goes with --to card");
      const avatar = await avatarOf(options);
      const [a, b] = openPair([pathA, pathB], options, avatar);
      if (!options.to) return reportDifferences([a.shape, b.shape], ["A", "B"], options.format, avatar);
      const card = writeCardOfChanges(a.shape, b.shape, avatar);
      if (card === null) note("No slider needs changing.");
      else if (options.out === undefined) print(card);
      else saveText(options.out, card, options);
    });
}
