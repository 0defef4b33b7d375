import { type Command, Option } from "commander";

let forExcel = false;

/** What CSV starts with. Without a byte-order mark, Excel takes UTF-8 for the system's old code page. */
export function csvStart(): string {
  return forExcel ? "\ufeff" : "";
}

/** Adds `--excel` to a command that can print CSV. */
export function offerExcel(command: Command): void {
  if (!command.options.some(({ long, argChoices }) => long === "--format" && argChoices?.includes("csv"))) return;
  const description = "print CSV with the mark that makes Excel read accents and other alphabets right";
  command.addOption(new Option("--excel", description).implies({ format: "csv" })).hook("preAction", () => {
    const { excel = false, format } = command.opts<{ excel?: boolean; format: string }>();
    if (excel && format !== "csv") command.error(`error: --excel prints CSV; leave out --format ${format}`);
    forExcel = excel;
  });
}
