import { type CacheUsesOptions, cacheUses } from "@gridlens/operations/cache/uses";
import { describeUse, ROLES, type UseRecord } from "@gridlens/stores/scene";
import { Argument, type Command, Option } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { termParser } from "../../filters.ts";
import { choicesOption, collect, formatOption } from "../../options.ts";
import type { View } from "../../output/report.ts";
import { type Flags, runOperation } from "../../run-operation.ts";
import { sourceArgument, sourceOf } from "./source.ts";

/** A UUID in a script or a notecard may be that of an avatar or a prim, so its absence is no loss. */
function heldOf({ present, builtIn, role }: UseRecord): string {
  if (present) return "yes";
  return builtIn ? "built in" : role === "text" ? "may be no asset" : "no";
}

const VIEW: View<UseRecord> = {
  columns: [
    { title: "Asset", value: ({ asset }) => asset },
    { title: "Name", value: ({ name }) => name, optional: true },
    { title: "Held", value: heldOf },
    { title: "Role", value: ({ role }) => role },
    { title: "Use", value: (use) => describeUse(use) + (use.leftover ? " (not shown)" : "") },
  ],
  csv: [
    ...["asset", "name", "type", "present", "builtIn", "role", "faces", "leftover", "prim.uuid", "prim.name"],
    ...["prim.position.0", "prim.position.1", "prim.position.2", "object.uuid", "object.name", "region.name"],
    ...["region.x", "region.y", "within.uuid", "within.name", "item.uuid", "item.name", "item.folder", "parcel.name"],
    "account",
  ],
};

export const examples: string[] = [
  "cache uses region.oar 89556747-24cb-43ed-920b-47caed15465f",
  "cache uses products.iar --missing --format csv",
];

async function run(
  path: string | undefined,
  uuids: string[] | undefined,
  flags: CacheUsesOptions & Flags,
): Promise<void> {
  await runOperation(cacheUses, [await sourceOf(path), uuids], flags, { view: VIEW, quiet: "if-found" });
}

export function define(command: Command): void {
  const uuids = new Argument("[uuid...]", "the assets; the start of a UUID is enough (default: all)");
  command
    .addArgument(sourceArgument())
    .addArgument(uuids.argParser(collect(termParser("uuid"))))
    .addOption(formatOption())
    .addOption(passedOverOption())
    .addOption(choicesOption("--role <roles>", "only these", ROLES).helpGroup("Filters:"))
    .addOption(
      new Option("--missing", "only assets that the source lacks, and that are not built in").helpGroup("Filters:"),
    )
    .action(run);
}
