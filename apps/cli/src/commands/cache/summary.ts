import { type CacheSummaryOptions, cacheSummary } from "@gridlens/operations/cache/summary";
import type { Command } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { addFilterOptions } from "../../filters.ts";
import { formatOption, wholeNumber } from "../../options.ts";
import { runOperation } from "../../run-operation.ts";
import { summaryView, type VisitSettings } from "../../views/cache-summary.ts";
import { sourceArgument, sourceOf } from "./source.ts";
import { gapOption, type ZoneFlags, zipZoneOption, zoneOf, zoneOption } from "./times.ts";

export const examples: string[] = ["cache summary texturecache", "cache summary texturecache --state deleted --top 25"];

async function run(path: string | undefined, flags: CacheSummaryOptions & ZoneFlags & VisitSettings): Promise<void> {
  const view = summaryView(zoneOf(flags), flags);
  const zone = flags.format === "table" ? flags.zone : undefined;
  await runOperation(cacheSummary, [await sourceOf(path)], { ...flags, zone }, { view, quiet: true });
}

export function define(command: Command): void {
  command
    .addArgument(sourceArgument())
    .option("--top <n>", "how many uploaders, dimensions and visits to name", wholeNumber(1, 100_000), 10)
    .addOption(zoneOption())
    .addOption(gapOption())
    .addOption(zipZoneOption())
    .addOption(passedOverOption())
    .addOption(formatOption());
  addFilterOptions(command).action(run);
}
