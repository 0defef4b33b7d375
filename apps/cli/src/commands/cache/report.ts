import { basename } from "node:path";
import { type Entry, reportCache } from "@gridlens/cache";
import { checkWritable, OutputFile, writeOutput } from "@gridlens/files";
import { thumbnailOf, writeImage } from "@gridlens/imaging";
import type { Command } from "commander";
import { type AccountingOptions, passedOverOption } from "../../accounting.ts";
import { addFilterOptions, filterOf } from "../../filters.ts";
import { forceOption, pageName, wholeNumber } from "../../options.ts";
import { note } from "../../output/messages.ts";
import { withProgress } from "../../output/progress.ts";
import { gapOption, type ZoneOptions, zoneOf, zoneOption } from "./evidence/times.ts";
import { accountFor, openSource, sourceArgument } from "./source.ts";

interface Options extends ZoneOptions, AccountingOptions {
  out: string;
  maxPictures: number;
  maxEntries: number;
  gap: number;
  case?: string;
  examiner?: string;
  notes?: string;
  force?: boolean;
}

async function thumbnailUrl(entry: Entry): Promise<string | null> {
  const pixels = thumbnailOf(entry, 128);
  const webp = pixels && (await writeImage(pixels, "webp", { quality: 80 }));
  return webp && `data:image/webp;base64,${Buffer.from(webp).toString("base64")}`;
}

/** The command line, with quotes where a shell would need them. */
function commandLine(): string {
  const quoted = (word: string): string =>
    /^[\p{L}\d_@+=:,./\\-]+$/u.test(word) ? word : `"${word.replaceAll('"', '\\"')}"`;
  return ["gridlens", ...process.argv.slice(2).map(quoted)].join(" ");
}

/** `report.csv` for `report.html`. */
function listBeside(out: string): string {
  return `${out.replace(/\.html?$/i, "")}.csv`;
}

export const examples: string[] = [
  "cache report texturecache --out report.html",
  'cache report cache.zip --out exhibit.html --case 2024-117 --notes "Copy of 4 March" --zone Europe/Berlin',
];

async function run(path: string | undefined, options: Options): Promise<void> {
  const { out, maxPictures, maxEntries, examiner, notes, force } = options;
  const cache = await openSource(path);
  if (!cache) return;
  const listPath = listBeside(out);
  for (const each of [out, listPath]) {
    cache.checkOutput(each);
    checkWritable(each, { force });
  }
  const settings = { filter: filterOf(options, cache), zone: zoneOf(options), visitGap: options.gap * 60 };
  const facts = { case: options.case, examiner, notes, command: commandLine() };
  const file = new OutputFile(listPath, { force });
  try {
    const list = { name: basename(listPath), write: (text: string) => file.write(text) };
    const page = await withProgress("Reading", (onProgress) =>
      reportCache(cache, { ...settings, ...facts, maxPictures, maxEntries, list, picture: thumbnailUrl, onProgress }),
    );
    if (!accountFor(cache, options)) return;
    writeOutput(out, page, { force });
    file.commit();
  } finally {
    file.discard();
  }
  note(`Wrote ${out}, and the full list of entries as ${listPath}. The report opens in any browser, offline.`);
}

export function define(command: Command): void {
  command
    .addArgument(sourceArgument())
    .requiredOption("--out <file>", "the HTML file to write, outside the cache; a CSV goes beside it", pageName)
    .option("--case <text>", "the name or number of the case")
    .option("--examiner <name>", "who made the report")
    .option("--notes <text>", "anything else to put at its top")
    .option("--max-entries <n>", "the most rows in the table of entries", wholeNumber(0, 20_000), 500)
    .option("--max-pictures <n>", "the most textures in the gallery", wholeNumber(0, 10_000), 300)
    .addOption(zoneOption())
    .addOption(gapOption())
    .addOption(passedOverOption())
    .addOption(forceOption());
  addFilterOptions(command).action(run);
}
