import type { Discrepancy } from "@gridlens/evidence";
import { type CacheVerifyOptions, cacheVerify } from "@gridlens/operations/cache/verify";
import type { Command } from "commander";
import { formatOption } from "../../options.ts";
import { note, UsageError } from "../../output/messages.ts";
import type { View } from "../../output/report.ts";
import { color } from "../../output/terminal.ts";
import { type Flags, runOperation } from "../../run-operation.ts";

const VIEW: View<Discrepancy> = {
  columns: [
    { title: "Status", value: ({ status }) => status, style: (text) => color.red(text) },
    { title: "In", value: ({ scope }) => scope },
    { title: "File", value: ({ scope, file, path }) => (scope === "extraction" && file) || path },
    { title: "Details", value: ({ message }) => message },
  ],
  csv: ["status", "scope", "file", "uuid", "message", "expected", "found", "path"],
};

export const examples: string[] = [
  "cache verify extracted",
  "cache verify extracted --source",
  "cache verify extracted --source E:\\evidence\\cache.zip",
];

async function run(named: string | undefined, flags: CacheVerifyOptions & Flags): Promise<void> {
  // In `verify --source extracted`, the option has taken the folder for its own value.
  const [folder, source] = named === undefined ? [flags.source, true] : [named, flags.source];
  if (typeof folder !== "string") throw new UsageError("name the folder of an extraction");
  const { details } = await runOperation(cacheVerify, [folder], { ...flags, source }, { view: VIEW });
  if (details) note(`The SHA-256 of the manifest is ${details.manifestSha256}.`);
}

export function define(command: Command): void {
  command
    .usage("[options] <folder>")
    .argument("[folder]", "what `cache extract` wrote, or a zip of it")
    .option("--source [path]", "also check the source; give its path if it has moved")
    .addOption(formatOption())
    .action(run);
}
