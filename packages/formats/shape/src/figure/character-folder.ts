import { checkLimit, GridlensError, type Volume, withPath } from "@gridlens/core";
import type { Avatar } from "../avatar/avatar.ts";
import {
  AVATAR_FILES,
  CHARACTER_FILES,
  type Character,
  type CharacterFiles,
  parseAvatar,
  parseCharacter,
} from "./character.ts";

/** Where the `character` folder lies in a viewer's own. */
export const PLACES_IN_VIEWER: readonly string[] = [
  "character",
  // The official viewer's Windows installer of 2026 keeps the version in use here, beside its updater.
  "current/character",
  // A macOS application.
  "Contents/Resources/character",
];

/** The folder in which a viewer keeps its slider table, its skeleton and the system body. */
export class CharacterFolder {
  readonly #volume: Volume;
  readonly #path: string;

  /** `path` is the `character` folder, or the folder that the viewer is installed in. */
  constructor(volume: Volume, path: string) {
    const below = (place: string): string => place.split("/").reduce((folder, name) => volume.join(folder, name), path);
    const folder = [path, ...PLACES_IN_VIEWER.map(below)].find((each) =>
      AVATAR_FILES.some((name) => volume.stat(volume.join(each, name))),
    );
    if (folder === undefined) {
      const message = `there is no ${AVATAR_FILES[0]} here; give the folder of an installed viewer, or its "character" folder`;
      throw new GridlensError("not-found", message, { path });
    }
    this.#volume = volume;
    this.#path = folder;
  }

  readFiles(names: readonly string[] = CHARACTER_FILES): Record<string, Uint8Array> {
    return Object.fromEntries(names.map((name) => [name, this.#read(this.#volume.join(this.#path, name))]));
  }

  readAvatar(): Avatar {
    return this.#parse(this.readFiles(AVATAR_FILES), parseAvatar);
  }

  readCharacter(): Character {
    return this.#parse(this.readFiles(), parseCharacter);
  }

  #read(path: string): Uint8Array {
    const file = this.#volume.open(path);
    try {
      checkLimit("fileBytes", file.size, "bytes");
      return file.read(0, file.size);
    } catch (error) {
      throw withPath(error, path);
    } finally {
      file.close();
    }
  }

  #parse<T>(files: CharacterFiles, parse: (files: CharacterFiles) => T): T {
    try {
      return parse(files);
    } catch (cause) {
      if (!(cause instanceof GridlensError)) throw cause;
      const { code, message, path: name = "", line, offset } = cause;
      throw new GridlensError(code, message, { path: this.#volume.join(this.#path, name), line, offset, cause });
    }
  }
}
