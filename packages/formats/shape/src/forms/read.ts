import { checkLimit, decodeText, GridlensError } from "@gridlens/core";
import { parseXml } from "@gridlens/core/xml";
import { type Avatar, standardAvatar } from "../avatar/avatar.ts";
import { detectInText, SHAPE_HEAD_BYTES, type ShapeFormat } from "../detect.ts";
import { type ReadContext, raise, type ShapeContent, type ShapeFile } from "../shape.ts";
import { ROOT_NAME, readArchetypes } from "./archetype/read.ts";
import { readCard } from "./card/read.ts";
import { resemblesCard } from "./card/resemble.ts";
import { findHeader } from "./csv/header.ts";
import { readShapeCsv } from "./csv/read.ts";
import { readShapeJson } from "./json.ts";
import { encodingOf, isAppearance, readVisualParams } from "./visual-params.ts";
import { readWearableShape } from "./wearable.ts";

export const READERS: Record<ShapeFormat, (text: string, context: ReadContext) => ShapeContent> = {
  xml: (text, context) => ({ shapes: readArchetypes(parseXml(text), context), source: { format: "xml", text } }),
  wearable: readWearableShape,
  params: readVisualParams,
  json: readShapeJson,
  csv: readShapeCsv,
  card: readCard,
};

/** A text need only resemble a form: the reader then says what is wrong. */
function resembledFormat(text: string): ShapeFormat {
  const head = text.trimStart().slice(0, SHAPE_HEAD_BYTES);
  if (head === "") throw new GridlensError("empty", "the file is empty");
  const detected = detectInText(head);
  if (detected) return detected;
  // People frame the title of a card with whatever is on the keyboard: "<< Mia >>", "{Mia}".
  const isMarkup = /^(?:<[?!]|\{\s*["\\]|\[\s*\{)|<\/\w|\/>/.test(head);
  const isFramed = /^<(?![\w?!/])|^\{[^\n:]+\}/.test(head) || (/^[<{]/.test(head) && resemblesCard(head));
  if (isFramed && !isMarkup) return "card";
  // JSON comes first, since it can quote the other forms.
  if (/^\{|^\[\s*\{|"format"\s*:\s*"gridlens-shape"/.test(head)) return "json";
  if (isAppearance(head)) return "params";
  if (head.startsWith("<") || head.includes(`<${ROOT_NAME}`)) return "xml";
  if ("LLWearable version".startsWith(head.slice(0, 18))) return "wearable";
  if (findHeader(text)) return "csv";
  return encodingOf(head) && !resemblesCard(head) ? "params" : "card";
}

/** The form of a text that is said to be a shape. One past the limit of its form is refused. */
export function formatOf(text: string): ShapeFormat {
  const format = resembledFormat(text);
  checkLimit(format === "json" ? "textBytes" : "shapeCharacters", text.length, "characters");
  return format;
}

/**
 * Reads a shape in any form, told by its content: archetype XML, a wearable, VisualParams bytes, JSON, CSV or a card.
 *
 * @example
 * const { shapes, warnings } = readShapeFile("Head Size 55\nHead Stretch: 20");
 */
export function readShapeFile(input: Uint8Array | string, avatar: Avatar = standardAvatar()): ShapeFile {
  const { text, encoding } =
    typeof input === "string" ? { text: input.replace(/^\ufeff/, ""), encoding: null } : decodeText(input);
  const format = formatOf(text);
  const warnings: string[] = [];
  const context: ReadContext = {
    avatar,
    warn: (message) => warnings.push(message),
    refuse: raise,
  };
  // Western names have an accent here and there; whole words of them are Cyrillic, Greek or Japanese in disguise.
  if (encoding === "windows-1252" && /[^\0-\x7f]{4}/.test(text))
    context.warn("the text is read as Windows-1252; if a name looks wrong, save the file as UTF-8");
  return { format, ...READERS[format](text, context), warnings };
}
