import type { AssetSummary } from "@gridlens/assets";
import { type AssetType, GridlensError } from "@gridlens/core";
import { cacheBodyError, inspectTexture, type TextureInfo } from "@gridlens/j2c";
import type { EntryRecord } from "@gridlens/query/internal";
import type { ShapeFormat, ShapeInfo } from "@gridlens/shape";
import type { Entry } from "./store.ts";
import { storeTypeOf } from "./stores/list.ts";

/** A shape file in brief. `sex` and `height` are those of its first archetype. */
export interface ShapeBrief extends Pick<ShapeInfo, "name" | "sex" | "height"> {
  kind: "shape";
  format: ShapeFormat;
  archetypes: number;
  paramCount: number;
}

/** Something whose content is not there, or is not recognised. Its `kind` is what its store calls it. */
export interface Unrecognized {
  kind: AssetType;
  /** Always `false`. The kinds that have been read lack this field. */
  recognized: false;
}

type Content =
  | ({ kind: "texture" } & TextureInfo)
  | Exclude<AssetSummary, { kind: "texture" | "shape" }>
  | ShapeBrief
  | Unrecognized;

/** What `inspect` prints: the facts of the content and, for an entry of a cache or an archive, its place there. */
export type Inspection = Content & { path: string; bytes: number; warnings: string[] } & Partial<
    Pick<EntryRecord, "store" | "slot" | "uuid" | "state" | "time" | "uploaderName" | "declaredType">
  > & { name?: string | null };

const BODY_NAME = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\.texture$/i;

/** The slider table is loaded only once a shape turns up. */
async function briefShape(entry: Entry): Promise<ShapeBrief & { warnings: string[] }> {
  const { describeShape, readShapeFile } = await import("@gridlens/shape");
  const { format, shapes, warnings } = readShapeFile(entry.read());
  const { name, sex, height, params } = describeShape(shapes[0]);
  return { kind: "shape", format, archetypes: shapes.length, name, sex, height, paramCount: params.length, warnings };
}

/** Why a loose file counts as bad input. A stray file in a folder does not, unless its name promises an asset. */
function refusal({ record, fault, path }: Entry, named: boolean): GridlensError | null {
  if (record.texture) return null;
  if (BODY_NAME.test(path) && record.bytes > 0 && (fault ? fault.code === "wrong-format" : record.declaredType))
    return cacheBodyError();
  if (record.type === "text" && record.declaredType) {
    return new GridlensError("wrong-format", `its name promises a ${record.declaredType}, but it holds plain text`);
  }
  return named || record.type !== "unknown" ? fault : null;
}

async function contentOf(entry: Entry): Promise<Content & { warnings?: string[] }> {
  const { texture, asset, type } = entry.record;
  if (texture) return { kind: "texture", ...(entry.textureInfo ?? entry.open(inspectTexture)) };
  if (!asset || asset.kind === "texture") return { kind: type, recognized: false };
  return asset.kind === "shape" ? briefShape(entry) : asset;
}

/**
 * Everything that an entry's content tells. A loose file that is empty, cut short or not what its name says throws;
 * with `named`, so does one of no known kind. An entry of a cache has warnings instead.
 */
export async function inspectEntry(entry: Entry, { named = false }: { named?: boolean } = {}): Promise<Inspection> {
  const { store, slot, uuid, state, time, bytes, name, uploaderName, declaredType } = entry.record;
  const { isLoose } = storeTypeOf(store);
  const error = isLoose ? refusal(entry, named) : null;
  if (error) throw error;
  const content = await contentOf(entry);
  const warnings = [...new Set([...(content.warnings ?? []), ...entry.record.warnings])];
  if (isLoose) return { path: entry.path, ...content, bytes, declaredType, warnings };
  const place = { store, slot, uuid, state, time, uploaderName, declaredType, ...(name !== undefined && { name }) };
  return { path: entry.path, ...content, ...place, bytes, warnings };
}
