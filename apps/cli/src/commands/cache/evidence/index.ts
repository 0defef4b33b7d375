import type { CommandEntry } from "../../../command.ts";

/** The commands that prove, compare and put in order what a cache holds. */
export const EVIDENCE_COMMANDS: CommandEntry[] = [];
