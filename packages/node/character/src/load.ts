import { existsSync } from "node:fs";
import { join } from "node:path";
import { GridlensError } from "@gridlens/core";
import { readInput } from "@gridlens/files";
import type { Avatar } from "@gridlens/shape";
import {
  AVATAR_FILES,
  CHARACTER_FILES,
  type Character,
  type CharacterFiles,
  parseAvatar,
  parseCharacter,
} from "@gridlens/shape/figure";
import { PLACES_IN_VIEWER } from "./find.ts";

function resolveFolder(path: string): string {
  const candidates = [path, ...PLACES_IN_VIEWER.map((place) => join(path, place))];
  const folder = candidates.find((each) => AVATAR_FILES.some((name) => existsSync(join(each, name))));
  if (folder !== undefined) return folder;
  const message = `there is no ${AVATAR_FILES[0]} here; give the folder of an installed viewer, or its "character" folder`;
  throw new GridlensError("not-found", message, { path });
}

function readFiles(folder: string, names: readonly string[]): Record<string, Uint8Array> {
  return Object.fromEntries(names.map((name) => [name, readInput(join(folder, name))]));
}

function load<T>(path: string, names: readonly string[], parse: (files: CharacterFiles) => T): T {
  const folder = resolveFolder(path);
  const files = readFiles(folder, names);
  try {
    return parse(files);
  } catch (cause) {
    if (!(cause instanceof GridlensError)) throw cause;
    const { code, message, path: name = "", line, offset } = cause;
    throw new GridlensError(code, message, { path: join(folder, name), line, offset, cause });
  }
}

/**
 * The bytes of the `CHARACTER_FILES`, by name, for `parseCharacter` elsewhere, such as in a browser.
 *
 * @example
 * const character = parseCharacter(readCharacterFiles("/opt/firestorm"));
 */
export function readCharacterFiles(path: string): Record<string, Uint8Array> {
  return readFiles(resolveFolder(path), CHARACTER_FILES);
}

/**
 * The slider table and skeleton of a viewer. `path` is its `character` folder or the folder that it is installed in.
 *
 * @example
 * const { height } = describeShape(shape, loadAvatar("/opt/firestorm"));
 */
export function loadAvatar(path: string): Avatar {
  return load(path, AVATAR_FILES, parseAvatar);
}

/**
 * As `loadAvatar`, with the system body.
 *
 * @example
 * const figure = buildFigure(shape, loadCharacter("/opt/firestorm"));
 */
export function loadCharacter(path: string): Character {
  return load(path, CHARACTER_FILES, parseCharacter);
}
