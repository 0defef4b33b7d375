import { formatCount } from "@gridlens/core";
import type { FoundCache } from "@gridlens/operations";
import { type CacheFindOptions, cacheFind } from "@gridlens/operations/cache/find";
import type { Command } from "commander";
import { formatOption } from "../../options.ts";
import type { View } from "../../output/report.ts";
import { type Flags, runOperation } from "../../run-operation.ts";

const VIEW: View<FoundCache> = {
  columns: [
    { title: "Viewer", value: ({ viewer }) => viewer },
    { title: "Stores", value: ({ stores }) => stores.join(", ") || null },
    { title: "Entries", value: ({ entries }) => formatCount(entries), align: "right" },
    { title: "Path", value: ({ path }) => path },
  ],
  csv: ["viewer", "platform", "path", "stores", "entries"],
  empty: "No viewer cache was found. A viewer shows the place of its cache in its preferences.",
};

export const examples: string[] = ["cache find", "cache find --home E:\\Users\\someone"];

export function define(command: Command): void {
  command
    .option("--home <dir>", "search a mounted disk or a copied profile, of any platform")
    .addOption(formatOption())
    .action(async (flags: CacheFindOptions & Flags) => {
      await runOperation(cacheFind, [], flags, { view: VIEW, quiet: true });
    });
}
