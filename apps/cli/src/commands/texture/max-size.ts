import { MAX_SIZES } from "@gridlens/upload";
import { Option } from "commander";
import { parseChoice } from "../../options.ts";

export function maxSizeOption(): Option {
  return new Option("--max-size <pixels>", "the viewer's limit on a side (default: 2048)").argParser((text) =>
    Number(parseChoice(text, MAX_SIZES.map(String))),
  );
}
