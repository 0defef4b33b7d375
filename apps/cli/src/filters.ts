// The options that choose entries, which every command that reads stores shares.
import { type Cache, ENTRY_STATES, type EntryFilter, type KnownList, readKnownList } from "@gridlens/cache";
import { countOf, formatCount, GridlensError } from "@gridlens/core";
import { FILTER_TERMS, type FilterTerm, joinFilters, parseTerm, uploaderByName } from "@gridlens/query/internal";
import { type Command, InvalidArgumentError, Option } from "commander";
import { note, UsageError, warn } from "./output/messages.ts";

/** The values of the options that `addFilterOptions` adds: for each, the filter that it spells. */
export type FilterOptions = Partial<Record<FilterTerm, EntryFilter>> & { inList?: string[]; notInList?: string[] };

const OPTIONS: Record<FilterTerm, [flags: string, description: string]> = {
  type: ["--type <types>", "texture, sound, animation, mesh, wearable, …"],
  state: ["--state <states>", ENTRY_STATES.join(", ")],
  uuid: ["--uuid <uuids>", "these assets; the start of a UUID is enough"],
  uploader: ["--uploader <who>", "stamped by this UUID or its start, or by a name that holds this text"],
  search: ["--search <text>", "whose name holds this text, or whose UUID starts with it"],
  since: ["--since <date>", "whose time in the store is this or later (UTC)"],
  until: ["--until <date>", "whose time in the store is this or earlier"],
  uploadedSince: ["--uploaded-since <date>", "whose stamp has this date or a later one"],
  uploadedUntil: ["--uploaded-until <date>", "whose stamp has this date or an earlier one"],
  minSize: ["--min-size <size>", "that hold at least this much: 600, 20KB, 1.5MB"],
  maxSize: ["--max-size <size>", "that hold at most this much"],
  bytes: ["--bytes <range>", "both sizes in one: 20KB-1MB, 20KB-, -1MB"],
  side: ["--side <range>", "textures whose longer side has so many pixels: 1024, 256-512, 512-"],
};

/** These can be repeated. Of any other option the last one holds. */
const LISTS: readonly FilterTerm[] = ["type", "state", "uuid", "uploader"];

/** Runs one of the query engine's parsers, and words its refusal as commander does. */
export function parseArgument<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof GridlensError)) throw error;
    throw new InvalidArgumentError(`${error.message.replace(/^./, (first) => first.toUpperCase())}.`);
  }
}

const LIST_OPTIONS = {
  "--in-list <file>": "whose UUID, MD5, SHA-1 or SHA-256 is in this file: one to a line, or CSV",
  "--not-in-list <file>": "whose UUID and hashes are not in this file",
};

/** `descriptions` are for the options that mean something else in this command. */
export function addFilterOptions(command: Command, descriptions: Partial<Record<FilterTerm, string>> = {}): Command {
  for (const term of FILTER_TERMS) {
    const parse = (text: string, earlier: EntryFilter | undefined): EntryFilter =>
      joinFilters([LISTS.includes(term) ? earlier : undefined, parseArgument(() => parseTerm(term, text))]);
    const [flags, description] = OPTIONS[term];
    command.addOption(new Option(flags, descriptions[term] ?? description).argParser(parse).helpGroup("Filters:"));
  }
  for (const option of Object.entries(LIST_OPTIONS)) {
    const collect = (path: string, earlier: string[] = []): string[] => [...earlier, path];
    command.addOption(new Option(...option).argParser(collect).helpGroup("Filters:"));
  }
  return command;
}

function checkPeriod(since: number | undefined, until: number | undefined, ...flags: [string, string]): void {
  if (since !== undefined && until !== undefined && since > until)
    throw new UsageError(`${flags.join(" is later than ")}; swap the two`);
}

const HASH_LABELS = { uuid: "UUID", md5: "MD5", sha1: "SHA-1", sha256: "SHA-256" } as const;

/** Says what was made of the file, so that a list that was misread shows at once. */
function readList(path: string): KnownList {
  const list = readKnownList(path);
  const held = Object.entries(HASH_LABELS).flatMap(([kind, label]) => {
    const count = list.counts[kind as keyof typeof HASH_LABELS];
    return count === 0
      ? []
      : kind === "uuid"
        ? countOf(count, label)
        : countOf(count, `${label} hash`, `${label} hashes`);
  });
  const partial = " A partial texture's hash matches no whole file, so only its UUID can find it.";
  note(`${path} lists ${held.join(", ")}.${list.hasContent ? partial : ""}`);
  const [first, ...more] = list.unreadLines;
  if (first !== undefined)
    warn(
      `no UUID or hash was found on line ${first}${more.length > 0 ? ` and ${formatCount(more.length)} more` : ""}`,
      path,
    );
  return list;
}

/** The filter that the options spell. An uploader's name is refused where the cache has no names to search. */
export function filterOf(options: FilterOptions, cache: Pick<Cache, "names">): EntryFilter {
  const filter = joinFilters(FILTER_TERMS.map((term) => options[term]));
  const name = uploaderByName(filter);
  if (name !== undefined && cache.names.size === 0) {
    throw new UsageError(
      `--uploader ${name}: this is not a UUID, and there is no avatar_name_cache here to look up names in`,
    );
  }
  checkPeriod(filter.since, filter.until, "--since", "--until");
  checkPeriod(filter.uploadedSince, filter.uploadedUntil, "--uploaded-since", "--uploaded-until");
  if (options.inList) filter.inLists = options.inList.map(readList);
  if (options.notInList) filter.notInLists = options.notInList.map(readList);
  return filter;
}

/** Tells the user what was found wrong on opening the stores. */
export function warnOfFindings({ findings }: Cache): void {
  for (const { message, path } of findings) warn(message, path);
}
