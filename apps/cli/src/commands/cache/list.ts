import { type Entry, type EntryHashes, type EntryRecord, type HashName, hashEntry } from "@gridlens/cache";
import { countOf, formatBytes } from "@gridlens/core";
import { ENTRY_COLUMNS } from "@gridlens/evidence";
import { HASH_NAMES } from "@gridlens/evidence/internal";
import { parseOrder } from "@gridlens/query/internal";
import { writeJsonLines } from "@gridlens/stores/internal";
import { type Order, SORT_KEYS, sortedRecords, type Zone } from "@gridlens/stores/query";
import { type Command, Option } from "commander";
import { type AccountingOptions, passedOverOption } from "../../accounting.ts";
import { addFilterOptions, filterOf, parseArgument, warnOfFindings } from "../../filters.ts";
import { formatOption } from "../../options.ts";
import { note } from "../../output/messages.ts";
import { withProgress } from "../../output/progress.ts";
import { type Format, type Report, type View, withReport } from "../../output/report.ts";
import { printBytes } from "../../output/stdout.ts";
import { describeAsset, describeTexture, shortTime, styleState } from "../../views/entry.ts";
import { choicesOption } from "./evidence/choices.ts";
import { type ZoneOptions, zoneOf, zoneOption } from "./evidence/times.ts";
import { accountFor, openSource, sourceArgument } from "./source.ts";

interface Options extends ZoneOptions, AccountingOptions {
  format: Format;
  sort?: Order;
  reverse?: boolean;
  hash?: HashName[];
}

function details({ texture, asset, name, warnings }: EntryRecord): string | null {
  const content = texture ? describeTexture(texture) : asset && describeAsset(asset);
  return [name !== undefined && `"${name}"`, content, ...warnings].filter(Boolean).join(", ") || null;
}

function viewOf(zone: Zone, hashes: HashName[]): View<EntryRecord & EntryHashes> {
  return {
    columns: [
      { title: "Slot", value: ({ slot }) => slot, align: "right" },
      { title: "Asset", value: ({ uuid, path, member }) => uuid ?? path ?? member },
      { title: "Type", value: ({ type }) => type },
      { title: "State", value: ({ state }) => state, style: styleState },
      { title: "Held", value: ({ bytes }) => formatBytes(bytes), align: "right" },
      { title: `Time (${zone.name})`, value: ({ time }) => shortTime(time, zone) },
      {
        title: "Uploader",
        value: ({ uploaderName, texture }) => uploaderName ?? texture?.stamp?.uploader,
        optional: true,
      },
      {
        title: "Uploaded",
        value: ({ texture }) => shortTime(texture?.stamp?.uploadedAt, zone)?.slice(0, 10),
        optional: true,
      },
      ...hashes.map((name) => ({ title: name.toUpperCase(), value: (record: EntryHashes) => record[name] })),
      { title: "Details", value: details, optional: true },
    ],
    csv: [...ENTRY_COLUMNS, ...hashes],
    empty: "No entries.",
  };
}

/** Adds hashes to the records of entries, and counts those that are of less than a whole asset. */
function hasher(names: HashName[], report: Report<never>): { add(entry: Entry): void; sumUp(): void } {
  let unfinished = 0;
  return {
    add(entry) {
      if (names.length === 0) return;
      try {
        Object.assign(entry.record, hashEntry(entry, names));
        if (entry.record.state !== "complete" && entry.spans.length > 0) unfinished++;
      } catch (error) {
        for (const name of names) Object.assign(entry.record, { [name]: null });
        report.fail(entry.path, error);
      }
    },
    sumUp() {
      const are = countOf(unfinished, "entry is", "entries are");
      if (unfinished > 0)
        note(`${are} not complete. A hash is of the bytes held, so a partial texture's hash matches no whole file.`);
    },
  };
}

export const examples: string[] = [
  "cache list texturecache --state deleted",
  "cache list region.oar --type texture --sort size --reverse --format csv",
  "cache list cache.zip --hash md5,sha256 --not-in-list known.csv --format csv",
];

export function define(command: Command): void {
  command
    .addArgument(sourceArgument())
    .addOption(
      new Option("--sort <key>", "order the entries; -size is the largest first")
        .choices(SORT_KEYS)
        .argParser((text) => parseArgument(() => parseOrder(text))),
    )
    .option("--reverse", "largest, latest or last first")
    .addOption(choicesOption("--hash <hashes>", "add these hashes of the bytes held", HASH_NAMES))
    .addOption(zoneOption())
    .addOption(formatOption())
    .addOption(passedOverOption());
  addFilterOptions(command).action((path: string | undefined, options: Options) =>
    withReport(options.format, viewOf(zoneOf(options), options.hash ?? []), async (report) => {
      const cache = await openSource(path, report);
      if (!cache) return;
      warnOfFindings(cache);
      const hashes = hasher(options.hash ?? [], report);
      await withProgress("Reading", async (onProgress) => {
        const read = { filter: filterOf(options, cache), onError: report.fail, onProgress };
        const { by = "slot", descending = false } = options.sort ?? {};
        const order =
          options.sort || options.reverse ? { by, descending: options.reverse ? !descending : descending } : null;
        const onEntry = options.hash?.length ? hashes.add : undefined;
        if (options.format === "jsonl") {
          await writeJsonLines(cache, { ...read, ...order, onEntry }, printBytes);
        } else if (order) {
          for await (const record of sortedRecords(cache, { ...read, ...order, onEntry })) report.add(record);
        } else {
          for await (const entry of cache.entries(read)) {
            hashes.add(entry);
            report.add(entry.record);
          }
        }
      });
      if (accountFor(cache, options, report)) hashes.sumUp();
    }),
  );
}
