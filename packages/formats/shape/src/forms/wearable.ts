import { GridlensError, NULL_UUID } from "@gridlens/core";
import { type Avatar, HOVER_ID } from "../avatar/avatar.ts";
import { TEXTURE_SLOTS } from "../avatar/texture-slots.ts";
import { lineEndOf } from "../lines.ts";
import { formatValue } from "../maths/scales.ts";
import {
  paramsById,
  type ReadContext,
  type Shape,
  type ShapeContent,
  type ShapeParam,
  type ShapeTexture,
} from "../shape.ts";
import { MAX_PARAMS, MAX_TEXTURES, WEARABLE_TYPES, WEARABLE_VERSION, type WearableType } from "../wearable/layout.ts";
import { LineReader } from "../wearable/line-reader.ts";
import { type LinePlace, readWearableBody, readWearableText, type WearableBody } from "../wearable/parse.ts";
import { completeParams } from "./complete.ts";
import { applySplices, matchItems, type Splice } from "./splice.ts";

function shapeOf(name: string | null, wearable: WearableType | null, bodies: WearableBody[]): Shape {
  return {
    name,
    wearable,
    params: bodies.flatMap(({ params }) => params.map(({ id, value, line }) => ({ id, value, line }))),
    textures: bodies.flatMap(({ textures }) => textures.map(({ te, uuid }) => ({ te, uuid }))),
  };
}

/** Imprudence and early Singularity exported an outfit as wearables without their headers, under the name `.xml`. */
function readOutfit(text: string): ShapeContent {
  const lines = new LineReader(text);
  const bodies: WearableBody[] = [];
  while (!lines.done) bodies.push(readWearableBody(lines, lines.words("a type")));
  return { shapes: [shapeOf(null, null, bodies)], source: null };
}

export function readWearableShape(text: string, context: ReadContext): ShapeContent {
  if (/^\s*type\s/.test(text)) return readOutfit(text);
  const wearable = readWearableText(text);
  if (/[^\s\0]/.test(text.slice(wearable.end))) context.warn("the text after the wearable's last texture is not read");
  return { shapes: [shapeOf(wearable.head.name, wearable.type, [wearable])], source: { format: "wearable", text } };
}

/** As the viewer writes: `.5`, `-.59`, `1.2`, `0`. It stops at two decimals even where that moves a slider; this does not. */
function paramLine({ id, value }: ShapeParam, avatar: Avatar): string {
  const digits = formatValue(avatar.params.get(id), value, 2);
  return `${id} ${digits.includes("e") ? digits : digits.replace(/\.?0+$/, "").replace(/^(-?)0\./, "$1.")}`;
}

function textureLine({ te, uuid }: ShapeTexture): string {
  return `${te} ${uuid}`;
}

function nameLine(name: string | null, type: WearableType): string {
  if (name !== null && name !== "???") return name.replace(/[\r\n\0]+/g, " ");
  return `New ${type.charAt(0).toUpperCase()}${type.slice(1)}`;
}

/** The wearable that a shape is, or else the first of which it has a param. */
export function wearableTypeOf(shape: Shape, avatar: Avatar): WearableType {
  const held = new Set(shape.params.map(({ id }) => avatar.params.get(id)?.wearable));
  return shape.wearable ?? WEARABLE_TYPES.find((type) => held.has(type)) ?? "shape";
}

/** Every param of a type. A shape that is one whole wearable already, if only from before hover, keeps just its own. */
function paramsFor(shape: Shape, type: WearableType, avatar: Avatar): ShapeParam[] {
  const given = paramsById(shape);
  const sliders = [...avatar.params.values()].filter(({ isSlider }) => isSlider);
  const isWhole = sliders.every(
    ({ id, wearable }) => given.has(id) === (wearable === type) || (id === HOVER_ID && !given.has(id)),
  );
  if (isWhole && given.size <= MAX_PARAMS) return [...given.values()].sort((a, b) => a.id - b.id);
  return completeParams(shape, ({ wearable }) => wearable === type, avatar);
}

/** A new wearable. It names no creator or owner, and allows everything. */
export function writeWearable(shape: Shape, type: WearableType, avatar: Avatar): string {
  const params = paramsFor(shape, type, avatar);
  const textures = TEXTURE_SLOTS.flatMap(([, wearable], index) => {
    const texture = wearable === type && shape.textures.findLast(({ te }) => te === index);
    return texture && texture.uuid !== NULL_UUID ? texture : [];
  });
  const block = (title: string, fields: string[]): string[] => [
    `\t${title}`,
    "\t{",
    ...fields.map((field) => `\t\t${field}`),
    "\t}",
  ];
  return [
    `LLWearable version ${WEARABLE_VERSION}`,
    nameLine(shape.name, type),
    "",
    ...block("permissions 0", [
      "base_mask\t7fffffff",
      "owner_mask\t7fffffff",
      "group_mask\t00000000",
      "everyone_mask\t00000000",
      "next_owner_mask\t7fffffff",
      ...["creator", "owner", "last_owner", "group"].map((who) => `${who}_id\t${NULL_UUID}`),
    ]),
    ...block("sale_info\t0", ["sale_type\tnot", "sale_price\t10"]),
    `type ${WEARABLE_TYPES.indexOf(type)}`,
    `parameters ${params.length}`,
    ...params.map((param) => paramLine(param, avatar)),
    `textures ${textures.length}`,
    ...textures.map(textureLine),
    "",
  ].join("\n");
}

/** A line of the list of params or of textures. */
interface Entry {
  key: number;
  value: number | string | null;
}

/** Makes a counted list hold `wanted`, touching only the lines that differ. */
function patchList(
  keyword: string,
  count: LinePlace,
  held: (Entry & LinePlace)[],
  wanted: (Entry & { text: string })[],
): Splice[] {
  const { kept, removed, added } = matchItems(held, wanted, ({ key }: Entry) => key);
  return [
    ...(held.length === wanted.length ? [] : [{ ...count, text: `${keyword} ${wanted.length}` }]),
    ...kept.flatMap(([old, { value, text }]) => (old.value === value ? [] : { ...old, text })),
    ...removed.map((old) => ({ ...old, text: "" })),
    ...added.map(([{ text }, { end } = count]) => ({ start: end, end, text })),
  ];
}

/** Makes a wearable hold `shape`. Its version, permissions and creator stay, and so does each line that still holds. */
export function patchWearable(source: string, shape: Shape, avatar: Avatar): string {
  if (shape.params.length > MAX_PARAMS || shape.textures.length > MAX_TEXTURES) {
    throw new GridlensError(
      "limit-exceeded",
      `a wearable holds at most ${MAX_PARAMS} params and ${MAX_TEXTURES} textures`,
    );
  }
  const lineEnd = lineEndOf(source);
  const text = /[\r\n\0]$/.test(source) ? source : source + lineEnd;
  const old = readWearableText(text);
  const splices = [
    ...patchList(
      "parameters",
      old.paramCount,
      // A viewer misreads a decimal comma, so such a line counts as changed.
      old.params.map((param) => ({ ...param, key: param.id, value: hasComma(text, param) ? null : param.value })),
      shape.params.map((param) => ({ key: param.id, value: param.value, text: paramLine(param, avatar) })),
    ),
    ...patchList(
      "textures",
      old.textureCount,
      old.textures.map((texture) => ({ ...texture, key: texture.te, value: texture.uuid })),
      shape.textures.map((texture) => ({ key: texture.te, value: texture.uuid, text: textureLine(texture) })),
    ),
  ];
  if (shape.name !== old.head.name) splices.push({ ...old.nameLine, text: nameLine(shape.name, old.type) || " " });
  if (splices.length === 0) return source;
  return applySplices(
    text,
    splices.map((splice) => ({ ...splice, text: splice.text && splice.text + lineEnd })),
  );
}

export function hasComma(text: string, { start, end }: LinePlace): boolean {
  return text.slice(start, end).includes(",");
}
