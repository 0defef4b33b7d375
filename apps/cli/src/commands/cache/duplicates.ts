import { formatBytes } from "@gridlens/core";
import { type CacheDuplicatesOptions, cacheDuplicates, type Duplicates } from "@gridlens/operations/cache/duplicates";
import type { Command } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { addFilterOptions } from "../../filters.ts";
import { formatOption } from "../../options.ts";
import type { View } from "../../output/report.ts";
import { type Flags, runOperation } from "../../run-operation.ts";
import { sourceArgument, sourceOf } from "./source.ts";

const SHOWN_COPIES = 3;

function copiesOf({ uuids, paths }: Duplicates): string {
  const all = [...uuids, ...paths];
  return (
    all.slice(0, SHOWN_COPIES).join(", ") + (all.length > SHOWN_COPIES ? `, and ${all.length - SHOWN_COPIES} more` : "")
  );
}

const VIEW: View<Duplicates> = {
  columns: [
    { title: "Spare", value: ({ spareBytes }) => formatBytes(spareBytes), align: "right" },
    { title: "Copies", value: ({ uuids, paths }) => uuids.length + paths.length, align: "right" },
    { title: "Each", value: ({ bytes }) => formatBytes(bytes), align: "right" },
    { title: "Type", value: ({ type }) => type },
    { title: "Name", value: ({ name }) => name, optional: true },
    { title: "Assets", value: copiesOf },
  ],
  csv: ["sha256", "bytes", "uuids", "paths", "type", "name", "spareBytes"],
};

export const examples: string[] = [
  "cache duplicates region.oar",
  "cache duplicates products.iar --type texture --format csv",
];

export function define(command: Command): void {
  command.addArgument(sourceArgument()).addOption(formatOption()).addOption(passedOverOption());
  addFilterOptions(command).action(async (path: string | undefined, flags: CacheDuplicatesOptions & Flags) => {
    await runOperation(cacheDuplicates, [await sourceOf(path)], flags, { view: VIEW });
  });
}
