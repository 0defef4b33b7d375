import { countOf, formatBytes, formatCount } from "@gridlens/core";
import { type EncodeTotals, type TextureEncodeOptions, textureEncode } from "@gridlens/operations/texture/encode";
import type { EncodeRecord } from "@gridlens/operations/texture/encode-batch";
import type { Command } from "commander";
import { type AccountingOptions, passedOverOption } from "../../accounting.ts";
import { expandGlobs, forceOption, formatOption, jobsOption } from "../../options.ts";
import { warn } from "../../output/messages.ts";
import type { Format, View } from "../../output/report.ts";
import { print } from "../../output/stdout.ts";
import { plain } from "../../output/terminal.ts";
import { runOperation } from "../../run-operation.ts";
import { describeSize } from "./check-view.ts";
import { maxSizeOption } from "./max-size.ts";

type Options = TextureEncodeOptions & AccountingOptions & { format: Format };

const VIEW: View<EncodeRecord> = {
  csv: ["path", "output", "status", "width", "height", "components", "lossless", "bytes", "warnings"],
};

function sumUp(
  { written, skipped, failed, bytes }: EncodeTotals,
  last: EncodeRecord | undefined,
  { out, lossless }: Options,
): string[] {
  const size = `${formatBytes(bytes)}${lossless ? ", lossless" : ""}`;
  if (last && written === 1 && skipped + failed === 0) return [`Wrote ${last.output}: ${describeSize(last)}, ${size}.`];
  return [
    written > 0 && `Wrote ${countOf(written, "texture")} to ${out}: ${size}.`,
    skipped > 0 && `Skipped ${formatCount(skipped)} already in ${out}.`,
    failed > 0 && written + skipped > 0 && `${formatCount(failed)} failed.`,
  ].filter((line) => line !== false);
}

async function run(patterns: string[], options: Options): Promise<void> {
  let last: EncodeRecord | undefined;
  const inWords = {
    onRecord(record: EncodeRecord): void {
      last = record;
      if (record.status === "written") for (const warning of record.warnings) warn(warning, record.path);
    },
    onEnd(totals: EncodeTotals): void {
      for (const line of sumUp(totals, last, options)) print(`${plain(line)}\n`);
    },
  };
  const presentation = options.format === "table" ? inWords : { view: VIEW };
  await runOperation(textureEncode, [await expandGlobs(patterns)], options, { ...presentation, quiet: true });
}

export const examples: string[] = [
  "texture encode artwork --out textures",
  "texture encode wall_normal.png --out textures --lossless",
];

export function define(command: Command): void {
  command
    .argument("<image...>", "PNG, JPEG, TGA or BMP files, or folders of them")
    .requiredOption("--out <dir>", "the folder to write to")
    .option("--lossless", "keep the pixels exactly, once they are scaled")
    .addOption(maxSizeOption())
    .addOption(jobsOption("encode"))
    .addOption(forceOption())
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(run);
}
