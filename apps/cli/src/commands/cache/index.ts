import type { CommandGroup } from "../../command.ts";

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
    { name: "timeline", summary: "give every dated event in order", load: () => import("./timeline.ts") },
    {
      name: "accounts",
      summary: "list the accounts that were used on a computer",
      load: () => import("./accounts.ts"),
    },
    { name: "diff", summary: "say what differs between two copies of a cache", load: () => import("./diff.ts") },
    { name: "verify", summary: "check an extraction against its manifest", load: () => import("./verify.ts") },
    { name: "objects", summary: "list the objects, with their texture memory", load: () => import("./objects.ts") },
    { name: "items", summary: "list inventory items and the contents of prims", load: () => import("./items.ts") },
    {
      name: "duplicates",
      summary: "list the assets that are stored more than once",
      load: () => import("./duplicates.ts"),
    },
    { name: "uses", summary: "say where an asset is used", load: () => import("./uses.ts") },
  ],
};
