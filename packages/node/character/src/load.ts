import { disk } from "@gridlens/files";
import type { Avatar } from "@gridlens/shape";
import { CharacterFolder } from "@gridlens/shape/character/internal";
import type { Character } from "@gridlens/shape/figure";

/**
 * The bytes of the `CHARACTER_FILES`, by name, for `parseCharacter` elsewhere, such as in a browser.
 *
 * @example
 * const character = parseCharacter(readCharacterFiles("/opt/firestorm"));
 */
export function readCharacterFiles(path: string): Record<string, Uint8Array> {
  return new CharacterFolder(disk, path).readFiles();
}

/**
 * The slider table and skeleton of a viewer. `path` is its `character` folder or the folder that it is installed in.
 *
 * @example
 * const { height } = describeShape(shape, loadAvatar("/opt/firestorm"));
 */
export function loadAvatar(path: string): Avatar {
  return new CharacterFolder(disk, path).readAvatar();
}

/**
 * As `loadAvatar`, with the system body.
 *
 * @example
 * const figure = buildFigure(shape, loadCharacter("/opt/firestorm"));
 */
export function loadCharacter(path: string): Character {
  return new CharacterFolder(disk, path).readCharacter();
}
