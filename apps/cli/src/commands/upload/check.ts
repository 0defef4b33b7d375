import { countOf, formatCount } from "@gridlens/core";
import type { Outcome } from "@gridlens/operations";
import { type UploadCheckOptions, uploadCheck } from "@gridlens/operations/upload/check";
import { describeFee, describeFeeTable, describeProblems, type UploadTotals } from "@gridlens/operations/upload/totals";
import { PLANS } from "@gridlens/upload/internal";
import type { Command } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { choiceOption, expandGlobs, forceOption, formatOption, jobsOption } from "../../options.ts";
import { note } from "../../output/messages.ts";
import { print } from "../../output/stdout.ts";
import { plain } from "../../output/terminal.ts";
import { type Flags, runOperation } from "../../run-operation.ts";
import { maxSizeOption } from "../texture/max-size.ts";
import { parseScale } from "./model-rows.ts";
import { UPLOAD_VIEW } from "./view.ts";

/** So many of the files that are not uploads are named without being asked for. */
const NAMED = 10;

function nameUnchecked({ passedOver }: Outcome): void {
  if (passedOver.length === 0) return;
  const names = passedOver.slice(0, NAMED).map(({ path }) => path);
  const more = passedOver.length > NAMED ? `, and ${formatCount(passedOver.length - NAMED)} more` : "";
  note(`Not checked: ${names.join(", ")}${more}.`);
}

function feeLines(totals: UploadTotals, { out }: UploadCheckOptions): string[] {
  const { uploads, fixed, afterFix } = totals;
  const left = describeProblems(afterFix);
  return [
    `Total: ${describeFee(totals, uploads)}.`,
    fixed > 0 && `Fixed ${countOf(fixed, "upload")}, in ${out}${left ? `; that leaves ${left}` : ""}.`,
    fixed > 0 && `Total with the fixed files: ${describeFee(afterFix, uploads)}.`,
    describeFeeTable(totals),
  ].filter((line) => line !== false);
}

async function run(patterns: string[], options: UploadCheckOptions & Flags): Promise<void> {
  const forPeople = options.format === "table";
  const onEnd = (totals: UploadTotals): void => void (forPeople && totals.uploads > 0 && print("\n"));
  const outcome = await runOperation(uploadCheck, [await expandGlobs(patterns)], options, { view: UPLOAD_VIEW, onEnd });
  if (!options.passedOver) nameUnchecked(outcome);
  const totals = outcome.details;
  if (!totals?.uploads) return;
  if (!options.fix && describeProblems(totals) && totals.kinds.model < totals.uploads)
    note("--fix --out DIR fixes many findings, in copies of the files.");
  for (const line of feeLines(totals, options)) {
    if (forPeople) print(`${plain(line)}\n`);
    else note(line);
  }
}

export const examples: string[] = [
  "upload check release",
  "upload check release.zip --plan premium --strict",
  "upload check release --fix --out ready",
  "upload check barrel.dae --scale 0.5",
  "upload check bricks.gltf --as material",
];

export function define(command: Command): void {
  command
    .argument("<path...>", "images, sounds, animations, materials and models, or folders or zips of them")
    .addOption(
      choiceOption("--plan <plan>", "the account whose fees apply (default: base, which Plus pays too)", PLANS),
    )
    .addOption(
      choiceOption("--as <kind>", "what a glTF file is uploaded as (default: model, if it has a mesh)", [
        "model",
        "material",
      ]),
    )
    .addOption(maxSizeOption())
    .option("--loss", "compress each image as the viewer does, and estimate what is lost")
    .option("--scale <factor>", "check each model at this many times its size, such as 0.5 or 50%", parseScale)
    .option("--strict", "exit with status 1 on warnings too")
    .option("--fix", "write a fixed copy of each file that needs one")
    .option("--out <dir>", "the folder for --fix")
    .option("--keep-alpha", "with --fix, leave alpha and the colour under it alone")
    .addOption(jobsOption("work"))
    .addOption(forceOption())
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(run);
}
