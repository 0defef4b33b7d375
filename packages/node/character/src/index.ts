export { findCharacterFolder, type SearchOptions } from "./find.ts";
export { loadAvatar, loadCharacter, readCharacterFiles } from "./load.ts";
