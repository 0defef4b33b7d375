import { pickShape, readShapeFile } from "@gridlens/shape";
import type { Command } from "commander";
import { type AccountingOptions, passedOverOption } from "../../accounting.ts";
import { expandGlobs, formatOption } from "../../options.ts";
import { warn } from "../../output/messages.ts";
import { type Format, type View, withReport } from "../../output/report.ts";
import { bodyOrSkeleton } from "./body.ts";
import { shapeCard } from "./card.ts";
import { examineShapes } from "./examine.ts";
import { archetypeOption, avatarOf, characterOption, type InputOptions } from "./input.ts";
import { type ShapeRecord, shapeRecords } from "./record.ts";

interface Options extends InputOptions, AccountingOptions {
  all?: boolean;
  format: Format;
}

export const examples: string[] = ["shape show my-shape.xml", "shape show genepool.xml --archetype 3 --format json"];

export function define(command: Command): void {
  command
    .argument(
      "<file...>",
      "archetype XML, style cards, wearables, VisualParams bytes, shapes in JSON or CSV, or folders of them",
    )
    .option("--all", "also show clothing sliders and driven params")
    .addOption(archetypeOption())
    .addOption(characterOption())
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(async (patterns: string[], options: Options) => {
      const [paths, avatar] = [await expandGlobs(patterns), await avatarOf(options)];
      const model = bodyOrSkeleton(options, avatar);
      const view: View<ShapeRecord> = {
        card: (record) => shapeCard(record, options.all, avatar),
        csv: ["path", "archetype", "id", "name", "label", "tab", "slider", "value", "u8", "type", "wearable"],
        csvRows: ({ path, archetype, params }) => params.map((param) => ({ path, archetype, ...param })),
      };
      const recordsOf = (path: string, bytes: Uint8Array): ShapeRecord[] => {
        const file = readShapeFile(bytes, avatar);
        const chosen = options.archetype === undefined ? null : pickShape(file, options.archetype);
        return shapeRecords(path, file, avatar, model).filter((_, index) => !chosen || file.shapes[index] === chosen);
      };
      await withReport(options.format, view, (report) =>
        examineShapes(paths, report, options, (path, bytes) => {
          const records = recordsOf(path, bytes);
          // A card has the warnings in it.
          const warnings = options.format === "table" ? [] : records.flatMap((record) => record.warnings);
          for (const warning of new Set(warnings)) warn(warning, path);
          for (const record of records) report.add(record);
        }),
      );
    });
}
