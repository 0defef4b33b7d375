import { decodeText, GridlensError } from "@gridlens/core";
import { type Avatar, standardAvatar } from "../avatar/avatar.ts";
import { detectInText, SHAPE_HEAD_BYTES, type ShapeFormat } from "../detect.ts";
import { type ReadContext, raise, type ShapeContent, type ShapeFile } from "../shape.ts";
import { parseXml } from "../xml/parse.ts";
import { ROOT_NAME, readArchetypes } from "./archetype/read.ts";
import { findHeader, readShapeCsv } from "./csv.ts";
import { readShapeJson } from "./json.ts";
import { encodingOf, isAppearance, readVisualParams } from "./visual-params.ts";
import { readWearableShape } from "./wearable.ts";

export const READERS: Record<ShapeFormat, (text: string, context: ReadContext) => ShapeContent> = {
  xml: (text, context) => ({ shapes: readArchetypes(parseXml(text), context), source: { format: "xml", text } }),
  wearable: readWearableShape,
  params: readVisualParams,
  json: readShapeJson,
  csv: readShapeCsv,
};

/** The form of a text that is said to be a shape. It need only resemble one: the reader then says what is wrong. */
export function formatOf(text: string): ShapeFormat {
  const head = text.trimStart().slice(0, SHAPE_HEAD_BYTES);
  if (head === "") throw new GridlensError("empty", "the file is empty");
  const detected = detectInText(head);
  if (detected) return detected;
  if (isAppearance(head)) return "params";
  if (head.startsWith("<") || head.includes(`<${ROOT_NAME}`)) return "xml";
  if (head.startsWith("{") || /^\[\s*\{|"format"\s*:\s*"gridlens-shape"/.test(head)) return "json";
  if ("LLWearable version".startsWith(head.slice(0, 18))) return "wearable";
  if (findHeader(text)) return "csv";
  if (encodingOf(head)) return "params";
  const forms = "archetype XML, a wearable, VisualParams bytes, or a shape in JSON or CSV";
  throw new GridlensError("wrong-format", `this is not a shape: it is not ${forms}`);
}

/** Reads a shape in any form, told by its content: archetype XML, a wearable, VisualParams bytes, JSON or CSV. */
export function readShapeFile(input: Uint8Array | string, avatar: Avatar = standardAvatar()): ShapeFile {
  const text = typeof input === "string" ? input.replace(/^\ufeff/, "") : decodeText(input).text;
  const format = formatOf(text);
  const warnings: string[] = [];
  const context: ReadContext = {
    avatar,
    warn: (message) => warnings.push(message),
    refuse: raise,
  };
  return { format, ...READERS[format](text, context), warnings };
}
