import { join } from "node:path";
import { countOf, formatBytes, formatCount } from "@gridlens/core";
import { type CacheExtractOptions, cacheExtract } from "@gridlens/operations/cache/extract";
import type { ExtractedFile } from "@gridlens/stores/extraction";
import type { Command } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { addFilterOptions } from "../../filters.ts";
import { forceOption, formatOption } from "../../options.ts";
import type { View } from "../../output/report.ts";
import { print } from "../../output/stdout.ts";
import { card } from "../../output/table.ts";
import { plain } from "../../output/terminal.ts";
import { type Flags, runOperation } from "../../run-operation.ts";
import { sourceArgument, sourceOf } from "./source.ts";
import { zipZoneOption } from "./times.ts";

const VIEW: View<ExtractedFile> = {
  csv: [
    ...["file", "origin", "store", "slot", "uuid", "type", "state", "name", "time", "bytes", "sha256", "source"],
    ...["offset", "written", "reconstructed", "sourceChanged"],
  ],
};

export const examples: string[] = [
  "cache extract texturecache --out extracted",
  "cache extract data.db2.x.12345 --out recovered --carve",
  "cache extract unallocated.dd --out recovered --carve",
];

async function run(path: string | undefined, flags: CacheExtractOptions & Flags & { out: string }): Promise<void> {
  const view = flags.format === "table" ? undefined : VIEW;
  const { details } = await runOperation(cacheExtract, [await sourceOf(path)], flags, { view, quiet: true });
  if (view || !details) return;
  const { files, bytes, kinds, alreadyThere } = details;
  print(
    card(plain(`Extracted ${countOf(files, "file")} (${formatBytes(bytes)}) to ${flags.out}`), [
      [
        "Of which",
        Object.entries(kinds)
          .map(([kind, count]) => `${formatCount(count)} ${kind}`)
          .join(", "),
      ],
      ["Already there", alreadyThere > 0 && formatCount(alreadyThere)],
      ["Manifest", plain(join(flags.out, "manifest.jsonl"))],
    ]),
  );
}

export function define(command: Command): void {
  command
    .addArgument(sourceArgument())
    .requiredOption("--out <dir>", "the folder to write to, outside the cache")
    .option("--carve", "also recover what no entry points to: free VFS space, orphan bodies, a disk image")
    .option("--raw", "carve the file as a disk image, even if it starts like an archive or an index")
    .addOption(zipZoneOption())
    .addOption(passedOverOption())
    .addOption(forceOption())
    .addOption(formatOption());
  addFilterOptions(command).action(run);
}
