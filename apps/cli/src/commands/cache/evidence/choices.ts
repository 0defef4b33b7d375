import { Option } from "commander";
import { parseChoice } from "../../../options.ts";

/** An option that takes several of `choices`, with commas or by being repeated. */
export function choicesOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, `${description}: ${choices.join(", ")}`).argParser((text, earlier: string[] = []) => {
    // PowerShell may hand over a list with commas as one with spaces, and people write SHA-256.
    const typed = text.replace(/(?<=sha)-/gi, "").match(/[^\s,]+/g) ?? [""];
    return [...new Set([...earlier, ...typed.map((each) => parseChoice(each, choices))])];
  });
}
