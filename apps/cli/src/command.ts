import type { Command } from "commander";

/** What the file of a command exports. */
export interface CommandModule {
  /** Adds the arguments, options and action. */
  define(command: Command): void;
  /** Command lines for `--help`, each without the leading `gridlens`. */
  examples: string[];
}

/** A command, known by name until it is run. */
export interface CommandEntry {
  name: string;
  summary: string;
  load(): Promise<CommandModule>;
}

/** Commands under a common first word. */
export interface CommandGroup {
  name: string;
  summary: string;
  example: string;
  commands: CommandEntry[];
}
