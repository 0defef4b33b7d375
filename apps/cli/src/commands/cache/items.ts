import { type CacheItemsOptions, cacheItems } from "@gridlens/operations/cache/items";
import { describeWhereabouts, ITEM_ORDERS, type ItemRecord } from "@gridlens/stores/scene";
import { type Command, Option } from "commander";
import { termParser } from "../../filters.ts";
import { collect } from "../../options.ts";
import type { View } from "../../output/report.ts";
import { type Flags, runOperation } from "../../run-operation.ts";
import { addListOptions } from "./scene-options.ts";
import { sourceOf } from "./source.ts";

function rights(may: string[] | null): string | null {
  return may && (may.join(", ") || "none");
}

const VIEW: View<ItemRecord> = {
  columns: [
    { title: "Name", value: ({ name }) => name },
    { title: "Type", value: ({ type }) => type },
    { title: "Creator", value: ({ creator, creatorName }) => creatorName ?? creator, optional: true },
    { title: "Created", value: ({ createdAt }) => createdAt?.slice(0, 10) },
    { title: "Owner may", value: ({ ownerMay }) => rights(ownerMay), optional: true },
    { title: "Next owner may", value: ({ nextOwnerMay }) => rights(nextOwnerMay), optional: true },
    { title: "Asset", value: ({ asset, withheld }) => (withheld ? "withheld" : asset) },
    { title: "In", value: (record) => record.folder || describeWhereabouts(record) },
  ],
  csv: [
    ...["uuid", "name", "description", "type", "asset", "withheld", "present", "linksTo", "folder", "inTrash", "worn"],
    ...["creator", "creatorName", "owner", "createdAt", "ownerMay", "nextOwnerMay", "prim.uuid", "prim.name"],
    ...["object.uuid", "object.name", "region.name", "within.uuid", "account", "grid"],
  ],
};

export const examples: string[] = [
  "cache items products.iar",
  "cache items region.oar --type script --sort creator --format csv",
];

async function run(path: string | undefined, flags: CacheItemsOptions & Flags): Promise<void> {
  await runOperation(cacheItems, [await sourceOf(path)], flags, { view: VIEW, quiet: "if-found" });
}

export function define(command: Command): void {
  addListOptions(command, "items", Object.keys(ITEM_ORDERS))
    .addOption(
      new Option("--type <types>", "texture, object, script, …")
        .argParser(collect(termParser("type")))
        .helpGroup("Filters:"),
    )
    .addOption(new Option("--folder <text>", "in a folder whose path holds this text").helpGroup("Filters:"))
    .action(run);
}
