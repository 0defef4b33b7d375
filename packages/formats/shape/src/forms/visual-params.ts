import { countOf, GridlensError, NULL_UUID, parseUuid } from "@gridlens/core";
import { parseXml, type XmlElement } from "@gridlens/core/xml";
import type { Avatar, ParamRules } from "../avatar/avatar.ts";
import { TEXTURE_SLOTS } from "../avatar/texture-slots.ts";
import { lineCounter, quote } from "../lines.ts";
import { computeHeight } from "../maths/height.ts";
import { byteOf, byteToValue, valueToSlider } from "../maths/scales.ts";
import { parseDecimal, parseWhole } from "../numbers.ts";
import type { ReadContext, Shape, ShapeContent, ShapeParam, ShapeTexture } from "../shape.ts";
import { completeParams } from "./complete.ts";
import { applySplices, type Splice } from "./splice.ts";

/** How VisualParams bytes are spelled: OpenSimulator's comma `list`, `hex` or `base64`. */
export type ByteEncoding = "list" | "hex" | "base64";

/** The bytes that viewers sent before physics and hover. They are the first of today's. */
export const CLASSIC_COUNT = 218;

/** The params that are sent, one byte each, by ascending id. */
function isSent({ group }: ParamRules): boolean {
  return group === 0 || group === 3;
}

/** The encoding that a text looks to be in, if any. */
export function encodingOf(text: string): ByteEncoding | null {
  if (/^\s*\d+\s*,\s*\d+\s*,/.test(text)) return "list";
  const run = text.replace(/\s/g, "");
  if (run.length < CLASSIC_COUNT) return null;
  return /^[\da-f]+$/i.test(run) ? "hex" : /^[A-Za-z\d+/]+={0,2}$/.test(run) ? "base64" : null;
}

function listedByte(item: string, index: number): number {
  const byte = parseWhole(item);
  if (byte !== null && byte <= 255) return byte;
  throw new GridlensError(
    "malformed",
    `byte ${index + 1} of the list is ${quote(item.trim())}, not a number from 0 to 255`,
  );
}

function decodeBytes(text: string, encoding: ByteEncoding): number[] {
  if (text.length > 1 << 16) throw new GridlensError("wrong-format", "this is far too long to be VisualParams bytes");
  if (encoding === "list") return text.trim().replace(/,$/, "").split(",").map(listedByte);
  const run = text.replace(/\s/g, "");
  if (encoding === "hex") {
    if (run.length % 2 === 1) throw new GridlensError("truncated", "the hexadecimal text ends in half a byte");
    return (run.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
  }
  try {
    return Array.from(atob(run), (character) => character.charCodeAt(0));
  } catch (cause) {
    throw new GridlensError("malformed", "the base64 text is cut or damaged", { cause });
  }
}

function encodeBytes(bytes: number[], encoding: ByteEncoding): string {
  if (encoding === "list") return bytes.join(",");
  return encoding === "hex"
    ? bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")
    : btoa(String.fromCharCode(...bytes));
}

function entryOf({ children }: XmlElement, key: string): XmlElement | undefined {
  return children.find(
    (_, index) => children[index - 1]?.name === "key" && children[index - 1]?.text.toLowerCase() === key,
  );
}

/** The map with the appearance: the top one in a notecard. An avatar archive has the params under "Body" or beside it. */
function appearanceIn(element: XmlElement): XmlElement | undefined {
  if (entryOf(element, "visualparams")) return element;
  return element.children.map(appearanceIn).find(Boolean);
}

interface Appearance {
  bytes: number[];
  textures: ShapeTexture[];
  params: XmlElement;
  height: XmlElement | undefined;
}

/** The parts of OpenSimulator's NPC appearance notecard, which is an LLSD map inside a notecard's wrapper. */
function readAppearance(text: string): Appearance {
  const from = Math.max(0, text.indexOf("<llsd"));
  const close = text.indexOf("</llsd>");
  // Blanking the wrapper keeps each line's number.
  const llsd = parseXml(
    text.slice(0, from).replace(/[^\r\n]/g, " ") + text.slice(from, close < 0 ? undefined : close + 7),
  );
  const map = appearanceIn(llsd);
  const entry = (key: string): XmlElement | undefined => map && entryOf(map, key);
  const params = entry("visualparams");
  if (!params) throw new GridlensError("wrong-format", 'this is not an NPC appearance: it has no "visualparams"');
  const bytes =
    params.name === "array"
      ? params.children.map((item, index) => listedByte(item.text, index))
      : decodeBytes(params.text, "base64");
  const textures = (entry("textures")?.children ?? []).slice(0, TEXTURE_SLOTS.length).map((item, te) => ({
    te,
    uuid: parseUuid(item.text) ?? NULL_UUID,
  }));
  return { bytes, textures: textures.filter(({ uuid }) => uuid !== NULL_UUID), params, height: entry("height") };
}

export function isAppearance(text: string): boolean {
  return text.includes("<llsd");
}

export function readVisualParams(text: string, { avatar, warn }: ReadContext): ShapeContent {
  const { bytes, textures } = isAppearance(text)
    ? readAppearance(text)
    : { bytes: decodeBytes(text, encodingOf(text) ?? "list"), textures: [] };
  const sent = [...avatar.params.values()].filter(isSent);
  const found = `it has ${countOf(bytes.length, "byte")}, and VisualParams are ${sent.length}, or ${CLASSIC_COUNT} from old viewers`;
  if (bytes.length < Math.min(CLASSIC_COUNT, sent.length)) throw new GridlensError("truncated", found);
  if (bytes.length > sent.length + 32) throw new GridlensError("wrong-format", found);
  if (bytes.length !== sent.length && bytes.length !== CLASSIC_COUNT) warn(`${found}; they are read from the first on`);
  const params = sent.flatMap((param, index) => {
    const u8 = bytes[index];
    return u8 === undefined ? [] : { id: param.id, value: byteToValue(param, u8), u8 };
  });
  return { shapes: [{ name: null, wearable: null, params, textures }], source: { format: "params", text } };
}

function bytesOf(shape: Shape, avatar: Avatar): number[] {
  return completeParams(shape, isSent, avatar).map((param) =>
    byteOf(avatar.params.get(param.id) ?? { min: 0, max: 1 }, param),
  );
}

/** The bytes of a shape as text. What it does not give is at its default. */
export function writeVisualParams(
  shape: Shape,
  encoding: ByteEncoding,
  count: number | undefined,
  avatar: Avatar,
): string {
  return `${encodeBytes(bytesOf(shape, avatar).slice(0, count), encoding)}\n`;
}

/** Near zero, the byte below a value is read back as zero, which can lie a position lower. The byte above cannot. */
function keepPosition(param: ShapeParam, avatar: Avatar): ShapeParam {
  const range = avatar.params.get(param.id);
  if (!range || param.u8 !== undefined) return param;
  const byte = byteOf(range, param);
  if (valueToSlider(range, byteToValue(range, byte)) >= valueToSlider(range, param.value)) return param;
  return { ...param, value: byteToValue(range, byte + 1), u8: byte + 1 };
}

/** A byte of the Height slider is worth two millimetres, and viewers send a height from before it was rounded. */
const HEIGHT_SLACK = 0.01;

function heightIn(text: string, avatar: Avatar): number {
  return computeHeight(readVisualParams(text, { avatar, warn() {}, refuse() {} }).shapes[0], avatar).body;
}

/** The `height` of an NPC notecard, where its sliders give another. OpenSimulator sizes the NPC by it as it stands. */
export function staleHeight(text: string, avatar: Avatar): { given: string; actual: number; line: number } | null {
  const height = isAppearance(text) ? readAppearance(text).height : undefined;
  if (!height) return null;
  const actual = heightIn(text, avatar);
  const isFresh = Math.abs((parseDecimal(height.text) ?? 0) - actual) <= HEIGHT_SLACK;
  return isFresh ? null : { given: height.text.trim(), actual, line: lineCounter(text)(height.start) };
}

/** Replaces an element of a notecard, whose wrapper counts the length of its text. */
function replaceElement(text: string, { start, end }: Omit<Splice, "text">, element: string): string {
  const growth = element.length - (end - start);
  return applySplices(text, [{ start, end, text: element }]).replace(
    /^(Text length )(\d+)/m,
    (_, label, length) => label + (Number(length) + growth),
  );
}

/** The bytes of a shape in the manner of `text`: in the same notecard or encoding, and no more of them than needed. */
export function patchVisualParams(text: string, edited: Shape, avatar: Avatar): string {
  const shape = { ...edited, params: edited.params.map((param) => keepPosition(param, avatar)) };
  const given = new Set(shape.params.map(({ id }) => id));
  const count = 1 + [...avatar.params.values()].filter(isSent).findLastIndex(({ id }) => given.has(id));
  const needed = Math.max(count, CLASSIC_COUNT);
  if (!isAppearance(text)) return writeVisualParams(shape, encodingOf(text) ?? "list", needed, avatar);
  const bytes = encodeBytes(bytesOf(shape, avatar).slice(0, needed), "base64");
  const patched = replaceElement(text, readAppearance(text).params, `<binary encoding="base64">${bytes}</binary>`);
  return heightIn(patched, avatar) === heightIn(text, avatar) ? patched : withFreshHeight(patched, avatar);
}

/** An NPC notecard whose `height`, if it has one, is that of its sliders. */
export function withFreshHeight(text: string, avatar: Avatar): string {
  const { height } = readAppearance(text);
  return height ? replaceElement(text, height, `<real>${heightIn(text, avatar)}</real>`) : text;
}
