import { existsSync } from "node:fs";
import { join, parse } from "node:path";
import { countOf, formatBytes, GridlensError } from "@gridlens/core";
import { isInside, readInput, realPath, UniqueNames, writeOutput } from "@gridlens/files";
import {
  checkUpload,
  fixUpload,
  MAX_SIZES,
  type Severity,
  type UploadCheck,
  type UploadFinding,
} from "@gridlens/imaging";
import { isImageName, isOtherArtwork } from "@gridlens/pixels/internal";
import type { Command } from "commander";
import { type AccountingOptions, notePassedOver, passedOverOption } from "../../accounting.ts";
import { expandGlobs, forceOption, formatOption, parseChoice } from "../../options.ts";
import { note, UsageError, warn } from "../../output/messages.ts";
import { type Format, type View, withReport } from "../../output/report.ts";
import { type CardRow, card } from "../../output/table.ts";
import { color, plain, swatch } from "../../output/terminal.ts";
import { failUnexamined } from "./nothing-examined.ts";
import { surveyFiles } from "./survey.ts";

interface Options extends AccountingOptions {
  format: Format;
  maxSize?: number;
  strict?: boolean;
  fix?: boolean;
  out?: string;
  keepAlpha?: boolean;
  force?: boolean;
}

interface CheckRecord extends UploadCheck {
  path: string;
  /** The PNG that `--fix` wrote, with the findings that still hold for it. */
  fixed: { path: string; changes: string[]; findings: UploadFinding[] } | null;
}

const LAYOUTS = ["grey", "grey with alpha", "RGB", "RGBA"];
const MARKS: Record<Severity, (text: string) => string> = { error: color.red, warning: color.yellow, note: color.cyan };

function describe({ width, height, components }: { width: number; height: number; components: number }): string {
  return `${width}x${height} ${LAYOUTS[components - 1] ?? countOf(components, "component")}`;
}

function findingRow({ severity, message, advice }: UploadFinding): CardRow {
  return [MARKS[severity](severity), [plain(message), color.dim(`→ ${plain(advice)}`)]];
}

const VIEW: View<CheckRecord> = {
  card: ({ path, format, upload, findings, fixed, ...image }) =>
    card(plain(path), [
      ["image", `${describe(image)}, ${format.toUpperCase()}`],
      ["upload", `${describe(upload)}, ${upload.higherFee ? "higher" : "standard"} fee`],
      ["lossless", upload.lossless ? "possible" : "no: only up to the area of 128x128"],
      ["GPU memory", formatBytes(upload.gpuBytes)],
      ["stamp colour", swatch(upload.color) + upload.color],
      ...findings.map(findingRow),
      ["result", findings.every(({ severity }) => severity === "note") && color.green("ready to upload")],
      ["fixed", fixed && [plain(fixed.path), color.dim(fixed.changes.join(", ") || "saved as PNG")]],
    ]),
  csv: [
    ...["path", "format", "width", "height", "components", "alpha"],
    ...["width", "height", "aspectChange", "higherFee", "lossless", "gpuBytes", "color"].map((key) => `upload.${key}`),
    ...["errors", "warnings", "notes", "fixed.path"],
  ],
  csvRows(record) {
    const said = (severity: Severity): string[] =>
      record.findings.flatMap((each) => (each.severity === severity ? `${each.message} (${each.advice})` : []));
    return [{ ...record, errors: said("error"), warnings: said("warning"), notes: said("note") }];
  },
};

/** Gives a function that writes the fix of an image into `out`, never over one of the `originals`. */
function fixer(out: string, originals: string[], options: Options) {
  const names = new UniqueNames();
  const kept = new Set(originals.map(realPath));
  return async (original: string, bytes: Uint8Array): Promise<CheckRecord["fixed"]> => {
    const path = join(out, names.claim(parse(original).name, ".png"));
    if (kept.has(realPath(path))) {
      throw new GridlensError("already-exists", "the fix would replace this original; choose another --out", { path });
    }
    const { png, changes } = await fixUpload(bytes, options);
    const done = existsSync(path) && Buffer.compare(readInput(path), png) === 0;
    if (!done) writeOutput(path, png, options);
    return { path, changes, findings: (await checkUpload(png, options)).findings };
  };
}

async function run(patterns: string[], options: Options): Promise<void> {
  const { out, strict } = options;
  if (options.fix && out === undefined)
    throw new UsageError("--fix needs a folder for the fixed images: add --out DIR");
  if (!options.fix && out !== undefined) throw new UsageError("--out is where --fix writes: add --fix");
  const paths = await expandGlobs(patterns);
  // Earlier fixes that lie in a folder below the artwork are not artwork.
  const apart = out !== undefined && !paths.some((path) => isInside(path, out));
  const isArtwork = ({ path }: { path: string }): boolean => !(apart && isInside(path, out));
  const found = surveyFiles(paths, isImageName, "no-image");
  const files = found.files.filter(isArtwork);
  const passedOver = found.passedOver.filter(isArtwork);
  const unchecked = passedOver.filter(({ path }) => isOtherArtwork(path));
  const originals = files.map(({ path }) => path);
  const fix = out === undefined ? null : fixer(out, originals, options);
  let failing = 0;
  let unread = 0;
  await withReport(options.format, VIEW, async (report) => {
    if (files.length === 0) failUnexamined(report, paths, "image", passedOver);
    for (const { path, error } of files) {
      try {
        if (error) throw error;
        const bytes = readInput(path);
        const check = await checkUpload(bytes, { maxSize: options.maxSize, name: path });
        const fixed = (await fix?.(path, bytes)) ?? null;
        report.add({ path, ...check, fixed });
        const { findings } = fixed ?? check;
        if (findings.some(({ severity }) => severity === "error" || (strict && severity === "warning"))) failing++;
      } catch (failure) {
        unread++;
        report.fail(path, failure);
      }
    }
  });
  for (const { path } of unchecked)
    warn("not checked: gridlens does not read this kind of image; save it as PNG", path);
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
  "texture check artwork --strict",
  "texture check artwork --fix --out ready",
];

export function define(command: Command): void {
  command
    .argument("<image...>", "PNG, JPEG, TGA, BMP or J2C files, or folders of them")
    .option("--max-size <pixels>", "the longest side that the grid allows (default: 2048)", (text) =>
      Number(parseChoice(text, MAX_SIZES.map(String))),
    )
    .option("--strict", "exit with status 1 on warnings too")
    .option("--fix", "write an upload-ready PNG of each image")
    .option("--out <dir>", "the folder for --fix")
    .option("--keep-alpha", "with --fix, leave alpha and the colour under it alone")
    .addOption(forceOption())
    .addOption(passedOverOption())
    .addOption(formatOption())
    .action(run);
}
