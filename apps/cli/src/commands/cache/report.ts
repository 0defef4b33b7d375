import { type CacheReportOptions, cacheReport } from "@gridlens/operations/cache/report";
import type { Command } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { addFilterOptions } from "../../filters.ts";
import { addExhibitOptions, commandLine, forceOption, pageName, wholeNumber } from "../../options.ts";
import { note } from "../../output/messages.ts";
import { runOperation } from "../../run-operation.ts";
import { sourceArgument, sourceOf } from "./source.ts";
import { gapOption, type ZoneFlags, zipZoneOption, zoneOf, zoneOption } from "./times.ts";

export const examples: string[] = [
  "cache report texturecache --out report.html",
  'cache report cache.zip --out exhibit.html --case 2024-117 --notes "Copy of 4 March" --zone Europe/Berlin',
];

async function run(path: string | undefined, flags: CacheReportOptions & ZoneFlags): Promise<void> {
  // This warns where dates in the filters do not follow the zone.
  zoneOf(flags);
  const { files } = await runOperation(cacheReport, [await sourceOf(path)], { ...flags, command: commandLine() });
  const [page, list] = files;
  if (list) note(`Wrote ${page}, and the full list of entries as ${list}. The report opens in any browser, offline.`);
}

export function define(command: Command): void {
  command
    .addArgument(sourceArgument())
    .requiredOption("--out <file>", "the HTML file to write, outside the cache; a CSV goes beside it", pageName)
    .option("--max-entries <n>", "the most rows in the table of entries", wholeNumber(0, 20_000), 500)
    .option("--max-pictures <n>", "the most textures in the gallery", wholeNumber(0, 10_000), 300)
    .addOption(zoneOption())
    .addOption(gapOption())
    .addOption(zipZoneOption())
    .addOption(passedOverOption())
    .addOption(forceOption());
  addFilterOptions(addExhibitOptions(command)).action(run);
}
