import { checkLimit, describeError, GridlensError, LIMITS, parseUuid } from "@gridlens/core";
import { parseXml } from "@gridlens/core/xml";
import type { Avatar } from "../avatar/avatar.ts";
import { lineCounter } from "../lines.ts";
import { parseDecimal, parseWhole } from "../numbers.ts";
import {
  type ReadContext,
  raise,
  type Shape,
  type ShapeContent,
  type ShapeSource,
  type ShapeTexture,
} from "../shape.ts";
import { WEARABLE_TYPES } from "../wearable/layout.ts";
import { readWearableText } from "../wearable/parse.ts";
import { readArchetypes } from "./archetype/read.ts";
import { type EditableParam, fromEditable, toEditable } from "./editable.ts";

const FORMAT = "gridlens-shape";
const VERSION = 1;

type Fields = Record<string, unknown>;

/** Shapes as JSON. `source` carries the XML or wearable that they came from, so that going back loses nothing. */
export function writeShapeJson({ shapes, source }: ShapeContent, avatar: Avatar): string {
  const archetypes = shapes.map(({ name, wearable, params, textures }) => ({
    name,
    wearable,
    params: params.map((param) => toEditable(param, avatar)),
    textures,
  }));
  const document = {
    format: FORMAT,
    version: VERSION,
    archetypes,
    source: source?.format === "params" ? null : source,
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}

function notA(kind: string, path: string): GridlensError {
  return new GridlensError("malformed", `${path} must be ${kind}`);
}

function objectAt(value: unknown, path: string): Fields {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw notA("an object", path);
  return value as Fields;
}

function listAt<T>(value: unknown, path: string, read: (fields: Fields, path: string) => T): T[] {
  if (!Array.isArray(value)) throw notA("a list", path);
  return value.map((item, index) => read(objectAt(item, `${path}[${index}]`), `${path}[${index}]`));
}

/** A number, which may be in quotes. Absent, `null` and `""` all give `undefined`. */
function numberAt(fields: Fields, key: string, path: string): number | undefined {
  const value = fields[key] ?? "";
  if (value === "") return undefined;
  const number = typeof value === "number" || typeof value === "string" ? parseDecimal(String(value)) : null;
  if (number === null) throw notA("a number", `${path}.${key}`);
  return number;
}

function indexAt(fields: Fields, key: string, path: string): number {
  const index = parseWhole(String(numberAt(fields, key, path)));
  if (index === null) throw notA("a whole number", `${path}.${key}`);
  return index;
}

function readParam(fields: Fields, path: string): EditableParam {
  const [slider, value, u8, exportedValue] = ["slider", "value", "u8", "exportedValue"].map((key) =>
    numberAt(fields, key, path),
  );
  const name = typeof fields.name === "string" ? fields.name : undefined;
  return { id: indexAt(fields, "id", path), name, slider, value, u8, exportedValue };
}

function readTexture(fields: Fields, path: string): ShapeTexture {
  const uuid = typeof fields.uuid === "string" ? parseUuid(fields.uuid) : null;
  if (uuid === null) throw notA("a UUID", `${path}.uuid`);
  return { te: indexAt(fields, "te", path), uuid };
}

function readShape(fields: Fields, path: string, avatar: Avatar): Shape {
  const name = fields.name ?? null;
  if (name !== null && typeof name !== "string") throw notA("text", `${path}.name`);
  const wearable = WEARABLE_TYPES.find((type) => type === fields.wearable) ?? null;
  if (fields.wearable && !wearable) throw notA('null or a type of wearable, such as "shape"', `${path}.wearable`);
  const textures = listAt(fields.textures ?? [], `${path}.textures`, readTexture);
  return fromEditable({ name, wearable, textures }, listAt(fields.params, `${path}.params`, readParam), avatar);
}

function readSource(value: unknown, count: number, context: ReadContext): ShapeSource | null {
  if (value === undefined || value === null) return null;
  const { format, text } = objectAt(value, "source");
  if ((format !== "xml" && format !== "wearable") || typeof text !== "string")
    throw notA('null, or have a text and the format "xml" or "wearable"', "source");
  checkLimit("shapeCharacters", text.length, 'characters in "source"');
  try {
    const held =
      format === "xml" ? readArchetypes(parseXml(text), { ...context, refuse: raise }) : [readWearableText(text)];
    if (held.length === count) return { format, text };
  } catch (cause) {
    if (!(cause instanceof GridlensError)) throw cause;
    throw new GridlensError("malformed", `"source" is damaged, so remove it: ${cause.message}`, { cause });
  }
  context.warn('archetypes were added or removed, so the comments and other elements in "source" are not used');
  return null;
}

/** Where the parser stopped. For an unexpected token, V8 gives no position but the ten characters on either side. */
function faultOffset(message: string, text: string): number | undefined {
  const position = /position (\d+)/.exec(message)?.[1];
  if (position !== undefined) return Number(position);
  const [, token = "", isInside, excerpt] = /token '(.+?)', (\.{3})?"(.*)"(?:\.{3})? is not valid/s.exec(message) ?? [];
  return excerpt === undefined ? undefined : text.indexOf(excerpt) + (isInside ? 10 : excerpt.indexOf(token));
}

function parseJson(text: string): unknown {
  // The parser would take gigabytes for a file of nothing but brackets.
  let containers = 0;
  for (const opening = /[[{]/g; containers <= LIMITS.xmlNodes && opening.test(text); ) containers++;
  if (containers > LIMITS.xmlNodes) {
    throw new GridlensError("limit-exceeded", `it has more objects and lists than the limit of ${LIMITS.xmlNodes}`);
  }
  try {
    return JSON.parse(text);
  } catch (cause) {
    const { message } = describeError(cause);
    const offset = faultOffset(message, text);
    const end = text.trimEnd().length;
    const isCut = /end of (?:JSON|data)/.test(message) || (offset ?? 0) >= end;
    const line = isCut || offset !== undefined ? lineCounter(text)(isCut ? end : (offset ?? 0)) : undefined;
    if (isCut)
      throw new GridlensError("truncated", "the JSON is cut short; save or copy the file again", { line, cause });
    const reason = message
      .replace(/ in JSON at position.*|, (?:\.{3})?".* is not valid JSON$/s, "")
      .replace(/\s+/g, " ");
    throw new GridlensError("malformed", `the JSON is not well-formed: ${reason}`, { line, cause });
  }
}

export function readShapeJson(text: string, context: ReadContext): ShapeContent {
  const document = parseJson(text) as Fields | null;
  if (document?.format !== FORMAT) {
    const message = `this JSON is not a shape: it lacks "format": "${FORMAT}"`;
    throw new GridlensError("wrong-format", message);
  }
  const version = numberAt(document, "version", "the file");
  if (version !== VERSION) {
    throw new GridlensError(
      "unsupported",
      `the shape JSON has version ${version ?? "none"}, and this gridlens reads ${VERSION}`,
    );
  }
  if (Array.isArray(document.archetypes)) checkLimit("archetypes", document.archetypes.length, "archetypes");
  const [first, ...rest] = listAt(document.archetypes, "archetypes", (fields, path) =>
    readShape(fields, path, context.avatar),
  );
  if (!first) throw notA("a list of at least one", "archetypes");
  return { shapes: [first, ...rest], source: readSource(document.source, 1 + rest.length, context) };
}
