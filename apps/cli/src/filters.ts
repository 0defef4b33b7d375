import { MARKED } from "@gridlens/operations/cache/review";
import { ENTRY_STATES, FILTER_TERMS, type FilterTerm, parseTerm } from "@gridlens/query/internal";
import { type Command, Option } from "commander";
import { checkedBy, choicesOption, collect } from "./options.ts";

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

const LIST_OPTIONS = {
  "--in-list <file>": "whose UUID, MD5, SHA-1 or SHA-256 is in this file: one to a line, or CSV",
  "--not-in-list <file>": "whose UUID and hashes are not in this file",
};

export function termParser(term: FilterTerm): (text: string) => string {
  return checkedBy((text) => parseTerm(term, text));
}

/** `descriptions` are for the options that mean something else in this command. */
export function addFilterOptions(command: Command, descriptions: Partial<Record<FilterTerm, string>> = {}): Command {
  for (const term of FILTER_TERMS) {
    const [flags, description] = OPTIONS[term];
    const option = new Option(flags, descriptions[term] ?? description).helpGroup("Filters:");
    command.addOption(
      LISTS.includes(term) ? option.argParser(collect(termParser(term))) : option.argParser(termParser(term)),
    );
  }
  for (const option of Object.entries(LIST_OPTIONS))
    command.addOption(new Option(...option).argParser(collect(String)).helpGroup("Filters:"));
  return command
    .addOption(
      new Option("--review <file>", "the marks and notes that were saved from the app's gallery").helpGroup("Filters:"),
    )
    .addOption(choicesOption("--marked <marks>", "with this mark in that review", MARKED).helpGroup("Filters:"));
}
