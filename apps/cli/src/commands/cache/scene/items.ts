import { parseTerm } from "@gridlens/query/internal";
import { describeWhereabouts, ITEM_ORDERS, type ItemFilter, type ItemRecord, listItems } from "@gridlens/stores/scene";
import { type Command, Option } from "commander";
import { parseArgument } from "../../../filters.ts";
import { note } from "../../../output/messages.ts";
import type { View } from "../../../output/report.ts";
import { sourceArgument } from "../source.ts";
import {
  addFilters,
  addOrderOptions,
  addOutputOptions,
  inOrder,
  type OrderOptions,
  runListing,
  type SceneCommandOptions,
} from "./run.ts";

type Options = SceneCommandOptions & OrderOptions & ItemFilter & { type?: ItemFilter["types"] };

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
  empty: "No items.",
};

export const examples: string[] = [
  "cache items products.iar",
  "cache items region.oar --type script --sort creator --format csv",
];

export function define(command: Command): void {
  const parseTypes = (text: string, earlier: Options["type"] = []): Options["type"] => [
    ...earlier,
    ...(parseArgument(() => parseTerm("type", text)).types ?? []),
  ];
  addOrderOptions(command.addArgument(sourceArgument()), Object.keys(ITEM_ORDERS), {
    time: "created",
    date: "created",
  });
  addFilters(addOutputOptions(command), "items")
    .addOption(new Option("--type <types>", "texture, object, script, …").argParser(parseTypes).helpGroup("Filters:"))
    .addOption(new Option("--folder <text>", "in a folder whose path holds this text").helpGroup("Filters:"))
    .action((path: string | undefined, options: Options) =>
      runListing(path, options, {
        view: VIEW,
        canTell: (scene) => scene.tellsOfItems,
        needs: "archive, object or inventory cache",
        records: (scene) => inOrder(listItems(scene, { ...options, types: options.type }), ITEM_ORDERS, options),
        sumUp(scene) {
          if (scene.hasInventoryCache)
            note("A viewer saves only the folders that it had fetched, so an absent item proves nothing.");
        },
      }),
    );
}
