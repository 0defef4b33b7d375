// What the name of a file says about its form.
import { type Avatar, type Shape, type ShapeFormat, WEARABLE_TYPES, type WearableType } from "@gridlens/shape";
import { isBodyPart } from "@gridlens/shape/internal";
import { splitName } from "../framework/files.ts";
import { UsageError } from "../framework/schemas.ts";
import { type Remark, warning } from "./remarks.ts";

/** The forms of text that a shape can be written in. */
export const TEXT_FORMS = ["xml", "sliders", "card", "wearable", "params", "json", "csv"] as const;
export type TextForm = (typeof TEXT_FORMS)[number];

const FORM_NAMES = {
  xml: "XML",
  json: "JSON",
  csv: "CSV",
  glb: "a model",
  wearable: "a wearable",
  params: "VisualParams",
  card: "a style card",
};

/** Kinds of file that people may hope to get by naming one. */
const NEVER_WRITTEN = /\.(?:pdf|docx?|odt|xlsx?|ods|fbx|dae|obj|blend)$/i;

export function checkOutputName(path = ""): void {
  const [extension] = NEVER_WRITTEN.exec(path) ?? [];
  if (extension === undefined) return;
  throw new UsageError(
    `gridlens writes no ${extension} files; use .xml for a viewer, .csv for a spreadsheet, or .glb for a model`,
  );
}

/** The form that a file's extension asks for, if any. Wearables have those that `cache extract` gives them. */
export function formOfName(path = ""): "xml" | "json" | "csv" | "glb" | "wearable" | undefined {
  const extension = splitName(path)[1].slice(1).toLowerCase();
  if (extension === "bodypart" || extension === "clothing") return "wearable";
  return (["xml", "json", "csv", "glb"] as const).find((form) => form === extension);
}

/** As `formOfName`, for a job that makes no 3D model. */
export function textFormOfName(path: string | undefined): TextForm | undefined {
  const form = formOfName(path);
  if (form === "glb") throw new UsageError("save the shape first, then convert it to a model");
  return form;
}

/** gridlens goes by content, but the programs that import a shape go by its name. */
export function remarksOnName(path: string, format: ShapeFormat): Remark[] {
  const named = formOfName(path);
  if (named === undefined || named === format || (named === "csv" && format === "card")) return [];
  const [promised, held] = [named, format].map((form) => FORM_NAMES[form]);
  const message = `it is named as ${promised}, but holds ${held}; other programs will not open it under this name`;
  return [warning("misleading-name", message)];
}

/** The piece of clothing that a name ending in `.clothing` asks for. Of a whole avatar, the user has to choose. */
export function wearableOfName(path: string | undefined, shape: Shape, avatar: Avatar): WearableType | undefined {
  if (!/\.clothing$/i.test(path ?? "")) return undefined;
  const held = new Set(
    shape.wearable ? [shape.wearable] : shape.params.map(({ id }) => avatar.params.get(id)?.wearable),
  );
  const [first, ...more] = WEARABLE_TYPES.filter((type) => !isBodyPart(type) && held.has(type));
  if (!first) throw new UsageError("this holds no clothing; name the file .bodypart");
  if (more.length === 0) return first;
  throw new UsageError(
    `say which wearable to write, with \`wearable\` when you convert it: ${[first, ...more].join(", ")}`,
  );
}
