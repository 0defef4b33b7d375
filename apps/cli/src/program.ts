import { VERSION } from "@gridlens/core";
import { Command } from "commander";
import type { CommandEntry, CommandGroup } from "./command.ts";
import { COMMANDS } from "./commands/index.ts";
import { offerExcel } from "./output/excel.ts";
import { showStackTraces } from "./output/messages.ts";
import { plain } from "./output/terminal.ts";
import { expandPathsOf } from "./shorthand.ts";

function addExamples(command: Command, examples: string[]): void {
  const lines = examples.map((example) => `  gridlens ${example}`);
  command.addHelpText("after", `\n${examples.length === 1 ? "Example" : "Examples"}:\n${lines.join("\n")}`);
}

async function addCommands(parent: Command, entries: (CommandEntry | CommandGroup)[], words: string[]): Promise<void> {
  for (const entry of entries) {
    const command = parent.command(entry.name).description(entry.summary).summary(entry.summary);
    if (entry.name !== words[0]) continue;
    if ("commands" in entry) {
      addExamples(command, [entry.example]);
      await addCommands(command, entry.commands, words.slice(1));
    } else {
      const module = await entry.load();
      module.define(command);
      offerExcel(command);
      command.hook("preAction", expandPathsOf);
      addExamples(command, module.examples);
    }
  }
}

/** The command tree. Only the command that `args` name is loaded, which keeps the start fast. */
export async function createProgram(args: string[]): Promise<Command> {
  const program = new Command("gridlens")
    .description("Textures, viewer caches and avatar shapes of Second Life and OpenSimulator.")
    .version(VERSION)
    .option("--debug", "show a stack trace with each error")
    .on("option:debug", showStackTraces)
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => command.name() })
    .configureOutput({ outputError: (text, write) => write(text.split("\n").map(plain).join("\n")) })
    .showHelpAfterError("Add --help to see how the command is used.")
    .exitOverride();
  addExamples(program, ["inspect texture.j2c"]);
  const words = args.filter((arg) => !arg.startsWith("-") && arg !== "help");
  await addCommands(program, COMMANDS, words);
  return program;
}
