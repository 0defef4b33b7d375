import { join, parse } from "node:path";
import { countOf, GridlensError } from "@gridlens/core";
import { readInput, realPath, UniqueNames } from "@gridlens/files";
import type { FixedImage, FixOptions, UploadOptions } from "@gridlens/imaging";
import { reviewUpload, writeUnlessSame } from "@gridlens/imaging/internal";
import { IMAGE_USES } from "@gridlens/upload";
import type { Command } from "commander";
import { type AccountingOptions, notePassedOver, passedOverOption } from "../../accounting.ts";
import { choiceOption, expandGlobs, forceOption, formatOption, parseChoice } from "../../options.ts";
import { note, UsageError } from "../../output/messages.ts";
import { type Format, withReport } from "../../output/report.ts";
import { findArtwork, maxSizeOption, warnOfUnreadable } from "./artwork.ts";
import { type CheckRecord, checkView } from "./check-view.ts";
import { failUnexamined } from "./nothing-examined.ts";

interface Options extends AccountingOptions, UploadOptions, FixOptions {
  format: Format;
  strict?: boolean;
  fix?: boolean;
  out?: string;
  force?: boolean;
}

/** Gives a function that writes the fix of an image into `out`, never over one of the `originals`. */
function fixer(out: string, originals: string[], options: Options) {
  const names = new UniqueNames();
  const kept = new Set(originals.map(realPath));
  return async (original: string, mend: () => Promise<Required<FixedImage>>): Promise<CheckRecord["fixed"]> => {
    const path = join(out, names.claim(parse(original).name, ".png"));
    if (kept.has(realPath(path))) {
      throw new GridlensError("already-exists", "the fix would replace this original; choose another --out", { path });
    }
    const { png, changes, findings } = await mend();
    writeUnlessSame(path, png, options);
    return { path, changes, findings };
  };
}

async function run(patterns: string[], options: Options): Promise<void> {
  const { out, strict } = options;
  if (options.fix && out === undefined)
    throw new UsageError("--fix needs a folder for the fixed images: add --out DIR");
  if (!options.fix && out !== undefined) throw new UsageError("--out is where --fix writes: add --fix");
  const paths = await expandGlobs(patterns);
  const { files, passedOver, unreadable: unchecked } = findArtwork(paths, out);
  const originals = files.map(({ path }) => path);
  const fix = out === undefined ? null : fixer(out, originals, options);
  let failing = 0;
  let unread = 0;
  await withReport(options.format, checkView(options.loss ?? false), async (report) => {
    if (files.length === 0) failUnexamined(report, paths, "image", passedOver);
    for (const { path, error } of files) {
      try {
        if (error) throw error;
        const { check, fix: mend } = await reviewUpload(readInput(path), { ...options, name: path });
        const fixed = (await fix?.(path, mend)) ?? null;
        report.add({ path, ...check, fixed });
        const { findings } = fixed ?? check;
        if (findings.some(({ severity }) => severity === "error" || (strict && severity === "warning"))) failing++;
      } catch (failure) {
        unread++;
        report.fail(path, failure);
      }
    }
  });
  warnOfUnreadable(unchecked, "checked");
  notePassedOver(passedOver, options);
  // Artwork in another format is a warning, so it counts only where warnings do.
  const refused = strict ? unchecked.length : 0;
  if (failing + unread + refused === 0) return;
  const ofThem = unread + refused > 0 ? `; ${unread + refused} could not be ${fix ? "read or fixed" : "read"}` : "";
  const advice = fix || failing === 0 ? "" : " --fix --out DIR mends most findings.";
  note(`${failing + unread + refused} of ${countOf(files.length + refused, "image")} did not pass${ofThem}.${advice}`);
  process.exitCode = 1;
}

export const examples: string[] = [
  "texture check dress.tga",
  "texture check wall.png --loss",
  "texture check artwork --strict",
  "texture check artwork --fix --out ready",
];

export function define(command: Command): void {
  command
    .argument("<image...>", "PNG, JPEG, TGA, BMP or J2C files, or folders of them")
    .addOption(maxSizeOption())
    .addOption(
      choiceOption("--as <use>", "what the images are for (default: by name or content)", IMAGE_USES).argParser(
        (text) => parseChoice(text.replace(/^colour$/i, "color"), IMAGE_USES),
      ),
    )
    .option("--loss", "compress it as the viewer does, and estimate what is lost")
    .option("--strict", "exit with status 1 on warnings too")
    .option("--fix", "write a PNG of each image, with what the findings name mended")
    .option("--out <dir>", "the folder for --fix")
    .option("--keep-alpha", "with --fix, leave alpha and the colour under it alone")
    .addOption(forceOption())
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(run);
}
