import { type Entry, reportCache } from "@gridlens/cache";
import { checkWritable, writeOutput } from "@gridlens/files";
import { thumbnailOf, writeImage } from "@gridlens/imaging";
import type { Command } from "commander";
import { type AccountingOptions, passedOverOption } from "../../accounting.ts";
import { addFilterOptions, type FilterOptions, filterOf } from "../../filters.ts";
import { forceOption, pageName, wholeNumber } from "../../options.ts";
import { note } from "../../output/messages.ts";
import { withProgress } from "../../output/progress.ts";
import { accountFor, openSource, sourceArgument } from "./source.ts";

interface Options extends FilterOptions, AccountingOptions {
  out: string;
  maxPictures: number;
  force?: boolean;
}

async function thumbnailUrl(entry: Entry): Promise<string | null> {
  const pixels = thumbnailOf(entry, 128);
  const webp = pixels && (await writeImage(pixels, "webp", { quality: 80 }));
  return webp && `data:image/webp;base64,${Buffer.from(webp).toString("base64")}`;
}

export const examples: string[] = ["cache report texturecache --out report.html"];

export function define(command: Command): void {
  command
    .addArgument(sourceArgument())
    .requiredOption("--out <file>", "the HTML file to write, outside the cache", pageName)
    .option("--max-pictures <n>", "the most textures in the gallery", wholeNumber(0, 10_000), 300)
    .addOption(passedOverOption())
    .addOption(forceOption());
  addFilterOptions(command).action(async (path: string | undefined, options: Options) => {
    const { out, maxPictures, force } = options;
    const cache = await openSource(path);
    if (!cache) return;
    cache.checkOutput(out);
    checkWritable(out, { force });
    const settings = { filter: filterOf(options, cache), maxPictures, picture: thumbnailUrl };
    const page = await withProgress("Reading", (onProgress) => reportCache(cache, { ...settings, onProgress }));
    if (!accountFor(cache, options)) return;
    writeOutput(out, page, { force });
    note(`Wrote ${out}. It opens in any browser, offline.`);
  });
}
