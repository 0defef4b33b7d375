import { decodeLatin1, decodeText, GridlensError, hasText, parseUuid } from "@gridlens/core";
import { parseDecimal, parseWhole } from "../numbers.ts";
import {
  isBodyPart,
  MASK_KEYS,
  MAX_PARAMS,
  MAX_TEXTURES,
  WEARABLE_TYPES,
  WEARABLE_VERSION,
  type Wearable,
  type WearableType,
} from "./layout.ts";
import { LineReader } from "./line-reader.ts";

/** Where a line stands in the text: its number, its first offset, and the offset after its ending. */
export interface LinePlace {
  line: number;
  start: number;
  end: number;
}

/** The lines from `type` on. */
export interface WearableBody {
  type: WearableType;
  paramCount: LinePlace;
  params: (LinePlace & { id: number; value: number })[];
  textureCount: LinePlace;
  textures: (LinePlace & { te: number; uuid: string })[];
}

/** A wearable with the places of its lines, so that one can be changed and the others kept. */
export interface WearableText extends WearableBody {
  head: Omit<Wearable, "type" | "assetType" | "params" | "textures" | "byteLength">;
  nameLine: LinePlace;
  end: number;
}

/** Several times the longest wearable that a viewer reads. */
const WINDOW_BYTES = 1 << 17;

function placeOf({ line, start, end }: LineReader): LinePlace {
  return { line, start, end };
}

function readVersion(lines: LineReader): number {
  const header = lines.words("its header").join(" ");
  const version = /^(?:LLWearable version )?(\d{1,9})$/i.exec(header)?.[1];
  if (version === undefined) {
    if ("LLWearable version".startsWith(header)) throw lines.unexpected("its version");
    throw new GridlensError("wrong-format", 'this is not a wearable: it does not begin with "LLWearable version"');
  }
  if (Number(version) > WEARABLE_VERSION && version !== "24") {
    const message = `the wearable has version ${version}, and no viewer reads one above ${WEARABLE_VERSION}`;
    throw new GridlensError("unsupported", message, { line: lines.line });
  }
  return Number(version);
}

/** Reads the blocks of permissions and sale as one set of keys, and the `type` line that ends them. */
function readFields(lines: LineReader): { fields: Map<string, string>; typeLine: string[] } {
  const fields = new Map<string, string>();
  for (let depth = 0; ; ) {
    const words = lines.words("its type");
    const [key = "", value = ""] = words;
    if (key === "{") depth++;
    else if (key === "}" && depth > 0) depth--;
    else if (key === "type") return { fields, typeLine: words };
    else if (depth === 0 && key !== "permissions" && key !== "sale_info")
      throw lines.unexpected("its permissions or type");
    else if (key.endsWith("_mask") && !/^[\da-f]{1,8}$/i.test(value)) throw lines.unexpected("a hexadecimal mask");
    else if (key.endsWith("_id") && !parseUuid(value)) throw lines.unexpected("a UUID");
    else fields.set(key, value);
  }
}

function readCount(lines: LineReader, keyword: string, max: number): number {
  const what = `"${keyword}" and a count of at most ${max}`;
  const [key, text = "", extra] = lines.words(what);
  const count = parseWhole(text);
  if (key !== keyword || count === null || count > max || extra) throw lines.unexpected(what);
  return count;
}

function readPairs<T>(lines: LineReader, count: number, noun: string, parse: (text: string) => T | null) {
  return Array.from({ length: count }, (_, index) => {
    const what = `${noun} ${index + 1} of ${count}`;
    const [first = "", second = "", extra] = lines.words(what);
    const [key, value] = [parseWhole(first), parse(second)];
    if (key === null || value === null || extra) throw lines.unexpected(what);
    return { key, value, place: placeOf(lines) };
  });
}

/** The viewer trims zeros from "0,00" as from "0.00", which leaves the comma alone. */
function parseValue(text: string): number | null {
  return /^-?,$/.test(text) ? 0 : parseDecimal(text);
}

/** Reads params and textures. `typeLine` holds the words of the line that was read last. */
export function readWearableBody(lines: LineReader, [key, number = ""]: string[]): WearableBody {
  const type = WEARABLE_TYPES[parseWhole(number) ?? -1];
  if (key !== "type" || !type) throw lines.unexpected(`a type from 0 to ${WEARABLE_TYPES.length - 1}`);
  const paramTotal = readCount(lines, "parameters", MAX_PARAMS);
  const paramCount = placeOf(lines);
  const params = readPairs(lines, paramTotal, "param", parseValue);
  const textureTotal = readCount(lines, "textures", MAX_TEXTURES);
  const textureCount = placeOf(lines);
  const textures = readPairs(lines, textureTotal, "texture", parseUuid);
  return {
    type,
    paramCount,
    params: params.map(({ key, value, place }) => ({ id: key, value, ...place })),
    textureCount,
    textures: textures.map(({ key, value, place }) => ({ te: key, uuid: value, ...place })),
  };
}

export function readWearableText(text: string): WearableText {
  const lines = new LineReader(text);
  if (lines.done) throw new GridlensError("empty", "the file is empty");
  const version = readVersion(lines);
  const name = lines.next("its name").trimEnd();
  const nameLine = placeOf(lines);
  const description = lines.next("its description").trimEnd();
  const { fields, typeLine } = readFields(lines);
  const uuid = (key: string): string | null => parseUuid(fields.get(key) ?? "");
  const mask = (which: keyof typeof MASK_KEYS): number | null => {
    const digits = MASK_KEYS[which].map((key) => fields.get(key)).find((value) => value !== undefined);
    return digits === undefined ? null : Number.parseInt(digits, 16);
  };
  const head = {
    version,
    name,
    description,
    creator: uuid("creator_id"),
    owner: uuid("owner_id"),
    lastOwner: uuid("last_owner_id"),
    group: uuid("group_id"),
    permissions: {
      base: mask("base"),
      owner: mask("owner"),
      group: mask("group"),
      everyone: mask("everyone"),
      nextOwner: mask("nextOwner"),
    },
  };
  return { head, nameLine, ...readWearableBody(lines, typeLine), end: lines.end };
}

/** Finds the end first, so that the data after it has no say in how the name is decoded. */
function measure(bytes: Uint8Array): number {
  const window = bytes.subarray(0, WINDOW_BYTES);
  const zero = window.indexOf(0);
  if (zero >= 0 && zero < 4 && bytes[zero + 2] === 0) {
    const { text, bom } = decodeText(window, { partial: true });
    return 2 * (readWearableText(text).end + Number(bom));
  }
  const start = hasText(bytes, "\xef\xbb\xbf") ? 3 : 0;
  return start + readWearableText(decodeLatin1(window, start, zero > 0 ? zero : window.length)).end;
}

/** Reads the `LLWearable` at the start of `bytes`, in any version. Other data may follow it: see `byteLength`. */
export function parseWearable(bytes: Uint8Array): Wearable {
  const byteLength = measure(bytes);
  const { head, type, params, textures } = readWearableText(decodeText(bytes.subarray(0, byteLength)).text);
  return {
    ...head,
    type,
    assetType: isBodyPart(type) ? "bodypart" : "clothing",
    params: params.map(({ id, value }) => ({ id, value })),
    textures: textures.map(({ te, uuid }) => ({ te, uuid })),
    byteLength,
  };
}
