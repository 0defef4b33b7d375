// The options that choose entries, which every command that reads stores shares.
import { type Cache, ENTRY_STATES, type EntryFilter } from "@gridlens/cache";
import { ASSET_EXTENSIONS, type AssetType, parseTimeSpan, parseUuid, type TimeSpan } from "@gridlens/core";
import { type Command, InvalidArgumentError, Option } from "commander";
import { parseChoice } from "./options.ts";
import { UsageError, warn } from "./output/messages.ts";

/** The values of the options that `addFilterOptions` adds. */
export interface FilterOptions {
  type?: EntryFilter["types"];
  state?: EntryFilter["states"];
  uuid?: string[];
  uploader?: string[];
  since?: TimeSpan;
  until?: TimeSpan;
  uploadedSince?: TimeSpan;
  uploadedUntil?: TimeSpan;
  minSize?: number;
  maxSize?: number;
}

/** Lets an option be repeated, or take a list with commas. */
function listOf<T>(parse: (text: string) => T | T[]): (text: string, earlier: T[] | undefined) => T[] {
  return (text, earlier = []) => [...earlier, ...text.split(",").flatMap(parse)];
}

function parseType(text: string): AssetType | AssetType[] {
  const type = parseChoice(text, [...(Object.keys(ASSET_EXTENSIONS) as AssetType[]), "wearable"] as const);
  return type === "wearable" ? ["bodypart", "clothing"] : type;
}

function parseUuidStart(text: string): string {
  const digits = text
    .trim()
    .toLowerCase()
    .replace(/^\{|\}$|-/g, "");
  const whole = /^[0-9a-f]{4,32}$/.test(digits) ? parseUuid(digits.padEnd(32, "0")) : null;
  if (whole === null) throw new InvalidArgumentError("Give a UUID, or at least its first four digits.");
  return whole.slice(0, digits.length + [8, 12, 16, 20].filter((dash) => dash < digits.length).length);
}

function parseUploader(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("Give a UUID, or a part of a name.");
  return parseUuid(text) ?? text.trim();
}

function parseDate(text: string): TimeSpan {
  const span = parseTimeSpan(text);
  if (!span)
    throw new InvalidArgumentError(
      "Give a date that exists, with the year first: 2018, 2018-02-27, or 2018-02-27T14:30Z.",
    );
  return span;
}

function parseSize(text: string): number {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) *(?:([kmg])i?)?b?$/i.exec(text.trim()) ?? [];
  if (amount === undefined) throw new InvalidArgumentError("Give bytes, or a size such as 20KB or 1.5MB.");
  return Math.round(Number(amount) * 1024 ** (unit ? "kmg".indexOf(unit.toLowerCase()) + 1 : 0));
}

export function addFilterOptions(command: Command): Command {
  const options = [
    new Option("--type <types>", "texture, sound, animation, mesh, wearable, …").argParser(listOf(parseType)),
    new Option("--state <states>", ENTRY_STATES.join(", ")).argParser(
      listOf((text) => parseChoice(text, ENTRY_STATES)),
    ),
    new Option("--uuid <uuids>", "these assets; the start of a UUID is enough").argParser(listOf(parseUuidStart)),
    new Option("--uploader <who>", "stamped by this UUID, or by a name that holds this text").argParser(
      listOf(parseUploader),
    ),
    new Option("--since <date>", "whose time in the store is this or later (UTC)").argParser(parseDate),
    new Option("--until <date>", "whose time in the store is this or earlier").argParser(parseDate),
    new Option("--uploaded-since <date>", "whose stamp has this date or a later one").argParser(parseDate),
    new Option("--uploaded-until <date>", "whose stamp has this date or an earlier one").argParser(parseDate),
    new Option("--min-size <size>", "that hold at least this much: 600, 20KB, 1.5MB").argParser(parseSize),
    new Option("--max-size <size>", "that hold at most this much").argParser(parseSize),
  ];
  for (const option of options) command.addOption(option.helpGroup("Filters:"));
  return command;
}

function checkPeriod(since: TimeSpan | undefined, until: TimeSpan | undefined, ...flags: [string, string]): void {
  if (since && until && since.first > until.last)
    throw new UsageError(`${flags.join(" is later than ")}; swap the two`);
}

/** The filter that the options spell. An uploader's name is refused where the cache has no names to search. */
export function filterOf(options: FilterOptions, cache: Cache): EntryFilter {
  const name = options.uploader?.find((uploader) => parseUuid(uploader) === null);
  if (name !== undefined && cache.names.size === 0) {
    throw new UsageError(
      `--uploader ${name}: this is not a UUID, and there is no avatar_name_cache here to look up names in`,
    );
  }
  checkPeriod(options.since, options.until, "--since", "--until");
  checkPeriod(options.uploadedSince, options.uploadedUntil, "--uploaded-since", "--uploaded-until");
  return {
    types: options.type,
    states: options.state,
    uuids: options.uuid,
    uploaders: options.uploader,
    since: options.since?.first,
    until: options.until?.last,
    uploadedSince: options.uploadedSince?.first,
    uploadedUntil: options.uploadedUntil?.last,
    minBytes: options.minSize,
    maxBytes: options.maxSize,
  };
}

/** Tells the user what was found wrong on opening the stores. */
export function warnOfFindings({ findings }: Cache): void {
  for (const { message, path } of findings) warn(message, path);
}
