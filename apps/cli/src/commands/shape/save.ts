import { extname } from "node:path";
import { atPath, replaceFile, writeOutput } from "@gridlens/files";
import {
  type Avatar,
  listLosses,
  readShapeFile,
  type Shape,
  type ShapeFile,
  type ShapeFormat,
  writeShapeFile,
} from "@gridlens/shape";
import { type Command, Option } from "commander";
import { forceOption, outputName } from "../../options.ts";
import { note, UsageError, warn } from "../../output/messages.ts";
import type { Format } from "../../output/report.ts";
import { reportDifferences } from "./differences.ts";
import type { Input } from "./input.ts";

/** Where a changed shape goes. */
export interface SaveOptions {
  out?: string;
  inPlace?: boolean;
  force?: boolean;
}

const FORM_NAMES = {
  xml: "XML",
  json: "JSON",
  csv: "CSV",
  glb: "a model",
  wearable: "a wearable",
  params: "VisualParams",
};

export const shapeName: (text: string) => string = outputName(
  "Use .xml for a viewer, .csv for a spreadsheet, or .glb for a model.",
);

export function addSaveOptions(command: Command, outDescription = "the file to write"): Command {
  return command
    .option("-o, --out <file>", outDescription, shapeName)
    .addOption(new Option("--in-place", "replace the file itself, in one step").conflicts("out"))
    .addOption(forceOption());
}

export function requireDestination({ out, inPlace }: SaveOptions): void {
  if (out === undefined && !inPlace) throw new UsageError("say where the result goes: --out FILE, or --in-place");
}

/** Writes to `out`, or else over `path`. */
export function saveText(path: string, text: string, { out, force }: SaveOptions): void {
  if (out === undefined) replaceFile(path, text);
  else writeOutput(out, text, { force });
  note(`Wrote ${out ?? path}`);
}

/** The form that a file's extension asks for, if any. Wearables have those that `cache extract` gives them. */
export function formOfName(path = ""): "xml" | "json" | "csv" | "glb" | "wearable" | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  if (extension === "bodypart" || extension === "clothing") return "wearable";
  return (["xml", "json", "csv", "glb"] as const).find((form) => form === extension);
}

/** gridlens goes by content, but the programs that import a shape go by its name. */
export function warnOfName(path: string, format: ShapeFormat): void {
  const named = formOfName(path);
  if (named === undefined || named === format) return;
  const [promised, held] = [named, format].map((form) => FORM_NAMES[form]);
  warn(`it is named as ${promised}, but holds ${held}; other programs will not open it under this name`, path);
}

export function warnOfLosses(before: ShapeFile, after: ShapeFile, avatar: Avatar): void {
  for (const loss of listLosses(before, after, avatar)) warn(`the conversion loses ${loss}`);
}

/** Saves a file with one shape edited, in its own form unless the new name asks for another, and prints what moved. */
export async function saveEdit(
  { path, file, shape }: Input,
  edited: Shape,
  options: SaveOptions & { format: Format },
  avatar: Avatar,
): Promise<void> {
  const to = formOfName(options.out);
  if (to === "glb") throw new UsageError('save the shape first, then make the model with "shape convert --to glb"');
  const index = file.shapes.indexOf(shape);
  const isAlone = to === "csv" || to === "wearable";
  const changed: ShapeFile = {
    ...file,
    shapes: isAlone ? [edited] : (file.shapes.with(index, edited) as ShapeFile["shapes"]),
  };
  const text = atPath(path, () => writeShapeFile(changed, { to }, avatar));
  const saved = atPath(path, () => readShapeFile(text, avatar));
  saveText(path, text, options);
  if (saved.format !== file.format || saved.source?.format !== file.source?.format)
    warnOfLosses(changed, saved, avatar);
  await reportDifferences(
    [shape, saved.shapes[isAlone ? 0 : index] ?? edited],
    ["Before", "After"],
    options.format,
    avatar,
  );
}
