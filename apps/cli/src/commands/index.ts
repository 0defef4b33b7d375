import type { CommandEntry, CommandGroup } from "../command.ts";
import { CACHE } from "./cache/index.ts";
import { SHAPE } from "./shape/index.ts";
import { TEXTURE } from "./texture/index.ts";

/** Every command, in the order of `--help`. */
export const COMMANDS: (CommandEntry | CommandGroup)[] = [TEXTURE, CACHE, SHAPE];
