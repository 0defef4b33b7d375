import { newShapeFile, type Sex, writeShapeFile } from "@gridlens/shape";
import type { Command } from "commander";
import { choiceOption, forceOption } from "../../options.ts";
import { UsageError } from "../../output/messages.ts";
import { print } from "../../output/stdout.ts";
import { avatarOf, characterOption, type InputOptions, nameOption } from "./input.ts";
import { formOfName, type SaveOptions, SHAPE_FORMS, saveText, shapeName } from "./save.ts";

interface Options extends InputOptions, SaveOptions {
  sex: Sex;
  name?: string;
  to?: (typeof SHAPE_FORMS)[number];
}

export const examples: string[] = ["shape new --out start.xml", 'shape new --sex male --name "Sam" --out sam.xml'];

export function define(command: Command): void {
  command
    .addOption(choiceOption("--sex <sex>", "the sex of the shape", ["female", "male"]).default("female"))
    .addOption(nameOption())
    .addOption(choiceOption("--to <form>", "the form to write, where --out does not tell", SHAPE_FORMS))
    .option("-o, --out <file>", "the file to write; without it, text is printed", shapeName)
    .addOption(characterOption())
    .addOption(forceOption())
    .action(async (options: Options) => {
      const to = options.to ?? formOfName(options.out);
      if (to === "glb") throw new UsageError('save the shape first, then make the model with "shape convert --to glb"');
      const avatar = await avatarOf(options);
      const text = writeShapeFile(newShapeFile(options, avatar), { to }, avatar);
      if (options.out === undefined) print(text);
      else saveText(options.out, text, options);
    });
}
