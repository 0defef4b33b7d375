import { extname } from "node:path";
import { atPath, replaceFile, writeOutput } from "@gridlens/files";
import { type Avatar, listLosses, readShapeFile, type Shape, type ShapeFile, writeShapeFile } from "@gridlens/shape";
import { type Command, Option } from "commander";
import { forceOption } from "../../options.ts";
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

export function addSaveOptions(command: Command, outDescription = "the file to write"): Command {
  return command
    .option("-o, --out <file>", outDescription)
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
