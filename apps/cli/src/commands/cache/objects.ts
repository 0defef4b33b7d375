import { formatBytes } from "@gridlens/core";
import { type CacheObjectsOptions, cacheObjects } from "@gridlens/operations/cache/objects";
import { describeRegion, OBJECT_ORDERS, type ObjectRecord } from "@gridlens/stores/scene";
import type { Command } from "commander";
import type { View } from "../../output/report.ts";
import { type Flags, runOperation } from "../../run-operation.ts";
import { addListOptions } from "./scene-options.ts";
import { sourceOf } from "./source.ts";

function placeOf({ region, position, asset }: ObjectRecord): string | null {
  if (!region) return asset && "inventory or contents";
  return describeRegion(region) + (position ? ` (${position.map(Math.round).join(", ")})` : "");
}

function memoryOf({ gpuBytes, unsizedTextures }: ObjectRecord): string | null {
  return gpuBytes === null ? null : `${unsizedTextures > 0 ? "over " : ""}${formatBytes(gpuBytes)}`;
}

const sizeOf = (bytes: number | null | undefined): string | null =>
  typeof bytes === "number" ? formatBytes(bytes) : null;

const VIEW: View<ObjectRecord> = {
  columns: [
    { title: "Name", value: ({ name }) => name, optional: true },
    { title: "Prims", value: ({ prims }) => prims, align: "right" },
    { title: "Textures", value: ({ textures }) => textures, align: "right" },
    { title: "Memory", value: memoryOf, align: "right" },
    { title: "Assets", value: ({ bytes }) => sizeOf(bytes), align: "right", optional: true },
    { title: "Its own", value: ({ ownBytes }) => sizeOf(ownBytes), align: "right", optional: true },
    { title: "Scripts", value: ({ scripts }) => scripts, align: "right", optional: true },
    { title: "Place", value: placeOf },
    { title: "Creator", value: ({ creator, creatorName }) => creatorName ?? creator, optional: true },
    { title: "Root prim", value: ({ uuid }) => uuid },
    { title: "Hover text", value: ({ name, hoverText }) => (name === null ? hoverText : null), optional: true },
  ],
  csv: [
    ...["uuid", "name", "description", "hoverText", "creator", "creatorName", "owner", "createdAt", "region.name"],
    ...["region.x", "region.y", "position.0", "position.1", "position.2", "asset", "prims", "meshes", "items"],
    ...["textures", "unsizedTextures", "gpuBytes", "bytes", "ownBytes", "scripts"],
  ],
};

export const examples: string[] = [
  "cache objects region.oar --sort memory --reverse --limit 20",
  "cache objects region.oar --sort bytes --reverse --limit 20",
  'cache objects products.iar --creator "Ada Builder" --format csv',
];

async function run(path: string | undefined, flags: CacheObjectsOptions & Flags): Promise<void> {
  await runOperation(cacheObjects, [await sourceOf(path)], flags, { view: VIEW, quiet: "if-found" });
}

export function define(command: Command): void {
  addListOptions(command, "objects", Object.keys(OBJECT_ORDERS)).action(run);
}
