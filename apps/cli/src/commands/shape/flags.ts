// The flags that several shape commands share.
import { sep } from "node:path";
import { disk } from "@gridlens/files";
import type { ShapeInputOptions } from "@gridlens/operations/shape/options";
import { namesFile } from "@gridlens/operations/shape/output";
import { type Avatar, standardAvatar } from "@gridlens/shape";
import { CARD_LANGUAGES } from "@gridlens/shape/internal";
import { type Command, InvalidArgumentError, Option } from "commander";
import { choiceOption, expandGlobs, forceOption } from "../../options.ts";
import type { Format } from "../../output/report.ts";

/** The flags of a command that prints records. */
export type Printing<Options> = Options & { format: Format };

export function archetypeOption(): Option {
  return new Option("--archetype <name>", "one of several archetypes in a file, by name or by number from 1");
}

export function otherArchetypeOption(): Option {
  return new Option("--other-archetype <name>", "the archetype of the second file, where it is not the same");
}

export function nameOption(): Option {
  return new Option("--name <name>", "give the shape this name");
}

export function languageOption(): Option {
  return choiceOption("--language <code>", "card: use the labels of this language of the viewer", CARD_LANGUAGES);
}

export function characterOption(): Option {
  return new Option("--character <dir>", "use the sliders and skeleton of this viewer folder, not the built-in ones");
}

export function addSaveOptions(
  command: Command,
  outDescription = "the file to write, or the folder for several",
): Command {
  return command
    .option("-o, --out <path>", outDescription)
    .addOption(new Option("--in-place", "replace the file itself, in one step").conflicts("out"))
    .addOption(forceOption());
}

/** The parser of a flag's number, made from a function that gives `null` for what it cannot read. */
export function numberArgument(parse: (text: string) => number | null, advice: string): (text: string) => number {
  return (text) => {
    const number = parse(text);
    if (number === null) throw new InvalidArgumentError(advice);
    return number;
  };
}

/** The slider table that records are laid out by. */
export async function sliderTable({ character }: ShapeInputOptions): Promise<Avatar> {
  return character === undefined ? standardAvatar() : (await import("@gridlens/character")).loadAvatar(character);
}

/** Expands patterns. A pattern stands for several files even where it matches one, so `out` is then a folder. */
export async function expandInputs<Flags extends { out?: string }>(
  patterns: string[],
  flags: Flags,
): Promise<[paths: string[], flags: Flags]> {
  const [paths, { out }] = [await expandGlobs(patterns), flags];
  const isFolder = paths[0] !== patterns[0] && out !== undefined && !namesFile(out, disk);
  return [paths, isFolder ? { ...flags, out: out + sep } : flags];
}
