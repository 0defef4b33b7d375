// `objects_X_Y_extras.slec`: changes to the PBR materials of cached prims (llvocache.cpp, `writeGenericExtrasToCache`).
import { type Llsd, type LlsdMap, parseLlsd } from "@gridlens/assets";
import { asMap, asNumber, parseBinaryLlsd } from "@gridlens/assets/internal";
import { ByteReader, checkLimit, decodeLatin1, GridlensError, hasText, parseUuid, readUuid } from "@gridlens/core";
import { type OnFault, type Reference, throwFault } from "../model.ts";
import { overrideReferences } from "../prim/override.ts";
import { readPast } from "../values.ts";

export interface MaterialOverrides {
  /** It ties the file to its `.slc`. */
  cacheId: string;
  byLocalId: Map<number, Reference[]>;
}

const HEADER = /^(?:GLTFCacheVer:(\S*)\s+)?([0-9a-f-]{36})\s+(\d+)\s/i;
const END = "</llsd>";

function find(bytes: Uint8Array, text: string, from: number): number {
  let at = bytes.indexOf(text.charCodeAt(0), from);
  while (at >= 0 && !hasText(bytes, text, at)) at = bytes.indexOf(text.charCodeAt(0), at + 1);
  return at;
}

function referencesOf({ sides, gltf_llsd: overrides }: LlsdMap): Reference[] {
  if (!Array.isArray(sides) || !Array.isArray(overrides)) return [];
  return sides.flatMap((side, i) => overrideReferences(asNumber(side) ?? 0, overrides[i]));
}

function addOverride(
  record: Uint8Array,
  byLocalId: MaterialOverrides["byLocalId"],
  parse: (bytes: Uint8Array) => Llsd,
): void {
  const map = asMap(parse(record));
  byLocalId.set((asNumber(map.local_id) ?? 0) >>> 0, referencesOf(map));
}

/** Alchemy's overrides: a count, and then each as a length and binary LLSD. */
export function readCountedOverrides(bytes: Uint8Array, onFault: OnFault): MaterialOverrides["byLocalId"] {
  const byLocalId: MaterialOverrides["byLocalId"] = new Map();
  const reader = new ByteReader(bytes, "list of material overrides");
  const parse = (record: Uint8Array): Llsd =>
    hasText(record, "<?") ? parseLlsd(record) : parseBinaryLlsd(record, 0).value;
  readPast(onFault, () => {
    for (let count = reader.u32(); count > 0; count--) addOverride(reader.bytes(reader.u32()), byLocalId, parse);
    if (reader.remaining > 0) throw new GridlensError("malformed", "it has bytes after its last override");
  });
  return byLocalId;
}

/** Alchemy's file starts with the cache id as bytes, and a count that leaves a zero among the next four. */
function isCounted(bytes: Uint8Array): boolean {
  return bytes.length >= 20 && bytes[19] === 0 && bytes.subarray(0, 16).some((byte) => byte !== 0);
}

/** Reads the textures that overrides put on the faces of a region's prims. */
export function parseMaterialOverrides(
  bytes: Uint8Array,
  { onFault = throwFault }: { onFault?: OnFault } = {},
): MaterialOverrides {
  if (bytes.length === 0) throw new GridlensError("empty", "the file is empty");
  if (isCounted(bytes))
    return { cacheId: readUuid(bytes, 0), byLocalId: readCountedOverrides(bytes.subarray(16), onFault) };
  const head = decodeLatin1(bytes.subarray(0, 128));
  const version = /^GLTFCacheVer:(\d{1,9})/.exec(head)?.[1] ?? "1";
  if (version !== "1") {
    throw new GridlensError("unsupported", `these material overrides are of version ${version}, and gridlens reads 1`);
  }
  const [, , id = "", stated] = HEADER.exec(head) ?? [];
  const cacheId = parseUuid(id);
  if (!cacheId) throw new GridlensError("wrong-format", "this is not a file of material overrides, or it is cut short");
  const byLocalId = new Map<number, Reference[]>();
  let count = 0;
  for (let at = find(bytes, "<llsd>", 0); at >= 0; ) {
    const end = find(bytes, END, at);
    if (end < 0) break;
    checkLimit("prims", ++count, "overrides");
    const record = bytes.subarray(at, end + END.length);
    readPast(onFault, () => addOverride(record, byLocalId, parseLlsd));
    at = find(bytes, "<llsd>", end);
  }
  if (count < Number(stated)) {
    onFault(new GridlensError("truncated", `it is cut short: it has ${count} of its ${Number(stated)} overrides`));
  }
  return { cacheId, byLocalId };
}
