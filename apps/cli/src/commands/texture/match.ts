import { openInputs } from "@gridlens/cache";
import { countOf, formatCount, type PassedOver } from "@gridlens/core";
import { checkWritable, readInput, writeOutput } from "@gridlens/files";
import {
  type MatchRecord,
  matchReport,
  type Query,
  readQuery,
  type SearchResult,
  STAMP_CAUTION,
  searchPictures,
} from "@gridlens/imaging";
import type { Hit } from "@gridlens/match";
import { describeCommon, describeUses } from "@gridlens/match/internal";
import { isImageName } from "@gridlens/pixels/internal";
import { type Command, InvalidArgumentError } from "commander";
import { type AccountingOptions, notePassedOver, passedOverOption } from "../../accounting.ts";
import { addFilterOptions, type FilterOptions, filterOf, warnOfFindings } from "../../filters.ts";
import {
  expandGlobs,
  forceOption,
  formatOption,
  jobsOption,
  pageName,
  uuidArgument,
  wholeNumber,
} from "../../options.ts";
import { note, warn } from "../../output/messages.ts";
import { startProgress } from "../../output/progress.ts";
import { type Format, type Report, type View, withReport } from "../../output/report.ts";
import { color } from "../../output/terminal.ts";
import { endUnexamined, failUnexamined } from "./nothing-examined.ts";
import { surveyFiles } from "./survey.ts";

interface Options extends FilterOptions, AccountingOptions {
  in: string[];
  format: Format;
  mine?: string[];
  report?: string;
  limit?: number;
  minScore?: number;
  jobs?: number;
  keep: boolean;
  quick?: boolean;
  force?: boolean;
}

function remarksOn({ mine, weak, transform, kind, commonTo, state }: MatchRecord): string {
  const remarks = [
    mine !== null && (mine ? "yours" : "SOMEONE ELSE"),
    kind !== "copy" && kind,
    commonTo && `common to ${commonTo} uploaders`,
    transform !== "none" && transform,
    state !== "complete" && state !== "unknown" && state,
    weak && "weaker: thumbnail only",
  ];
  return remarks.filter(Boolean).join(", ");
}

const placeOf = ({ store, uuid, path }: MatchRecord): string | undefined =>
  store === "folder" ? path : (uuid ?? path);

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

async function readQueries(
  paths: string[],
  report: Report<MatchRecord>,
): Promise<{ queries: Query[]; passedOver: PassedOver[] }> {
  const queries: Query[] = [];
  const { files, passedOver } = surveyFiles(paths, isImageName, "no-image");
  if (files.length === 0) failUnexamined(report, paths, "image to search for", passedOver);
  const progress = await startProgress("Reading");
  for (const [done, { path, error }] of files.entries()) {
    progress.update(done, files.length);
    try {
      if (error) throw error;
      const query = await readQuery(path, readInput(path));
      if (query.tooPlain) warn("it has too little detail to search for: any flat texture would look the same", path);
      queries.push(query);
    } catch (failure) {
      report.fail(path, failure);
    }
  }
  progress.stop();
  return { queries, passedOver };
}

/** A first search of a large cache takes minutes, so a clear hit is named at once. */
function noteEarly(record: MatchRecord): void {
  const remarks = remarksOn(record);
  note(`so far: ${record.query} is like ${placeOf(record)}${remarks && ` (${remarks})`}`);
}

function sumUp({ matches, searched, unreadable, failures, warnings }: SearchResult): void {
  for (const warning of warnings) warn(warning);
  const sought = matches.filter(({ query }) => !query.tooPlain);
  if (sought.length === 0 || searched === 0) return;
  for (const { query, hits, more } of sought) {
    for (const { record } of hits) if (record.usedBy) note(`${placeOf(record)} is ${describeUses(record.usedBy)}`);
    if (more) note(`${query.name}: only the best ${hits.length} hits are shown; --limit shows more.`);
  }
  const found = sought.filter(({ hits }) => hits.length > 0).length;
  const outcome = found === 0 ? "No match" : `Found ${found} of ${countOf(sought.length, "picture")}`;
  const gaps = [
    unreadable > 0 && `; ${formatCount(unreadable)} more could not be decoded`,
    failures.length > 0 && `; ${countOf(failures.length, "file")} could not be read`,
  ];
  note(`${outcome} among ${countOf(searched, "texture")}${gaps.filter(Boolean).join("")}.`);
  for (const { query, hits } of matches.length > 1 ? sought : [])
    if (hits.length === 0) note(`not found: ${query.name}`);
  const commonTo = Math.max(0, ...sought.map(({ hits }) => hits.at(-1)?.record.commonTo ?? 0));
  if (commonTo > 0) note(`Hits marked "common" come last. ${describeCommon(commonTo)}`);
  if (found > 0) note(STAMP_CAUTION);
}

async function run(patterns: string[], options: Options): Promise<void> {
  const cache = openInputs(await expandGlobs(options.in));
  const filter = filterOf(options, cache);
  if (options.report !== undefined) {
    cache.checkOutput(options.report);
    checkWritable(options.report, options);
  }
  warnOfFindings(cache);
  let result: Required<SearchResult> | undefined;
  let seen: PassedOver[] = [];
  await withReport(options.format, VIEW, async (report) => {
    const { queries, passedOver } = await readQueries(await expandGlobs(patterns), report);
    const { update: onProgress, stop } = await startProgress("Searching");
    const onHit = ({ record }: Hit): void => noteEarly(record);
    const fingerprints = options.keep ? undefined : null;
    result = await searchPictures(queries, cache, { ...options, filter, fingerprints, onProgress, onHit }).finally(
      stop,
    );
    for (const failure of result.failures) report.addError(failure);
    for (const { record } of result.matches.flatMap(({ hits }) => hits)) report.add(record);
    // A folder can hold both the pictures and what is searched, and a file counts once.
    seen = [...new Map([...passedOver, ...result.passedOver].map((file) => [file.path, file])).values()];
    if (result.searched === 0 && result.failures.length === 0 && queries.some(({ tooPlain }) => !tooPlain)) {
      endUnexamined(report, cache, { wanted: "picture to search", filter, seen: result.passedOver });
    }
  });
  if (!result) return;
  sumUp(result);
  notePassedOver(seen, options);
  if (options.report === undefined) return;
  const page = await matchReport(result, { sources: cache.paths, bytesOf: ({ name }) => readInput(name) });
  writeOutput(options.report, page, options);
  note(`Wrote ${options.report}.`);
}

export const examples: string[] = [
  "texture match dress.png --in CACHE",
  "texture match artwork --in CACHE --mine YOUR-UUID --report matches.html",
];

export function define(command: Command): void {
  command
    .argument("<image...>", "the pictures to find: PNG, JPEG, TGA, BMP or J2C files, or folders of them")
    .requiredOption(
      "--in <path>",
      "the cache, archive or folder to search; can be repeated",
      (path, earlier?: string[]) => [...(earlier ?? []), path],
    )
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
  addFilterOptions(command).action(run);
}
