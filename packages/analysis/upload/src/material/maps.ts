// The five maps of a glTF material, and the images behind them.
import type { GltfFile } from "@gridlens/model/gltf/internal";

export type GltfMaterial = NonNullable<GltfFile["json"]["materials"]>[number];

/** How a material refers to a texture. Only a normal map has `scale`, and only an occlusion map `strength`. */
export interface MapReference {
  index: number;
  texCoord?: number;
  scale?: number;
  strength?: number;
  extensions?: Record<string, unknown>;
}

export const MAP_NAMES = {
  baseColor: "base colour",
  normal: "normal map",
  metalRoughness: "metal-roughness map",
  occlusion: "occlusion map",
  emissive: "emissive map",
} as const;
export type MapName = keyof typeof MAP_NAMES;

/** The maps that a material has. They are its own objects, so a change to one changes the material. */
export function mapsOf(material: GltfMaterial): [MapName, MapReference][] {
  const { pbrMetallicRoughness: pbr, normalTexture, occlusionTexture, emissiveTexture } = material;
  const all: [MapName, MapReference | undefined][] = [
    ["baseColor", pbr?.baseColorTexture],
    ["normal", normalTexture],
    ["metalRoughness", pbr?.metallicRoughnessTexture],
    ["occlusion", occlusionTexture],
    ["emissive", emissiveTexture],
  ];
  return all.filter((entry): entry is [MapName, MapReference] => entry[1] !== undefined);
}

/** A file may have anything where glTF wants a number. */
export function numberOr(value: unknown, otherwise: number): number {
  return typeof value === "number" && Number.isFinite(value) ? value : otherwise;
}

/** A value inside an extension, which nothing has validated. */
export function extensionValue(
  owner: { extensions?: Record<string, unknown> },
  extension: string,
  key: string,
): unknown {
  return (owner.extensions?.[extension] as Record<string, unknown> | null | undefined)?.[key];
}

export function materialName({ name }: GltfMaterial, index: number): string {
  return typeof name === "string" && name !== "" ? name : `Material ${index}`;
}

export function imageName({ json, images }: GltfFile, index: number): string {
  const name = json.images?.[index]?.name;
  return images[index]?.path ?? (typeof name === "string" && name !== "" ? name : `image ${index}`);
}
