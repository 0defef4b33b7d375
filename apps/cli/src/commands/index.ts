import type { CommandEntry, CommandGroup } from "../command.ts";
import { ANIMATION } from "./animation/index.ts";
import { CACHE } from "./cache/index.ts";
import { SHAPE } from "./shape/index.ts";
import { TEXTURE } from "./texture/index.ts";
import { UPLOAD } from "./upload/index.ts";

/** Every command, in the order of `--help`. */
export const COMMANDS: (CommandEntry | CommandGroup)[] = [
  { name: "inspect", summary: "say what any file, folder or cache holds", load: () => import("./inspect.ts") },
  UPLOAD,
  TEXTURE,
  ANIMATION,
  CACHE,
  SHAPE,
  { name: "serve", summary: "browse caches and edit shapes in your browser", load: () => import("./serve.ts") },
];
