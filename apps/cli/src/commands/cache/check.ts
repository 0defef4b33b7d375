import { type CacheCheckOptions, cacheCheck } from "@gridlens/operations/cache/check";
import type { Finding } from "@gridlens/stores";
import type { Command } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { formatOption } from "../../options.ts";
import { withAdvice } from "../../output/advice.ts";
import type { View } from "../../output/report.ts";
import { color } from "../../output/terminal.ts";
import { type Flags, runOperation } from "../../run-operation.ts";
import { sourceArgument, sourceOf } from "./source.ts";

const VIEW: View<Finding> = {
  columns: [
    {
      title: "Severity",
      value: ({ severity }) => severity,
      style: (text) => color[text === "error" ? "red" : "yellow"](text),
    },
    { title: "Kind", value: ({ code }) => code },
    { title: "Slot", value: ({ slot }) => slot, align: "right" },
    { title: "Where", value: ({ uuid, path }) => uuid ?? path },
    { title: "Finding", value: ({ message }) => withAdvice(message) },
  ],
  csv: ["severity", "code", "slot", "uuid", "message", "path"],
};

export const examples: string[] = ["cache check texturecache"];

export function define(command: Command): void {
  command
    .addArgument(sourceArgument())
    .option("--strict", "exit with status 1 on warnings too")
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(async (path: string | undefined, flags: CacheCheckOptions & Flags) => {
      await runOperation(cacheCheck, [await sourceOf(path)], flags, { view: VIEW });
    });
}
