import { formatBytes } from "@gridlens/core";
import {
  describeRegion,
  listObjects,
  OBJECT_ORDERS,
  type ObjectRecord,
  type SceneFilter,
} from "@gridlens/stores/scene";
import type { Command } from "commander";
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

type Options = SceneCommandOptions & OrderOptions & SceneFilter;

function placeOf({ region, position, asset }: ObjectRecord): string | null {
  if (!region) return asset && "inventory or contents";
  return describeRegion(region) + (position ? ` (${position.map(Math.round).join(", ")})` : "");
}

function memoryOf({ gpuBytes, unsizedTextures }: ObjectRecord): string | null {
  return gpuBytes === null ? null : `${unsizedTextures > 0 ? "over " : ""}${formatBytes(gpuBytes)}`;
}

const VIEW: View<ObjectRecord> = {
  columns: [
    { title: "Name", value: ({ name }) => name, optional: true },
    { title: "Prims", value: ({ prims }) => prims, align: "right" },
    { title: "Textures", value: ({ textures }) => textures, align: "right" },
    { title: "Memory", value: memoryOf, align: "right" },
    { title: "Place", value: placeOf },
    { title: "Creator", value: ({ creator, creatorName }) => creatorName ?? creator, optional: true },
    { title: "Root prim", value: ({ uuid }) => uuid },
    { title: "Hover text", value: ({ name, hoverText }) => (name === null ? hoverText : null), optional: true },
  ],
  csv: [
    ...["uuid", "name", "description", "hoverText", "creator", "creatorName", "owner", "createdAt", "region.name"],
    ...["region.x", "region.y", "position.0", "position.1", "position.2", "asset", "prims", "meshes", "items"],
    ...["textures", "unsizedTextures", "gpuBytes"],
  ],
  empty: "No objects.",
};

export const examples: string[] = [
  "cache objects region.oar --sort memory --reverse --limit 20",
  'cache objects products.iar --creator "Ada Builder" --format csv',
];

export function define(command: Command): void {
  const aliases = {
    gpubytes: "memory",
    gpu: "memory",
    size: "memory",
    time: "created",
    date: "created",
    place: "region",
  };
  addOrderOptions(command.addArgument(sourceArgument()), Object.keys(OBJECT_ORDERS), aliases);
  addFilters(addOutputOptions(command), "objects").action((path: string | undefined, options: Options) => {
    let [isCached, isUnsized] = [false, false];
    return runListing(path, options, {
      view: VIEW,
      canTell: (scene) => scene.tellsOfObjects,
      needs: "archive, object or object cache",
      async *records(scene) {
        for await (const record of inOrder(listObjects(scene, options), OBJECT_ORDERS, options)) {
          isUnsized ||= record.unsizedTextures > 0;
          isCached ||= typeof record.region?.x === "number";
          yield record;
        }
      },
      sumUp(scene) {
        if (isUnsized) note("The memory leaves out textures that this source does not hold, whose size is not known.");
        if (isCached || (scene.hasObjectCache && (options.name ?? options.creator) !== undefined)) {
          note(
            "An object cache has no names or creators, and seldom an owner. Its regions were connected, not necessarily visited.",
          );
        }
      },
    });
  });
}
