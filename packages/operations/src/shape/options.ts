// The options that several shape operations share.
import { describeError } from "@gridlens/core";
import { type Avatar, type CardLanguage, slidersIn } from "@gridlens/shape";
import { CARD_LANGUAGES } from "@gridlens/shape/internal";
import type { OptionSchemas } from "../framework/operation.ts";
import { choice, either, flag, path, type Schema, text, UsageError, wholeNumber } from "../framework/schemas.ts";

export interface ShapeInputOptions {
  /** One of several archetypes in a file, by name or by number from 1. */
  archetype?: string | number;
  /** A viewer's folder, whose sliders, skeleton and body are used in the place of the built-in ones. */
  character?: string;
}

export interface ShapeOutputOptions {
  /** The file to write, or the folder for several. Its ending chooses the form. */
  out?: string;
  /** Replaces files that exist. */
  force?: boolean;
}

export interface ShapeSaveOptions extends ShapeOutputOptions {
  /** Replaces the input itself, in one step. */
  inPlace?: boolean;
}

export const archetype: Schema<string | number> = either(text, wholeNumber(1), "a name, or a number from 1");

export const language: Schema<CardLanguage> = choice(CARD_LANGUAGES);

export const INPUT_OPTIONS: OptionSchemas<ShapeInputOptions> = { archetype, character: path };
export const OUTPUT_OPTIONS: OptionSchemas<ShapeOutputOptions> = { out: path, force: flag };
export const SAVE_OPTIONS: OptionSchemas<ShapeSaveOptions> = { ...OUTPUT_OPTIONS, inPlace: flag };

/** Runs a parser of something that the caller typed, so that its refusal counts as wrong usage. */
export function asUsage<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw new UsageError(describeError(error).message);
  }
}

/** Groups of sliders as typed, which may also be joined by commas. */
export function splitGroups(groups: readonly string[], avatar: Avatar): string[] {
  const split = groups.flatMap((group) => group.split(",")).filter((group) => group.trim() !== "");
  if (split.length === 0) throw new UsageError("name a group of sliders, such as head");
  asUsage(() => slidersIn(split, avatar));
  return split;
}
