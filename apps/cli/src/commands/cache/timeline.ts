import { type TimelineEvent, toBodyfile, toTimesketch } from "@gridlens/evidence";
import { EVENT_COLUMNS, EVENT_NAMES } from "@gridlens/evidence/internal";
import { type CacheTimelineOptions, cacheTimeline } from "@gridlens/operations/cache/timeline";
import { formatInZone, type Zone } from "@gridlens/query/internal";
import type { Command } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { addFilterOptions } from "../../filters.ts";
import { choiceOption, choicesOption } from "../../options.ts";
import { note } from "../../output/messages.ts";
import { type Format, toJson, type View } from "../../output/report.ts";
import { print } from "../../output/stdout.ts";
import { runOperation } from "../../run-operation.ts";
import { sourceArgument, sourceOf } from "./source.ts";
import { type ZoneFlags, zipZoneOption, zoneOf, zoneOption } from "./times.ts";

const TOOL_FORMATS = {
  timesketch: (event: TimelineEvent): string => toJson(toTimesketch(event)),
  bodyfile: toBodyfile,
};

type TimelineFlags = CacheTimelineOptions & Omit<ZoneFlags, "format"> & { format: Format | keyof typeof TOOL_FORMATS };

function viewIn(zone: Zone): View<TimelineEvent> {
  return {
    columns: [
      { title: `Time (${zone.name})`, value: ({ time }) => formatInZone(time, zone) },
      // The widths are set by the first rows, which are all of one event.
      { title: "Event".padEnd(Math.max(...EVENT_NAMES.map(({ length }) => length))), value: ({ event }) => event },
      { title: "UUID or file", value: ({ uuid, path }) => uuid ?? path },
      { title: "What the time says", value: ({ message }) => message },
    ],
    csv: EVENT_COLUMNS,
  };
}

export const examples: string[] = [
  "cache timeline texturecache --zone Europe/Berlin --since 2024-03-04",
  "cache timeline cache.zip --format timesketch > cache.jsonl",
  "cache timeline cache.zip --format bodyfile > cache.body",
];

async function run(path: string | undefined, { format, ...flags }: TimelineFlags): Promise<void> {
  const [source, view] = [await sourceOf(path), viewIn(zoneOf({ ...flags, format }))];
  if (format === "timesketch" || format === "bodyfile") {
    // Another tool would stumble over an error record, so failures go to stderr alone.
    const onRecord = (event: TimelineEvent): void => print(`${TOOL_FORMATS[format](event)}\n`);
    await runOperation(cacheTimeline, [source], flags, { onRecord, quiet: "if-found" });
    return;
  }
  const { details } = await runOperation(cacheTimeline, [source], { ...flags, format }, { view, quiet: "if-found" });
  if (format !== "table") return;
  for (const [event, meanings] of Object.entries(details?.timeMeans ?? {}))
    for (const meaning of meanings) note(`The time of ${event} is ${meaning}.`);
}

export function define(command: Command): void {
  const formats = ["table", "json", "jsonl", "csv", ...Object.keys(TOOL_FORMATS)];
  command
    .addArgument(sourceArgument())
    .addOption(choicesOption("--event <events>", "only these", EVENT_NAMES))
    .option("--chat", "add the words of each message, which are private")
    .addOption(zoneOption())
    .addOption(choiceOption("--format <format>", "how to print", formats).default("table"))
    .addOption(zipZoneOption())
    .addOption(passedOverOption());
  addFilterOptions(command, {
    since: "events at this time or later (UTC)",
    until: "events at this time or earlier",
  }).action(run);
}
