import { type InspectOptions, inspect } from "@gridlens/operations/inspect";
import type { Command } from "commander";
import { passedOverOption } from "../accounting.ts";
import { addFilterOptions } from "../filters.ts";
import { expandGlobs, formatOption } from "../options.ts";
import { type Flags, runOperation } from "../run-operation.ts";
import { INSPECTION_VIEW } from "../views/inspection.ts";

export const examples: string[] = ["inspect texture.j2c --verify", "inspect textures shapes --format csv"];

export function define(command: Command): void {
  command
    .argument("<path...>", "textures, shapes and other assets; folders, caches and archives of them")
    .option("--verify", "decode each texture, and compare its pixels with the stamp's colour")
    .option("--markers", "list the markers of each texture's codestream")
    .addOption(passedOverOption())
    .addOption(formatOption());
  addFilterOptions(command).action(async (patterns: string[], flags: InspectOptions & Flags) => {
    await runOperation(inspect, [await expandGlobs(patterns)], flags, { view: INSPECTION_VIEW, quiet: "if-found" });
  });
}
