import { countOf } from "@gridlens/core";
import { cacheTimeline, type TimelineEvent, toBodyfile, toTimesketch } from "@gridlens/evidence";
import { EVENT_COLUMNS, EVENT_NAMES } from "@gridlens/evidence/internal";
import { formatInZone, type Zone } from "@gridlens/stores/query";
import type { Command } from "commander";
import { type AccountingOptions, passedOverOption } from "../../../accounting.ts";
import { addFilterOptions, filterOf, warnOfFindings } from "../../../filters.ts";
import { choiceOption } from "../../../options.ts";
import { note, reportErrorInfo, reportFailure } from "../../../output/messages.ts";
import { withProgress } from "../../../output/progress.ts";
import { type Format, type Report, toJson, type View, withReport } from "../../../output/report.ts";
import { flush, print } from "../../../output/stdout.ts";
import { accountFor, openSource, sourceArgument } from "../source.ts";
import { choicesOption } from "./choices.ts";
import { type ZoneOptions, zoneOf, zoneOption } from "./times.ts";

const TOOL_FORMATS = {
  timesketch: (event: TimelineEvent): string => toJson(toTimesketch(event)),
  bodyfile: toBodyfile,
};

interface Options extends ZoneOptions, AccountingOptions {
  format: Format | keyof typeof TOOL_FORMATS;
  event?: string[];
}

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
    empty: "No events.",
  };
}

/** Another tool would stumble over an error record, so failures go to stderr alone. */
function toolReport(spell: (event: TimelineEvent) => string): Report<TimelineEvent> {
  return {
    add: (event) => print(`${spell(event)}\n`),
    fail: (path, error) => reportFailure(error, path),
    addError: ({ error, path }) => reportErrorInfo(error, path),
  };
}

export const examples: string[] = [
  "cache timeline texturecache --zone Europe/Berlin --since 2024-03-04",
  "cache timeline cache.zip --format timesketch > cache.jsonl",
  "cache timeline cache.zip --format bodyfile > cache.body",
];

async function run(path: string | undefined, options: Options): Promise<void> {
  const { format, event: events } = options;
  const meanings = new Map<string, Set<string>>();
  let undated = 0;
  const produce = async (report: Report<TimelineEvent>): Promise<void> => {
    const cache = await openSource(path, report);
    if (!cache) return;
    warnOfFindings(cache);
    const read = { filter: filterOf(options, cache), events, onError: report.fail, onUndated: () => undated++ };
    await withProgress("Reading", async (onProgress) => {
      for await (const event of cacheTimeline(cache, { ...read, onProgress })) {
        if (format === "table")
          meanings.set(event.event, (meanings.get(event.event) ?? new Set()).add(event.timeMeans));
        report.add(event);
      }
    });
    if (!accountFor(cache, options, report)) undated = 0;
  };
  const view = viewIn(zoneOf(options));
  if (format === "timesketch" || format === "bodyfile") await produce(toolReport(TOOL_FORMATS[format])).finally(flush);
  else await withReport(format, view, produce);
  for (const [event, texts] of meanings) for (const text of texts) note(`The time of ${event} is ${text}.`);
  if (undated > 0) note(`${countOf(undated, "entry has", "entries have")} no time in the store.`);
}

export function define(command: Command): void {
  const formats = ["table", "json", "jsonl", "csv", ...Object.keys(TOOL_FORMATS)];
  command
    .addArgument(sourceArgument())
    .addOption(choicesOption("--event <events>", "only these", EVENT_NAMES))
    .addOption(zoneOption())
    .addOption(choiceOption("--format <format>", "how to print", formats).default("table"))
    .addOption(passedOverOption());
  addFilterOptions(command, {
    since: "events at this time or later (UTC)",
    until: "events at this time or earlier",
  }).action(run);
}
