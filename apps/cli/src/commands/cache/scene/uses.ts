import { parseTerm } from "@gridlens/query/internal";
import { describeUse, listUses, ROLES, type Role, type UseRecord, uuidStart } from "@gridlens/stores/scene";
import { Argument, type Command, Option } from "commander";
import { parseArgument } from "../../../filters.ts";
import { parseChoice } from "../../../options.ts";
import { note } from "../../../output/messages.ts";
import type { View } from "../../../output/report.ts";
import { sourceArgument } from "../source.ts";
import { addOutputOptions, runListing, type SceneCommandOptions } from "./run.ts";

interface Options extends SceneCommandOptions {
  role?: Role[];
  missing?: boolean;
}

const VIEW: View<UseRecord> = {
  columns: [
    { title: "Asset", value: ({ asset }) => asset },
    { title: "Name", value: ({ name }) => name, optional: true },
    { title: "Held", value: ({ present, builtIn }) => (present ? "yes" : builtIn ? "built in" : "no") },
    { title: "Role", value: ({ role }) => role },
    { title: "Use", value: (use) => describeUse(use) + (use.leftover ? " (not shown)" : "") },
  ],
  csv: [
    ...["asset", "name", "type", "present", "builtIn", "role", "faces", "leftover", "prim.uuid", "prim.name"],
    ...["prim.position.0", "prim.position.1", "prim.position.2", "object.uuid", "object.name", "region.name"],
    ...["region.x", "region.y", "within.uuid", "within.name", "item.uuid", "item.name", "item.folder", "parcel.name"],
    "account",
  ],
  empty: "No uses in what was read.",
};

export const examples: string[] = [
  "cache uses region.oar 89556747-24cb-43ed-920b-47caed15465f",
  "cache uses products.iar --missing --format csv",
];

export function define(command: Command): void {
  const parseUuids = (text: string, earlier: string[] = []): string[] => [
    ...earlier,
    ...(parseArgument(() => parseTerm("uuid", text)).uuids ?? []).map(uuidStart),
  ];
  const parseRoles = (text: string, earlier: Role[] = []): Role[] => [
    ...earlier,
    ...text.split(",").map((role) => parseChoice(role, ROLES)),
  ];
  addOutputOptions(command)
    .addArgument(sourceArgument())
    .addArgument(
      new Argument("[uuid...]", "the assets; the start of a UUID is enough (default: all)").argParser(parseUuids),
    )
    .addOption(new Option("--role <roles>", ROLES.join(", ")).argParser(parseRoles).helpGroup("Filters:"))
    .addOption(
      new Option("--missing", "only assets that the source lacks, and that are not built in").helpGroup("Filters:"),
    )
    .action((path: string | undefined, uuids: string[] | undefined, options: Options) => {
      const assets = uuids?.length ? uuids : undefined;
      const unused = new Set(assets);
      return runListing(path, options, {
        view: VIEW,
        canTell: (scene) => scene.tellsOfUses,
        needs: "archive, object cache, inventory cache or asset that refers to another",
        async *records(scene) {
          for await (const use of listUses(scene, { assets, roles: options.role })) {
            for (const start of unused) if (use.asset.startsWith(start)) unused.delete(start);
            if (!options.missing || !(use.present || use.builtIn)) yield use;
          }
        },
        sumUp(scene) {
          if (unused.size === 0) return;
          if (unused.size < (assets?.length ?? 0)) note(`Nothing that was read refers to ${[...unused].join(", ")}.`);
          if (scene.hasInventoryCache)
            note("An item without full permissions withholds its asset, and is never matched.");
        },
      });
    });
}
