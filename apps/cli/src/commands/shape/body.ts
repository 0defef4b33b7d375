import { findCharacterFolder, loadCharacter } from "@gridlens/character";
import { GridlensError } from "@gridlens/core";
import type { Avatar } from "@gridlens/shape";
import type { Character } from "@gridlens/shape/figure";
import type { InputOptions } from "./input.ts";

/** What shapes are measured on: the body of a viewer that is named or found, and else the skeleton alone. */
export function bodyOrSkeleton({ character }: InputOptions, avatar: Avatar): Character | Avatar {
  const folder = character ?? findCharacterFolder();
  try {
    return folder === null ? avatar : loadCharacter(folder);
  } catch (error) {
    // The measures say that they are estimates.
    if (error instanceof GridlensError) return avatar;
    throw error;
  }
}
