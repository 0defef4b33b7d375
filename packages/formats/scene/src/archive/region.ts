// What a region archive holds beside its objects: settings, parcels and the height of the ground.
import { viewOf } from "@gridlens/core";
import type { Reference, Role } from "../model.ts";
import { idOf, timeOf } from "../values.ts";
import { label, openXml, readFields } from "./fields.ts";

export interface Parcel {
  uuid: string | null;
  name: string;
  /** In square metres. */
  area: number | null;
  owner: string | null;
  claimedAt: string | null;
  references: Reference[];
}

const SKY_TEXTURE =
  /\b(?:(?:bloom|cloud|halo|moon|rainbow|sun)_id|normal_map|transparent_texture)['"]\s*:\s*u([0-9a-f-]{36})/gi;
const GROUND = new Set([1, 2, 3, 4].flatMap((n) => [`Texture${n}`, `PBR${n}`]));
const LAND = new Set(["GlobalID", "Name", "Area", "OwnerID", "ClaimDate", "MediaID", "SnapshotID", "Environment"]);

function referencesTo(ids: unknown[], role: Role): Reference[] {
  return [...new Set(ids.flatMap((id) => idOf(id) ?? []))].map((asset) => ({ asset, role }));
}

function environmentReferences(notation = ""): Reference[] {
  return referencesTo(
    Array.from(notation.matchAll(SKY_TEXTURE), ([, id]) => id),
    "environment",
  );
}

/**
 * The textures and materials of a region's ground, sky and water (RegionSettingsSerializer.cs).
 *
 * @example
 * for (const { role, asset } of parseRegionSettings(bytes)) console.log(role, asset);
 */
export function parseRegionSettings(bytes: Uint8Array): Reference[] {
  const reader = openXml(bytes, "RegionSettings");
  let [ground, environment]: [Reference[], Reference[]] = [[], []];
  for (const name of reader.children()) {
    if (name === "GroundTextures") ground = referencesTo(Object.values(readFields(reader, GROUND)), "terrain");
    else if (name === "Environment") environment = environmentReferences(reader.allText());
  }
  return [...ground, ...environment];
}

/**
 * A file under `landdata/` (LandDataSerializer.cs).
 *
 * @example
 * const { name } = parseParcel(bytes);
 */
export function parseParcel(bytes: Uint8Array): Parcel {
  const land = readFields(openXml(bytes, "LandData"), LAND);
  return {
    uuid: idOf(land.GlobalID),
    name: label(land.Name),
    area: Number(land.Area) || null,
    owner: idOf(land.OwnerID),
    claimedAt: timeOf(land.ClaimDate),
    references: [
      ...referencesTo([land.MediaID, land.SnapshotID], "parcel"),
      ...environmentReferences(land.Environment),
    ],
  };
}

/** The lowest and highest ground in an `.r32` file, which has one 32-bit number for each square metre. */
export function terrainHeights(bytes: Uint8Array): [lowest: number, highest: number] | null {
  const view = viewOf(bytes);
  let [lowest, highest] = [Infinity, -Infinity];
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const height = view.getFloat32(at, true);
    if (height < lowest) lowest = height;
    if (height > highest) highest = height;
  }
  return Number.isFinite(highest - lowest) ? [Math.round(lowest * 100) / 100, Math.round(highest * 100) / 100] : null;
}
