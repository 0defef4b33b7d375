import type { CommandEntry } from "../../../command.ts";

/** The commands that prove, compare and put in order what a cache holds. */
export const EVIDENCE_COMMANDS: CommandEntry[] = [
  { name: "timeline", summary: "give every dated event in order", load: () => import("./timeline.ts") },
  { name: "diff", summary: "say what differs between two copies of a cache", load: () => import("./diff.ts") },
  { name: "verify", summary: "check an extraction against its manifest", load: () => import("./verify.ts") },
];
