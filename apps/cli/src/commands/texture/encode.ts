import { countOf, formatBytes, formatCount } from "@gridlens/core";
import { type EncodeFilesOptions, type EncodeRecord, encodeFiles } from "@gridlens/imaging/encode";
import type { Command } from "commander";
import { type AccountingOptions, notePassedOver, passedOverOption } from "../../accounting.ts";
import { expandGlobs, forceOption, formatOption, jobsOption } from "../../options.ts";
import { warn } from "../../output/messages.ts";
import { withProgress } from "../../output/progress.ts";
import { type Format, type View, withReport } from "../../output/report.ts";
import { print } from "../../output/stdout.ts";
import { plain } from "../../output/terminal.ts";
import { findArtwork, maxSizeOption, warnOfUnreadable } from "./artwork.ts";
import { describeSize } from "./check-view.ts";
import { failUnexamined } from "./nothing-examined.ts";

type Options = EncodeFilesOptions & AccountingOptions & { format: Format };

const VIEW: View<EncodeRecord> = {
  csv: ["path", "output", "status", "width", "height", "components", "lossless", "bytes", "warnings"],
};

function sumUp(records: EncodeRecord[], total: number, { out, lossless }: Options): string[] {
  const written = records.filter(({ status }) => status === "written");
  const [skipped, failed] = [records.length - written.length, total - records.length];
  const size = `${formatBytes(written.reduce((sum, { bytes }) => sum + bytes, 0))}${lossless ? ", lossless" : ""}`;
  if (total === 1 && written[0]) return [`Wrote ${written[0].output}: ${describeSize(written[0])}, ${size}.`];
  return [
    written.length > 0 && `Wrote ${countOf(written.length, "texture")} to ${out}: ${size}.`,
    skipped > 0 && `Skipped ${formatCount(skipped)} already in ${out}.`,
    failed > 0 && records.length > 0 && `${formatCount(failed)} failed.`,
  ].filter((line) => line !== false);
}

async function run(patterns: string[], options: Options): Promise<void> {
  const { format, out } = options;
  const paths = await expandGlobs(patterns);
  const { files, passedOver, unreadable } = findArtwork(paths, out);
  const images = files.flatMap(({ path, error }) => (error ? [] : path));
  const records: EncodeRecord[] = [];
  await withProgress("Encoding", (onProgress) =>
    withReport(format, VIEW, async (report) => {
      if (files.length === 0) failUnexamined(report, paths, "image", passedOver);
      for (const { path, error } of files) if (error) report.fail(path, error);
      if (images.length === 0) return;
      for await (const record of encodeFiles(images, { ...options, onProgress })) {
        if ("error" in record) {
          report.addError(record);
          continue;
        }
        records.push(record);
        if (format !== "table") report.add(record);
        else if (record.status === "written") for (const warning of record.warnings) warn(warning, record.path);
      }
    }),
  );
  if (format === "table") for (const line of sumUp(records, files.length, options)) print(`${plain(line)}\n`);
  warnOfUnreadable(unreadable, "encoded");
  notePassedOver(passedOver, options);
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
    .addOption(Object.assign(jobsOption(), { description: jobsOption().description.replace("decode", "encode") }))
    .addOption(forceOption())
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(run);
}
