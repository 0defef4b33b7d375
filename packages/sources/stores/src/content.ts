// Fills an entry's record from its bytes.
import { identifyAsset, summarizeAsset } from "@gridlens/assets";
import { type AssetType, type ByteSource, type GridlensError, isContentFault } from "@gridlens/core";
import { inspectTexture, isTexture, type TextureSummary } from "@gridlens/j2c";
import type { Entry } from "./store.ts";

/** Types that have no signature to confirm them, or that OpenSimulator also stores as bare text. */
const MAY_BE_TEXT: AssetType[] = ["script", "object", "callingcard", "gltf", "notecard"];
const OPAQUE: AssetType[] = ["bytecode", "object", "simstate", "glbin", "callingcard", "image", "folder", "link"];
/** What a payload is called before it is parsed, and the types that it may turn out to be. */
const FAMILIES: Partial<Record<AssetType, AssetType[]>> = { bodypart: ["clothing"], llsd: ["material", "settings"] };

export function setTexture(entry: Entry, texture: TextureSummary): void {
  const { record } = entry;
  record.texture = texture;
  if (record.state === "deleted") return;
  if (texture.damaged) entry.flag("damaged-asset", texture.warnings[0] ?? "the texture is damaged");
  else if (record.state !== "damaged") record.state = texture.complete ? "complete" : "partial";
}

function setType(entry: Entry, type: AssetType): void {
  const { record } = entry;
  const declared = record.type;
  if (declared === type) return;
  if (FAMILIES[type]?.includes(declared) && (entry.fault || type === "llsd")) return;
  if (type === "text" && MAY_BE_TEXT.includes(declared)) return;
  record.type = type;
  if (declared === "unknown") return;
  record.declaredType = declared;
  entry.flag("type-mismatch", `it is declared as ${declared}, but its content is ${type}`);
}

function noteFault(entry: Entry, source: ByteSource, fault: GridlensError): void {
  entry.fault = fault;
  const declared = entry.record.type;
  const head = source.read(0, 4096);
  const type = identifyAsset(head);
  if (type !== "unknown") {
    setType(entry, type);
    entry.flag("damaged-asset", fault.message);
  } else if (source.size <= 1 && !head[0]) {
    entry.flag("empty-asset", "it is empty");
  } else if (declared === "unknown" || OPAQUE.includes(declared)) {
    if (declared !== "unknown" && entry.record.state === "unknown") entry.record.state = "complete";
  } else {
    entry.flag("damaged-asset", `it is declared as ${declared}, but its content is of no known type`);
  }
}

function summaryOf(info: TextureSummary): TextureSummary {
  const {
    width,
    height,
    components,
    levels,
    layers,
    complete,
    damaged,
    bytes,
    expectedBytes,
    comments,
    stamp,
    warnings,
  } = info;
  return {
    width,
    height,
    components,
    levels,
    layers,
    complete,
    damaged,
    bytes,
    expectedBytes,
    comments,
    stamp,
    warnings,
  };
}

function describe(entry: Entry, source: ByteSource): void {
  const { record } = entry;
  if (isTexture(source.read(0, 12))) {
    entry.textureInfo = inspectTexture(source);
    setType(entry, "texture");
    setTexture(entry, summaryOf(entry.textureInfo));
    return;
  }
  const asset = summarizeAsset(source);
  record.asset = asset;
  if ("name" in asset && asset.name) record.name ??= asset.name;
  if (record.state === "unknown") record.state = asset.complete ? "complete" : "partial";
  setType(entry, asset.kind);
}

/**
 * Sets the type, state and summary of an entry whose record so far holds the type that its store declares. Content
 * that cannot be read becomes a finding. Only a failure of the file system is thrown.
 */
export function describeContent(entry: Entry, source: ByteSource): Entry {
  try {
    describe(entry, source);
  } catch (error) {
    if (!isContentFault(error)) throw error;
    noteFault(entry, source, error);
  }
  return entry;
}
