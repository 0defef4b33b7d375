import { describeError } from "@gridlens/core";
import { atPath, readInput } from "@gridlens/files";
import {
  type Avatar,
  describeShape,
  pickShape,
  readShapeFile,
  type Shape,
  type ShapeFile,
  slidersIn,
  standardAvatar,
} from "@gridlens/shape";
import { Option } from "commander";
import { UsageError, warn } from "../../output/messages.ts";

/** The options that every shape command has. */
export interface InputOptions {
  archetype?: string;
  character?: string;
}

/** One shape, with the file that holds it. */
export interface Input {
  path: string;
  file: ShapeFile;
  shape: Shape;
}

export function archetypeOption(): Option {
  return new Option("--archetype <name>", "one of several archetypes in a file, by name or by number from 1");
}

export function otherArchetypeOption(): Option {
  return new Option("--other-archetype <name>", "the archetype of the second file, where it is not the same");
}

export function nameOption(): Option {
  return new Option("--name <name>", "give the shape this name");
}

export function characterOption(): Option {
  return new Option("--character <dir>", "use the sliders and skeleton of this viewer folder, not the built-in ones");
}

export async function avatarOf({ character }: InputOptions): Promise<Avatar> {
  return character === undefined ? standardAvatar() : (await import("@gridlens/character")).loadAvatar(character);
}

/** Reads a shape file and prints its warnings. */
export function openShapeFile(path: string, avatar: Avatar, bytes?: Uint8Array, isBeside = false): ShapeFile {
  const file = atPath(path, () => readShapeFile(bytes ?? readInput(path), avatar));
  const ofShapes = file.shapes.flatMap((shape) => describeShape(shape, avatar).warnings);
  // Beside another shape, a card without a sex takes that one's.
  const kept = ofShapes.filter((warning) => !(isBeside && warning.startsWith("it states no sex")));
  for (const warning of new Set([...file.warnings, ...kept])) warn(warning, path);
  return file;
}

/** Reads the two files of a comparison. `--archetype` applies to whichever of them holds several. */
export function openPair(
  paths: [string, string],
  options: InputOptions & { otherArchetype?: string },
  avatar: Avatar,
): [Input, Input] {
  const files = [openShapeFile(paths[0], avatar), openShapeFile(paths[1], avatar, undefined, true)] as const;
  const anySeveral = files.some(({ shapes }) => shapes.length > 1);
  const pick = (side: 0 | 1, own?: string): Input => {
    const [path, file] = [paths[side], files[side]];
    const which = own ?? (anySeveral && file.shapes.length === 1 ? undefined : options.archetype);
    return { path, file, shape: atPath(path, () => pickShape(file, which)) };
  };
  return [pick(0), pick(1, options.otherArchetype)];
}

/** Runs a parser of something typed on the command line, so that its refusal counts as wrong usage. */
export function asUsage<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw new UsageError(describeError(error).message);
  }
}

/** Groups of sliders as typed, which may also be joined by commas. */
export function splitGroups(groups: string[], avatar: Avatar): string[] {
  const split = groups.flatMap((group) => group.split(",")).filter((group) => group.trim() !== "");
  if (split.length === 0) throw new UsageError("name a group of sliders, such as head");
  asUsage(() => slidersIn(split, avatar));
  return split;
}
