import { extname } from "node:path";
import { replaceFile, writeOutput } from "@gridlens/files";
import {
  type Avatar,
  listLosses,
  type Shape,
  type ShapeFile,
  type ShapeFormat,
  WEARABLE_TYPES,
  type WearableType,
} from "@gridlens/shape";
import { type Command, Option } from "commander";
import { forceOption, outputName } from "../../options.ts";
import { note, UsageError, warn } from "../../output/messages.ts";

/** Where a changed shape goes. */
export interface SaveOptions {
  out?: string;
  inPlace?: boolean;
  force?: boolean;
}

export const SHAPE_FORMS = ["xml", "sliders", "card", "wearable", "params", "json", "csv"] as const;

const FORM_NAMES = {
  xml: "XML",
  json: "JSON",
  csv: "CSV",
  glb: "a model",
  wearable: "a wearable",
  params: "VisualParams",
  card: "a style card",
};

export const shapeName: (text: string) => string = outputName(
  "Use .xml for a viewer, .csv for a spreadsheet, or .glb for a model.",
);

export function addSaveOptions(
  command: Command,
  outDescription = "the file to write, or the folder for several",
): Command {
  return command
    .option("-o, --out <path>", outDescription, shapeName)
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
  if (named === undefined || named === format || (named === "csv" && format === "card")) return;
  const [promised, held] = [named, format].map((form) => FORM_NAMES[form]);
  warn(`it is named as ${promised}, but holds ${held}; other programs will not open it under this name`, path);
}

export function warnOfLosses(before: ShapeFile, after: ShapeFile, avatar: Avatar, path?: string): void {
  for (const loss of listLosses(before, after, avatar)) warn(`the conversion loses ${loss}`, path);
}

/** The piece of clothing that a name ending in `.clothing` asks for. Of a whole avatar, the user has to choose. */
export function wearableOfName(path: string | undefined, shape: Shape, avatar: Avatar): WearableType | undefined {
  if (!/\.clothing$/i.test(path ?? "")) return undefined;
  const held = new Set(
    shape.wearable ? [shape.wearable] : shape.params.map(({ id }) => avatar.params.get(id)?.wearable),
  );
  const [first, ...more] = WEARABLE_TYPES.slice(4).filter((type) => held.has(type));
  if (!first) throw new UsageError("this holds no clothing; name the file .bodypart");
  if (more.length === 0) return first;
  throw new UsageError(`say which wearable to write, with "shape convert --wearable": ${[first, ...more].join(", ")}`);
}
