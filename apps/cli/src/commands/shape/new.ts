import { TEXT_FORMS } from "@gridlens/operations/shape/file-names";
import { type ShapeNewOptions, shapeNew } from "@gridlens/operations/shape/new";
import type { Command } from "commander";
import { choiceOption, forceOption } from "../../options.ts";
import { print } from "../../output/stdout.ts";
import { runOperation } from "../../run-operation.ts";
import { characterOption, nameOption } from "./flags.ts";

export const examples: string[] = ["shape new --out start.xml", 'shape new --sex male --name "Sam" --out sam.xml'];

export function define(command: Command): void {
  command
    .addOption(choiceOption("--sex <sex>", "the sex of the shape", ["female", "male"]).default("female"))
    .addOption(nameOption())
    .addOption(choiceOption("--to <form>", "the form to write, where --out does not tell", TEXT_FORMS))
    .option("-o, --out <file>", "the file to write; without it, text is printed")
    .addOption(characterOption())
    .addOption(forceOption())
    .action(async (flags: ShapeNewOptions) => {
      const { details } = await runOperation(shapeNew, [], flags, { quiet: true });
      print(details?.text ?? "");
    });
}
