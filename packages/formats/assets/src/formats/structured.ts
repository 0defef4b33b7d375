// Materials and environment settings. Both are an LLSD map, so only their keys tell them apart.
import { checkLimit, GridlensError, NULL_UUID, parseUuid } from "@gridlens/core";
import { type Format, labelOf, type Reading, readWhole } from "../format.ts";
import { findEncoding, type LlsdEncoding, readLlsd } from "../llsd/parse.ts";
import { asMap, asText, type Llsd, type LlsdMap } from "../llsd/value.ts";

export interface MaterialFacts {
  kind: "material";
  /** A PBR material, or the older normal and specular maps. */
  format: "gltf" | "legacy";
  version: string | null;
  /** The UUIDs of the textures that it uses. */
  textures: string[];
}

export interface SettingsFacts {
  kind: "settings";
  settingsType: string;
  name: string | null;
  textures: string[];
}

export interface LlsdFacts {
  kind: "llsd";
  encoding: LlsdEncoding;
  /** The keys of its outermost map. */
  keys: string[];
}

type StructuredFacts = MaterialFacts | SettingsFacts | LlsdFacts;

const SETTINGS_TYPES = ["sky", "water", "daycycle"];

function uuidsAmong(values: (Llsd | undefined)[]): string[] {
  const uuids = values.map((value) => parseUuid(asText(value) ?? "") ?? NULL_UUID);
  return [...new Set(uuids)].filter((uuid) => uuid !== NULL_UUID).map(labelOf);
}

function labelIn(value: Llsd | undefined): string | null {
  return typeof value === "string" ? labelOf(value) : null;
}

/** The grid's glTF names each texture by its UUID in place of a URI. */
function gltfTextures(json: string): string[] {
  let values = 0;
  for (const opening = /[[{,]/g; opening.test(json); ) values++;
  checkLimit("llsdValues", values, "values in its glTF");
  try {
    const { images } = asMap(JSON.parse(json));
    return Array.isArray(images) ? uuidsAmong(images.map((image) => asMap(image).uri)) : [];
  } catch (cause) {
    throw new GridlensError("malformed", "the material's glTF is not valid JSON", { cause });
  }
}

function factsOf(map: LlsdMap, encoding: LlsdEncoding): StructuredFacts {
  const type = asText(map.type) ?? "";
  if (type.startsWith("GLTF")) {
    const textures = gltfTextures(asText(map.data) ?? "");
    return { kind: "material", format: "gltf", version: labelIn(map.version), textures };
  }
  if ("NormMap" in map || "SpecMap" in map || "DiffuseAlphaMode" in map) {
    return { kind: "material", format: "legacy", version: null, textures: uuidsAmong([map.NormMap, map.SpecMap]) };
  }
  if (!SETTINGS_TYPES.includes(type)) return { kind: "llsd", encoding, keys: Object.keys(map).map(labelOf) };
  // A day cycle holds its skies and waters as frames.
  const parts = [map, ...Object.values(asMap(map.frames)).map(asMap)];
  const images = parts.flatMap(Object.entries).filter(([key]) => key !== "asset_id" && /_(id|map|texture)$/.test(key));
  const textures = uuidsAmong(images.map(([, value]) => value));
  return { kind: "settings", settingsType: type, name: labelIn(map.name), textures };
}

export const structured: Format<StructuredFacts> = {
  kind: "llsd",
  matches: (head) => findEncoding(head) !== null,

  read(source): Reading<StructuredFacts> {
    const { encoding, value, end } = readLlsd(readWhole(source));
    return { facts: factsOf(asMap(value), encoding), end, extension: encoding === "xml" ? "xml" : undefined };
  },
};
