import type { CommandEntry } from "../../../command.ts";

/** The commands that report on objects, items and their references to assets. */
export const SCENE_COMMANDS: CommandEntry[] = [
  { name: "objects", summary: "list the objects, with their texture memory", load: () => import("./objects.ts") },
  { name: "items", summary: "list inventory items and the contents of prims", load: () => import("./items.ts") },
  { name: "uses", summary: "say where an asset is used", load: () => import("./uses.ts") },
];
