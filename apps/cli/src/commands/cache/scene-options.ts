// The options that the lists of objects and items share.
import { type Command, Option } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { formatOption, wholeNumber } from "../../options.ts";
import { sourceArgument } from "./source.ts";

/** `things` is what the command lists, and `keys` are what it can sort them by. */
export function addListOptions(command: Command, things: string, keys: string[]): Command {
  const sort = new Option("--sort <key>", "order the list; a minus before the key reverses it").choices(keys);
  command
    .addArgument(sourceArgument())
    // The operation checks the key, since it also knows other names for each.
    .addOption(sort.argParser((text) => text))
    .option("--reverse", "largest, latest or last first")
    .option("--limit <n>", "print no more than this many", wholeNumber(1, 1e9))
    .addOption(formatOption())
    .addOption(passedOverOption());
  const filters = [
    new Option("--name <text>", `${things} whose name holds this text`),
    new Option("--creator <who>", "made by this UUID or its start, or by a name that holds this text"),
    new Option("--region <which>", "in a region whose name holds this text, or at this place on the grid: 1000,1000"),
  ];
  for (const option of filters) command.addOption(option.helpGroup("Filters:"));
  return command;
}
