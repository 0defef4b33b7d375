import type { CommandGroup } from "../../command.ts";
import { EVIDENCE_COMMANDS } from "./evidence/index.ts";
import { SCENE_COMMANDS } from "./scene/index.ts";

export const CACHE: CommandGroup = {
  name: "cache",
  summary: "examine viewer caches, VFS files and OpenSimulator archives",
  example: "cache summary",
  commands: [
    { name: "find", summary: "find the viewer caches on this computer", load: () => import("./find.ts") },
    { name: "list", summary: "list the entries, deleted ones included", load: () => import("./list.ts") },
    { name: "summary", summary: "add up types, states, uploaders and activity", load: () => import("./summary.ts") },
    { name: "check", summary: "look for damage and contradictions", load: () => import("./check.ts") },
    { name: "extract", summary: "copy the assets out, with a manifest of hashes", load: () => import("./extract.ts") },
    { name: "report", summary: "write a report as one HTML file", load: () => import("./report.ts") },
    ...EVIDENCE_COMMANDS,
    ...SCENE_COMMANDS,
  ],
};
