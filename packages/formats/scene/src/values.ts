// The small values that every source spells in its own way.
import { type AssetType, formatTime, isContentFault, NULL_UUID, parseUuid, readUuid } from "@gridlens/core";
import type { Item, OnFault } from "./model.ts";

/** For a collision sound and in a material override, this means "none, and not the default either". */
const REMOVED_UUID = "ffffffff-ffff-ffff-ffff-ffffffffffff";
const EMBEDDED_UUID = /[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}/gi;

/** `null` for what is no UUID, or one that stands for nothing. */
export function idOf(text: unknown): string | null {
  if (typeof text !== "string" || text === NULL_UUID) return null;
  const uuid = parseUuid(text);
  return uuid === NULL_UUID || uuid === REMOVED_UUID ? null : uuid;
}

export function idAt(bytes: Uint8Array, offset = 0): string | null {
  const uuid = offset + 16 <= bytes.length ? readUuid(bytes, offset) : NULL_UUID;
  return uuid === NULL_UUID || uuid === REMOVED_UUID ? null : uuid;
}

/** Each UUID of a text, once. They are copied, since a slice would keep the whole text alive. */
export function idsInText(text: string): string[] {
  const found = new Set<string>();
  for (const [match] of text.matchAll(EMBEDDED_UUID)) found.add(match.toLowerCase());
  return [...found].flatMap((uuid) => idOf(` ${uuid}`.slice(1)) ?? []);
}

/** Unix seconds as a time. 0 stands for "never set". */
export function timeOf(seconds: unknown): string | null {
  const value = Number(seconds);
  return value >= 1 && value < 2 ** 32 ? formatTime(value) : null;
}

/** Masks are written signed or unsigned. */
export function maskOf(value: unknown): number | null {
  const mask = value === "" || value === null ? Number.NaN : Number(value);
  return Number.isInteger(mask) ? mask >>> 0 : null;
}

/** The grid's number and the viewer's name for each type (llassettype.cpp). */
const TYPES: [number, string, AssetType][] = [
  [0, "texture", "texture"],
  [1, "sound", "sound"],
  [2, "callcard", "callingcard"],
  [3, "landmark", "landmark"],
  [4, "script", "script"],
  [5, "clothing", "clothing"],
  [6, "object", "object"],
  [7, "notecard", "notecard"],
  [8, "category", "folder"],
  [10, "lsltext", "script"],
  [11, "lslbyte", "bytecode"],
  [12, "txtr_tga", "image"],
  [13, "bodypart", "bodypart"],
  [17, "snd_wav", "sound"],
  [18, "img_tga", "image"],
  [19, "jpeg", "image"],
  [20, "animatn", "animation"],
  [21, "gesture", "gesture"],
  [22, "simstate", "simstate"],
  [24, "link", "link"],
  [25, "link_f", "link"],
  [49, "mesh", "mesh"],
  [56, "settings", "settings"],
  [57, "material", "material"],
  [58, "gltf", "gltf"],
  [59, "glbin", "glbin"],
];
const TYPE_OF = new Map(TYPES.flatMap(([id, name, type]) => [String(id), name].map((key) => [key, type] as const)));

/** What an item points to. The id of a link is another item's, and that of a calling card is an avatar's. */
export function targetOf(typeName: unknown, id: unknown): Pick<Item, "type" | "asset" | "linksTo"> {
  const isPlain = typeof typeName === "string" || typeof typeName === "number";
  const type = (isPlain && TYPE_OF.get(String(typeName).trim())) || "unknown";
  const isAsset = type !== "link" && type !== "callingcard" && type !== "folder";
  return { type, asset: isAsset ? idOf(id) : null, linksTo: type === "link" ? idOf(id) : null };
}

/** Runs `read`, and hands damage to `onFault` so that what lies beside it is still read. */
export function readPast(onFault: OnFault, read: () => void): void {
  try {
    read();
  } catch (error) {
    if (!isContentFault(error)) throw error;
    onFault(error);
  }
}
