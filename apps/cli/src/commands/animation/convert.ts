import { EXPRESSIONS, HAND_POSES, MAX_PRIORITY } from "@gridlens/animation/internal";
import {
  type AnimationConvertOptions,
  animationConvert,
  type ConvertRecord,
} from "@gridlens/operations/animation/convert";
import { type Command, InvalidArgumentError } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { choiceOption, expandGlobs, forceOption, formatOption, wholeNumber } from "../../options.ts";
import type { View } from "../../output/report.ts";
import { card } from "../../output/table.ts";
import { plain } from "../../output/terminal.ts";
import { type Flags, runOperation } from "../../run-operation.ts";
import { animationRows } from "../upload/animation-rows.ts";
import { findingRows } from "../upload/finding-rows.ts";

const VIEW: View<ConvertRecord> = {
  card: ({ path, output, status, animation, findings }) =>
    card(plain(path), [
      [status === "written" ? "wrote" : "already there", plain(output)],
      ...animationRows({ ...animation, format: "anim" }),
      ...findingRows(findings, path),
    ]),
  csv: [
    "path",
    "output",
    "status",
    ...["duration", "joints", "bytes", "priority", "loop"].map((key) => `animation.${key}`),
  ],
};

function seconds(text: string): number {
  const value = /^\d*[.,]?\d+$/.test(text.trim()) ? Number(text.replace(",", ".")) : Number.NaN;
  if (Number.isNaN(value)) throw new InvalidArgumentError("Give a number of seconds, such as 0.5.");
  return value;
}

async function run(patterns: string[], options: AnimationConvertOptions & Flags): Promise<void> {
  await runOperation(animationConvert, [await expandGlobs(patterns)], options, { view: VIEW });
}

export const examples: string[] = [
  "animation convert wave.bvh --out ready",
  "animation convert dances --out ready --priority 4 --loop",
  "animation convert sit.bvh --out ready --loop-in 1.5 --ease-in 0.8 --hand-pose fist",
];

export function define(command: Command): void {
  command
    .argument("<file...>", "BVH files, or folders or zips of them")
    .requiredOption("--out <dir>", "the folder to write to")
    .option(
      "--priority <0-6>",
      "where two animations move a joint, the higher one wins (default: 2)",
      wholeNumber(0, MAX_PRIORITY),
    )
    .option("--loop", "play it again and again")
    .option("--loop-in <seconds>", "where the loop starts (default: the start)", seconds)
    .option("--loop-out <seconds>", "where the loop ends (default: the end)", seconds)
    .option("--ease-in <seconds>", "how long it takes to blend in (default: 0.3)", seconds)
    .option("--ease-out <seconds>", "how long it takes to blend out (default: 0.3)", seconds)
    .addOption(choiceOption("--hand-pose <pose>", "for the system body's hands (default: relaxed)", HAND_POSES))
    .addOption(choiceOption("--expression <name>", "for the system body's face", EXPRESSIONS))
    .addOption(forceOption())
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(run);
}
