import { type ShapeRecord, type ShapeShowOptions, shapeShow } from "@gridlens/operations/shape/show";
import type { Command } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { expandGlobs, formatOption } from "../../options.ts";
import type { View } from "../../output/report.ts";
import { runOperation } from "../../run-operation.ts";
import { shapeCard } from "./card.ts";
import { archetypeOption, characterOption, type Printing, sliderTable } from "./flags.ts";

export const examples: string[] = [
  "shape show my-shape.xml",
  "shape show my-shape.xml --wear body.dae skirt.dae",
  "shape show genepool.xml --archetype 3 --format json",
];

export function define(command: Command): void {
  command
    .argument(
      "<file...>",
      "archetype XML, style cards, wearables, VisualParams bytes, shapes in JSON or CSV, or folders of them",
    )
    .option("--all", "also show clothing sliders and driven params")
    .option("--wear <file...>", "rigged COLLADA or glTF models to wear, such as a mesh body and a dress")
    .option("--joint-offsets", 'wear them as if they were uploaded with "Include joint positions"')
    .addOption(archetypeOption())
    .addOption(characterOption())
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(async (patterns: string[], flags: Printing<ShapeShowOptions> & { all?: boolean }) => {
      const avatar = await sliderTable(flags);
      const view: View<ShapeRecord> = {
        card: (record) => shapeCard(record, flags, avatar),
        csv: ["path", "archetype", "id", "name", "label", "tab", "slider", "value", "u8", "type", "wearable"],
        csvRows: ({ path, archetype, params }) => params.map((param) => ({ path, archetype, ...param })),
      };
      const wear = flags.wear && (await expandGlobs(flags.wear));
      await runOperation(
        shapeShow,
        [await expandGlobs(patterns)],
        { ...flags, wear },
        {
          view,
          quiet: true,
          // A card has the file's warnings in it.
          timeOfNote: ({ code }) => (code === "shape-file" && flags.format === "table" ? "never" : "now"),
        },
      );
    });
}
