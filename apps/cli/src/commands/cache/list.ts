import { formatBytes } from "@gridlens/core";
import { ENTRY_COLUMNS } from "@gridlens/evidence";
import { HASH_NAMES } from "@gridlens/evidence/internal";
import { addedColumns, type CacheListOptions, cacheList, type ListedEntry } from "@gridlens/operations/cache/list";
import { parseOrder, SORT_KEYS, type Zone } from "@gridlens/query/internal";
import { type Command, Option } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { addFilterOptions } from "../../filters.ts";
import { checkedBy, choicesOption, formatOption } from "../../options.ts";
import type { View } from "../../output/report.ts";
import { runOperation } from "../../run-operation.ts";
import { describeAsset, describeTexture, shortTime, styleState } from "../../views/entry.ts";
import { sourceArgument, sourceOf } from "./source.ts";
import { type ZoneFlags, zipZoneOption, zoneOf, zoneOption } from "./times.ts";

function details({ texture, asset, name, warnings }: ListedEntry): string | null {
  const content = texture ? describeTexture(texture) : asset && describeAsset(asset);
  return [name !== undefined && `"${name}"`, content, ...warnings].filter(Boolean).join(", ") || null;
}

function viewOf(zone: Zone, options: CacheListOptions): View<ListedEntry> {
  const { hash: hashes = [] } = options;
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
      ...hashes.map((name) => ({ title: name.toUpperCase(), value: (record: ListedEntry) => record[name] })),
      { title: "Review", value: ({ mark, note }) => [mark, note].filter(Boolean).join(": ") || null, optional: true },
      { title: "Details", value: details, optional: true },
    ],
    csv: [...ENTRY_COLUMNS, ...addedColumns(options)],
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
        .argParser(checkedBy(parseOrder)),
    )
    .option("--reverse", "largest, latest or last first")
    .addOption(choicesOption("--hash <hashes>", "add these hashes of the bytes held", HASH_NAMES))
    .addOption(zoneOption())
    .addOption(formatOption())
    .addOption(zipZoneOption())
    .addOption(passedOverOption());
  addFilterOptions(command).action(async (path: string | undefined, flags: CacheListOptions & ZoneFlags) => {
    const view = viewOf(zoneOf(flags), flags);
    await runOperation(cacheList, [await sourceOf(path)], flags, { view, quiet: "if-found" });
  });
}
