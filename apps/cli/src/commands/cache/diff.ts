import { formatBytes } from "@gridlens/core";
import type { CacheChange } from "@gridlens/evidence";
import { CHANGE_COLUMNS, CHANGES } from "@gridlens/evidence/internal";
import { type CacheDiffOptions, cacheDiff } from "@gridlens/operations/cache/diff";
import { formatInZone, type Zone } from "@gridlens/query/internal";
import type { Command } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { addFilterOptions } from "../../filters.ts";
import { choicesOption, formatOption } from "../../options.ts";
import type { View } from "../../output/report.ts";
import { color } from "../../output/terminal.ts";
import { runOperation } from "../../run-operation.ts";
import { sourceOf } from "./source.ts";
import { type ZoneFlags, zipZoneOption, zoneOf, zoneOption } from "./times.ts";

const COLORS = { added: "green", removed: "red", deleted: "red", grown: "cyan", changed: "yellow" } as const;

function viewIn(zone: Zone): View<CacheChange> {
  const latest = ({ before, after }: CacheChange): CacheChange["after"] => after ?? before;
  const timeOf = (time: string | null | undefined): string | null => (time ? formatInZone(time, zone) : null);
  return {
    columns: [
      { title: "Change", value: ({ change }) => change, style: (text, { change }) => color[COLORS[change]](text) },
      {
        title: "What",
        value: (each) =>
          each.uuid ?? latest(each)?.path ?? latest(each)?.member ?? (each.subject === "file" ? each.name : null),
      },
      { title: "Name", value: ({ subject, name }) => (subject === "file" ? null : name), optional: true },
      { title: "Type", value: (each) => latest(each)?.type ?? each.subject },
      { title: "Before", value: ({ before }) => before && formatBytes(before.bytes), align: "right" },
      { title: "After", value: ({ after }) => after && formatBytes(after.bytes), align: "right" },
      { title: `Latest time (${zone.name})`, value: (each) => timeOf(latest(each)?.time) },
      { title: "Details", value: ({ message }) => message },
    ],
    csv: CHANGE_COLUMNS,
  };
}

export const examples: string[] = [
  "cache diff monday.zip friday.zip",
  "cache diff before after --change added,grown --format csv",
];

async function run(before: string, after: string, flags: CacheDiffOptions & ZoneFlags): Promise<void> {
  await runOperation(cacheDiff, [await sourceOf(before), await sourceOf(after)], flags, {
    view: viewIn(zoneOf(flags)),
  });
}

export function define(command: Command): void {
  command
    .argument("<before>", "the earlier copy: a cache, an archive, a folder of assets, or a zip or tar of any")
    .argument("<after>", "the later copy")
    .addOption(choicesOption("--change <changes>", "only these", CHANGES))
    .option("--thorough", "compare every byte, also where there are more than 20,000 entries")
    .option("--file-times", "count a different time of a file as a change")
    .addOption(zoneOption())
    .addOption(formatOption())
    .addOption(zipZoneOption())
    .addOption(passedOverOption());
  addFilterOptions(command).action(run);
}
