import type { EntryRecord } from "@gridlens/cache";
import { formatBytes } from "@gridlens/core";
import { ENTRY_COLUMNS } from "@gridlens/evidence";
import { type Order, parseOrder, SORT_KEYS, sortedRecords, withSortedTexts } from "@gridlens/stores/query";
import { type Command, Option } from "commander";
import { type AccountingOptions, passedOverOption } from "../../accounting.ts";
import { addFilterOptions, type FilterOptions, filterOf, parseArgument, warnOfFindings } from "../../filters.ts";
import { formatOption } from "../../options.ts";
import { withProgress } from "../../output/progress.ts";
import { type Format, toJson, type View, withReport } from "../../output/report.ts";
import { print } from "../../output/stdout.ts";
import { describeAsset, describeTexture, shortTime, styleState } from "../../views/entry.ts";
import { accountFor, openSource, sourceArgument } from "./source.ts";

interface Options extends FilterOptions, AccountingOptions {
  format: Format;
  sort?: Order;
  reverse?: boolean;
}

function details({ texture, asset, name, warnings }: EntryRecord): string | null {
  const content = texture ? describeTexture(texture) : asset && describeAsset(asset);
  return [name !== undefined && `"${name}"`, content, ...warnings].filter(Boolean).join(", ") || null;
}

const VIEW: View<EntryRecord> = {
  columns: [
    { title: "Slot", value: ({ slot }) => slot, align: "right" },
    { title: "Asset", value: ({ uuid, path, member }) => uuid ?? path ?? member },
    { title: "Type", value: ({ type }) => type },
    { title: "State", value: ({ state }) => state, style: styleState },
    { title: "Held", value: ({ bytes }) => formatBytes(bytes), align: "right" },
    { title: "Time (UTC)", value: ({ time }) => shortTime(time) },
    {
      title: "Uploader",
      value: ({ uploaderName, texture }) => uploaderName ?? texture?.stamp?.uploader,
      optional: true,
    },
    { title: "Uploaded", value: ({ texture }) => texture?.stamp?.uploadedAt?.slice(0, 10), optional: true },
    { title: "Details", value: details, optional: true },
  ],
  csv: ENTRY_COLUMNS,
  empty: "No entries.",
};

export const examples: string[] = [
  "cache list texturecache --state deleted",
  "cache list region.oar --type texture --sort size --reverse --format csv",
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
    .addOption(formatOption())
    .addOption(passedOverOption());
  addFilterOptions(command).action((path: string | undefined, options: Options) =>
    withReport(options.format, VIEW, async (report) => {
      const cache = await openSource(path, report);
      if (!cache) return;
      warnOfFindings(cache);
      await withProgress("Reading", async (onProgress) => {
        const read = { filter: filterOf(options, cache), onError: report.fail, onProgress };
        if (options.sort || options.reverse) {
          const { by = "slot", descending = false } = options.sort ?? {};
          const sort = { ...read, by, descending: options.reverse ? !descending : descending };
          // A line of JSON is printed as it was put aside, which spares parsing it and spelling it again.
          if (options.format === "jsonl") await withSortedTexts(cache, sort, toJson, (line) => print(`${line}\n`));
          else for await (const record of sortedRecords(cache, sort)) report.add(record);
        } else {
          for await (const { record } of cache.entries(read)) report.add(record);
        }
      });
      accountFor(cache, options, report);
    }),
  );
}
