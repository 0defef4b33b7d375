import type { CommandEntry } from "../../../command.ts";

/** The commands that report on objects, items and their references to assets. */
export const SCENE_COMMANDS: CommandEntry[] = [];
