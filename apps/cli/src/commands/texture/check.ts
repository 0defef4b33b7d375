import { countOf } from "@gridlens/core";
import { type TextureCheckOptions, textureCheck } from "@gridlens/operations/texture/check";
import { IMAGE_USES } from "@gridlens/upload";
import type { Command } from "commander";
import { type AccountingOptions, passedOverOption } from "../../accounting.ts";
import { choiceOption, expandGlobs, forceOption, formatOption, parseChoice } from "../../options.ts";
import { note } from "../../output/messages.ts";
import { runOperation } from "../../run-operation.ts";
import { checkView } from "./check-view.ts";
import { maxSizeOption } from "./max-size.ts";

async function run(patterns: string[], options: TextureCheckOptions & AccountingOptions): Promise<void> {
  const view = checkView(options.loss ?? false);
  const { details } = await runOperation(textureCheck, [await expandGlobs(patterns)], options, { view, quiet: true });
  if (!details || details.failing + details.unread === 0) return;
  const { images, failing, unread } = details;
  const ofThem = unread > 0 ? `; ${unread} could not be ${options.fix ? "read or fixed" : "read"}` : "";
  const advice = options.fix || failing === 0 ? "" : " --fix --out DIR fixes most findings.";
  note(`${failing + unread} of ${countOf(images, "image")} did not pass${ofThem}.${advice}`);
}

export const examples: string[] = [
  "texture check dress.tga",
  "texture check wall.png --loss",
  "texture check artwork --strict",
  "texture check artwork --fix --out ready",
];

export function define(command: Command): void {
  command
    .argument("<image...>", "PNG, JPEG, TGA, BMP or J2C files, or folders of them")
    .addOption(maxSizeOption())
    .addOption(
      choiceOption("--as <use>", "what the images are for (default: by name or content)", IMAGE_USES).argParser(
        (text) => parseChoice(text.replace(/^colour$/i, "color"), IMAGE_USES),
      ),
    )
    .option("--loss", "compress it as the viewer does, and estimate what is lost")
    .option("--strict", "exit with status 1 on warnings too")
    .option("--fix", "write a PNG of each image, with what the findings name fixed")
    .option("--out <dir>", "the folder for --fix")
    .option("--keep-alpha", "with --fix, leave alpha and the colour under it alone")
    .addOption(forceOption())
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(run);
}
