import { existsSync } from "node:fs";
import { openInputs } from "@gridlens/cache";
import { countOf, formatBytes, formatCount, type PassedOver } from "@gridlens/core";
import { CHANNEL_NAMES } from "@gridlens/decoder/internal";
import { type ExportOptions, type ExportRecord, exportTextures, OUTPUT_FORMATS } from "@gridlens/imaging/export";
import type { Command } from "commander";
import { type AccountingOptions, notePassedOver, passedOverOption } from "../../accounting.ts";
import { addFilterOptions, type FilterOptions, filterOf, warnOfFindings } from "../../filters.ts";
import {
  choiceOption,
  expandGlobs,
  forceOption,
  formatOption,
  jobsOption,
  parseChoice,
  wholeNumber,
} from "../../options.ts";
import { note, UsageError, warn } from "../../output/messages.ts";
import { startProgress } from "../../output/progress.ts";
import { type Format, type View, withReport } from "../../output/report.ts";
import { print } from "../../output/stdout.ts";
import { plain } from "../../output/terminal.ts";
import { endUnexamined } from "./nothing-examined.ts";

type Options = ExportOptions & FilterOptions & AccountingOptions & { format: Format };

const PICTURE_NAME = /\.(?:png|jpe?g|webp|tiff?|tga|bmp|raw)$/i;

const VIEW: View<ExportRecord> = {
  csv: [
    ...["path", "uuid", "output", "status", "width", "height", "components", "discard"],
    ...["complete", "bytes", "bytesUsed", "warnings"],
  ],
};

function parseChannel(text: string): ExportOptions["channel"] {
  if (/^\d/.test(text)) return wholeNumber(0, 16_383)(text);
  return CHANNEL_NAMES.find((name) => name[0] === text.toLowerCase()) ?? parseChoice(text, CHANNEL_NAMES);
}

/** For people, a batch is summed up: a line for each of 200,000 files would tell them nothing. */
class Tally {
  written = 0;
  partial = 0;
  skipped = 0;
  different = 0;
  failed = 0;
  last: ExportRecord | undefined;

  add(record: ExportRecord): void {
    this[record.status]++;
    if (record.status === "written" && !record.complete) this.partial++;
    if (record.status === "skipped" && record.warnings.length > 0) this.different++;
    this.last = record;
  }

  describe(out: string): string[] {
    const { written, partial, skipped, different, failed, last } = this;
    if (last?.status === "written" && written + skipped + failed === 1) {
      const part = last.complete ? "" : `, from the first ${formatBytes(last.bytesUsed ?? 0)} of an incomplete file`;
      return [`Wrote ${last.output}: ${last.width}x${last.height}${part}.`];
    }
    const ofThem = (count: number, what: string): string =>
      count > 0 ? `, ${formatCount(count)} of them ${what}` : "";
    return [
      written > 0 && `Wrote ${countOf(written, "picture")} to ${out}${ofThem(partial, "from incomplete files")}.`,
      skipped > 0 &&
        `Skipped ${formatCount(skipped)} already in ${out}${ofThem(different, "made with other options or by another program")}; --force writes them again.`,
      failed > 0 && written + skipped > 0 && `${formatCount(failed)} failed.`,
    ].filter((line) => line !== false);
  }
}

async function run(patterns: string[], options: Options): Promise<void> {
  const { to, format, out } = options;
  if (options.quality !== undefined && to !== "jpeg" && to !== "webp") {
    throw new UsageError("--quality is for --to jpeg and --to webp; the other formats are lossless");
  }
  const cache = openInputs(await expandGlobs(patterns));
  const filter = filterOf(options, cache);
  warnOfFindings(cache);
  const looksLikeFile = PICTURE_NAME.test(out) && !existsSync(out);
  const tally = new Tally();
  const seen: PassedOver[] = [];
  const onPassedOver = (file: PassedOver): void => void seen.push(file);
  const progress = await startProgress("Exporting");
  await withReport(format, VIEW, async (report) => {
    for await (const record of exportTextures(cache, {
      ...options,
      filter,
      onPassedOver,
      onProgress: progress.update,
    })) {
      if ("error" in record) {
        tally.failed++;
        report.addError(record);
        continue;
      }
      if (record.status === "skipped")
        record.warnings = record.warnings.map((each) => `${each}; add --force to replace it`);
      tally.add(record);
      if (format !== "table") report.add(record);
      else if (record.status === "written") for (const warning of record.warnings) warn(warning, record.output);
    }
    if (!tally.last && tally.failed === 0) endUnexamined(report, cache, { wanted: "texture", filter, seen });
  }).finally(progress.stop);
  if (format === "table") for (const line of tally.describe(out)) print(`${plain(line)}\n`);
  if (looksLikeFile && existsSync(out))
    note(`--out names a folder, so a folder called ${out} was made. Each picture in it is named after its texture.`);
  notePassedOver(seen, options);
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
