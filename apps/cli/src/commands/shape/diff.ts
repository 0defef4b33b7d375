import type { Command } from "commander";
import { formatOption } from "../../options.ts";
import type { Format } from "../../output/report.ts";
import { reportDifferences } from "./differences.ts";
import {
  archetypeOption,
  avatarOf,
  characterOption,
  type InputOptions,
  openPair,
  otherArchetypeOption,
} from "./input.ts";

interface Options extends InputOptions {
  otherArchetype?: string;
  format: Format;
}

export const examples: string[] = ["shape diff old.xml new.xml"];

export function define(command: Command): void {
  command
    .argument("<a>", "a shape in any form")
    .argument("<b>", "another, in the same form or not")
    .addOption(archetypeOption())
    .addOption(otherArchetypeOption())
    .addOption(characterOption())
    .addOption(formatOption())
    .action(async (pathA: string, pathB: string, options: Options) => {
      const avatar = await avatarOf(options);
      const [a, b] = openPair([pathA, pathB], options, avatar);
      await reportDifferences([a.shape, b.shape], ["A", "B"], options.format, avatar);
    });
}
