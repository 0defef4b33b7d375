import { existsSync } from "node:fs";
import { countOf, formatBytes, formatCount } from "@gridlens/core";
import { CHANNEL_NAMES } from "@gridlens/decoder/internal";
import { type ExportTotals, type TextureExportOptions, textureExport } from "@gridlens/operations/texture/export";
import type { ExportRecord } from "@gridlens/operations/texture/export-batch";
import { OUTPUT_FORMATS } from "@gridlens/pixels/internal";
import type { Command } from "commander";
import { type AccountingOptions, passedOverOption } from "../../accounting.ts";
import { addFilterOptions } from "../../filters.ts";
import {
  choiceOption,
  expandGlobs,
  forceOption,
  formatOption,
  jobsOption,
  parseChoice,
  wholeNumber,
} from "../../options.ts";
import { note, warn } from "../../output/messages.ts";
import type { Format, View } from "../../output/report.ts";
import { print } from "../../output/stdout.ts";
import { plain } from "../../output/terminal.ts";
import { runOperation } from "../../run-operation.ts";

type Options = TextureExportOptions & AccountingOptions & { format: Format; out: string };

const PICTURE_NAME = /\.(?:png|jpe?g|webp|tiff?|tga|bmp|raw)$/i;

const VIEW: View<ExportRecord> = {
  csv: [
    ...["path", "uuid", "output", "status", "width", "height", "components", "discard"],
    ...["complete", "bytes", "bytesUsed", "warnings"],
  ],
};

function parseChannel(text: string): Options["channel"] {
  if (/^\d/.test(text)) return wholeNumber(0, 16_383)(text);
  return CHANNEL_NAMES.find((name) => name[0] === text.toLowerCase()) ?? parseChoice(text, CHANNEL_NAMES);
}

/** For people, a batch is summed up: a line for each of 200,000 files would tell them nothing. */
function sumUp(
  { written, partial, skipped, different, failed }: ExportTotals,
  last: ExportRecord | undefined,
  out: string,
): string[] {
  if (last?.status === "written" && written + skipped + failed === 1) {
    const part = last.complete ? "" : `, from the first ${formatBytes(last.bytesUsed ?? 0)} of an incomplete file`;
    return [`Wrote ${last.output}: ${last.width}x${last.height}${part}.`];
  }
  const ofThem = (count: number, what: string): string => (count > 0 ? `, ${formatCount(count)} of them ${what}` : "");
  return [
    written > 0 && `Wrote ${countOf(written, "picture")} to ${out}${ofThem(partial, "from incomplete files")}.`,
    skipped > 0 &&
      `Skipped ${formatCount(skipped)} already in ${out}${ofThem(different, "made with other options or by another program")}; --force writes them again.`,
    failed > 0 && written + skipped > 0 && `${formatCount(failed)} failed.`,
  ].filter((line) => line !== false);
}

async function run(patterns: string[], options: Options): Promise<void> {
  const { out } = options;
  const looksLikeFile = PICTURE_NAME.test(out) && !existsSync(out);
  let last: ExportRecord | undefined;
  const inWords = {
    onRecord(record: ExportRecord): void {
      last = record;
      if (record.status === "written") for (const warning of record.warnings) warn(warning, record.output);
    },
    onEnd(totals: ExportTotals): void {
      for (const line of sumUp(totals, last, out)) print(`${plain(line)}\n`);
    },
  };
  const presentation = options.format === "table" ? inWords : { view: VIEW };
  await runOperation(textureExport, [await expandGlobs(patterns)], options, { ...presentation, quiet: true });
  if (looksLikeFile && existsSync(out))
    note(`--out names a folder, so a folder called ${out} was made. Each picture in it is named after its texture.`);
}

export const examples: string[] = [
  "texture export textures --out pictures",
  "texture export CACHE --out small --to webp --discard 2 --state complete",
  "texture export bake.j2c --out masks --channel mask",
];

export function define(command: Command): void {
  command
    .argument("<path...>", "textures, folders, caches or archives")
    .requiredOption("--out <dir>", "the folder to write to")
    .addOption(
      choiceOption("--to <format>", "the kind of image", OUTPUT_FORMATS)
        .default("png")
        .argParser((text) => parseChoice(text.replace(/^jpg$/i, "jpeg").replace(/^tif$/i, "tiff"), OUTPUT_FORMATS)),
    )
    .option("--discard <n>", "halve each side this many times", wholeNumber(0, 32))
    .option(
      "--channel <channel>",
      `one channel as grey: ${CHANNEL_NAMES.join(", ")}, or its number from 0`,
      parseChannel,
    )
    .option("--no-alpha", "leave alpha out, to show the colour under transparent pixels")
    .option("--quality <1-100>", "for JPEG (default: 90) and WebP (default: lossless)", wholeNumber(1, 100))
    .addOption(jobsOption())
    .addOption(forceOption())
    .addOption(passedOverOption())
    .addOption(formatOption());
  addFilterOptions(command).action(run);
}
