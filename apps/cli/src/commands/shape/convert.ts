import { FORMS, type ShapeConvertOptions, shapeConvert } from "@gridlens/operations/shape/convert";
import { WEARABLE_TYPES } from "@gridlens/shape";
import type { Command } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { choiceOption, forceOption } from "../../options.ts";
import { print } from "../../output/stdout.ts";
import { runOperation } from "../../run-operation.ts";
import { archetypeOption, characterOption, expandInputs, languageOption, nameOption } from "./flags.ts";

export const examples: string[] = [
  "shape convert dump.xml --to sliders --only head --out head.xml",
  "shape convert dump.xml --to xml --scrub --out to-share.xml",
  "shape convert my-shape.xml --to csv --out my-shape.csv",
  "shape convert my-shape.xml --to glb --out me.glb",
  "shape convert my-shape.xml --rig --out to-rig-on.glb",
  "shape convert my-shape.xml --to card",
  "shape convert my-shapes --to card --out cards",
];

export function define(command: Command): void {
  command
    .argument("<file...>", "shapes in any form, or folders of them")
    .addOption(choiceOption("--to <form>", "the form to write; sliders is the XML that is safest to import", FORMS))
    .option("-o, --out <path>", "the file to write, or the folder for several; without it, text is printed")
    .option("--scrub", "drop the position in the region and the UUIDs of textures, meshes and owners")
    .addOption(choiceOption("--dialect <dialect>", "xml: write it afresh in this dialect", ["terse", "ssa", "full"]))
    .option("--only <group...>", "sliders and card: keep only these, such as head, body, nose, hair or eyes_wearable")
    .addOption(languageOption())
    .addOption(choiceOption("--wearable <type>", "wearable: which one to make of a whole avatar", WEARABLE_TYPES))
    .addOption(choiceOption("--encoding <encoding>", "params: how to spell the bytes", ["list", "hex", "base64"]))
    .addOption(choiceOption("--count <count>", "params: how many bytes", ["253", "218"]))
    .option("--mannequin", "glb: use the mannequin even where a viewer is installed")
    .option("--rig", "glb: a body to rig clothes on, in the bind pose that the viewer expects")
    .option("--volumes", "with --rig: add the collision volumes, for fitted mesh")
    .addOption(nameOption())
    .addOption(passedOverOption())
    .addOption(archetypeOption())
    .addOption(characterOption())
    .addOption(forceOption())
    .action(async (patterns: string[], given: ShapeConvertOptions) => {
      const [paths, flags] = await expandInputs(patterns, given);
      const count = flags.count && (Number(flags.count) as typeof flags.count);
      const { details } = await runOperation(shapeConvert, [paths], { ...flags, count }, { quiet: true });
      print(details?.text ?? "");
    });
}
