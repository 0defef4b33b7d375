import type { MatchRecord } from "@gridlens/match";
import { placeOf, remarksOn } from "@gridlens/match/internal";
import { type TextureMatchOptions, textureMatch } from "@gridlens/operations/texture/match";
import { type Command, InvalidArgumentError } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { addFilterOptions } from "../../filters.ts";
import {
  addExhibitOptions,
  collect,
  commandLine,
  expandGlobs,
  forceOption,
  formatOption,
  jobsOption,
  pageName,
  uuidArgument,
  wholeNumber,
} from "../../options.ts";
import { note } from "../../output/messages.ts";
import type { View } from "../../output/report.ts";
import { color } from "../../output/terminal.ts";
import { type Flags, runOperation } from "../../run-operation.ts";

const standOut = (text: string, { mine }: MatchRecord): string => (mine === false ? color.red(color.bold(text)) : text);

const VIEW: View<MatchRecord> = {
  columns: [
    { title: "Query", value: ({ query }) => query },
    { title: "Found", value: placeOf },
    { title: "Score", value: ({ score }) => score.toFixed(2), align: "right" },
    { title: "Uploader", value: (hit) => hit.uploaderName ?? hit.texture?.stamp?.uploader, style: standOut },
    { title: "Uploaded", value: ({ texture }) => texture?.stamp?.uploadedAt?.slice(0, 10) },
    { title: "Remarks", value: remarksOn, style: standOut },
  ],
  csv: [
    ...["query", "uuid", "path", "score", "transform", "evidence", "weak", "mine", "store", "slot", "state"],
    ...["texture.stamp.uploader", "uploaderName", "texture.stamp.uploadedAt", "texture.width", "texture.height"],
    ...["kind", "commonTo"],
    ...["inQuery", "inFound"].flatMap((area) => ["x", "y", "width", "height"].map((side) => `${area}.${side}`)),
  ],
};

function parseScore(text: string): number {
  const score = Number(text.replace(",", "."));
  if (!(score > 0 && score <= 1)) throw new InvalidArgumentError("Give a score above 0 and up to 1, such as 0.7.");
  return score;
}

/** These are about the hits, and so follow the table. */
const AFTER_HITS = ["used-by", "more-hits", "not-found", "common", "stamp-caution"];

async function run(patterns: string[], flags: TextureMatchOptions & Flags & { in: string[] }): Promise<void> {
  const options = { ...flags, in: await expandGlobs(flags.in), command: commandLine() };
  const { files } = await runOperation(textureMatch, [await expandGlobs(patterns)], options, {
    view: VIEW,
    timeOfNote: ({ code }) => (AFTER_HITS.includes(code) ? "last" : "now"),
  });
  for (const file of files) note(`Wrote ${file}.`);
}

export const examples: string[] = [
  "texture match dress.png --in CACHE",
  "texture match artwork --in CACHE --mine YOUR-UUID --report matches.html",
];

export function define(command: Command): void {
  command
    .argument("<image...>", "the pictures to find: PNG, JPEG, TGA, BMP or J2C files, or folders of them")
    .requiredOption("--in <path>", "the cache, archive or folder to search; can be repeated", collect(String))
    .option(
      "--mine <uuids>",
      "your avatars, so that hits stamped by someone else stand out",
      (text, earlier?: string[]) => [...(earlier ?? []), ...text.split(",").map(uuidArgument)],
    )
    .option("--report <file.html>", "also write a page that shows each pair, with the shared part outlined", pageName)
    .option("--limit <n>", "the most hits for each picture (default: 20)", wholeNumber(1, 10_000))
    .option("--min-score <score>", "show hits from this score up, in place of the measured thresholds", parseScore)
    .option("--quick", "look for whole pictures only: faster, but finds no crop, tiling or atlas")
    .option("--no-keep", "neither use nor keep fingerprints in your cache directory")
    .addOption(jobsOption())
    .addOption(forceOption())
    .addOption(passedOverOption())
    .addOption(formatOption());
  addFilterOptions(addExhibitOptions(command)).action(run);
}
