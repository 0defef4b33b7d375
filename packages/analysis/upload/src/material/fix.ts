// Writes the materials of a glTF file again, so that less of them is lost on upload.
import type { Pixels } from "@gridlens/decoder";
import type { GltfFile } from "@gridlens/model/gltf/internal";
import { type ImageReader, type Resampler, resize } from "@gridlens/pixels";
import { type ImageWriter, inColor, isOpaque, withoutAlpha } from "@gridlens/pixels/internal";
import { modelUpload } from "../check.ts";
import { mendUpload } from "../fix.ts";
import { axisOf } from "../normals.ts";
import { LARGEST_SIDE, uploadSide } from "../rules.ts";
import { writeMaterialGlb } from "./glb.ts";
import { decodeImage, isReadableFormat } from "./images.ts";
import {
  extensionValue,
  type GltfMaterial,
  imageName,
  MAP_NAMES,
  type MapName,
  type MapReference,
  mapsOf,
  numberOr,
} from "./maps.ts";

export interface MaterialTools {
  readImage: ImageReader;
  writeImage: ImageWriter;
  resampler?: Resampler;
  /** Leaves a base colour's alpha, and the colour under it, alone. */
  keepAlpha?: boolean;
}

/** Multiplies the slope of each normal, as glTF's `scale` does. */
function withNormalScale(pixels: Pixels, scale: number): Pixels {
  const data = new Uint8Array(pixels.data);
  for (let at = 0; at < data.length; at += 3) {
    const vector = [scale * axisOf(data[at]), scale * axisOf(data[at + 1]), axisOf(data[at + 2])];
    const length = Math.hypot(...vector);
    for (const [axis, value] of vector.entries()) data[at + axis] = Math.round(127.5 * (value / length + 1));
  }
  return { ...pixels, data };
}

/** Fades the occlusion, which is in red, as glTF's `strength` does. */
function withOcclusionStrength(pixels: Pixels, strength: number): Pixels {
  const data = new Uint8ClampedArray(pixels.data);
  for (let at = 0; at < data.length; at += 3) data[at] = 255 + strength * ((data[at] ?? 0) - 255);
  return { ...pixels, data: new Uint8Array(data.buffer) };
}

/** What a map wants of its image. */
interface Wanted {
  image: number;
  as: "color" | "normal" | "orm";
  /** Whether the image's alpha shows. */
  alpha: boolean;
  /** The strength to bake in. */
  factor: number;
}

/** It gives the image's own bytes where it needs no change, and `null` where it cannot be had. */
async function fixImage(
  bytes: Uint8Array,
  { as, alpha, factor }: Wanted,
  tools: MaterialTools,
): Promise<{ bytes: Uint8Array; changes: string[] } | null> {
  const image = await decodeImage(bytes, tools.readImage);
  if (!image || image.traits.includes("damaged")) return null;
  const changes = image.traits.includes("16-bit")
    ? ["reduced to 8 bits"]
    : isReadableFormat(bytes)
      ? []
      : ["saved as PNG"];
  let pixels = inColor(alpha && !isOpaque(image.pixels) ? image.pixels : withoutAlpha(image.pixels));
  if (factor !== 1) {
    pixels = (as === "normal" ? withNormalScale : withOcclusionStrength)(pixels, factor);
    changes.push(`strength of ${factor} baked in`);
  }
  if (Math.max(pixels.width, pixels.height) > LARGEST_SIDE) {
    pixels = await resize(pixels, uploadSide(pixels.width), uploadSide(pixels.height), tools.resampler);
    changes.push(`resized to ${pixels.width}x${pixels.height}`);
  }
  const fixed = await mendUpload(modelUpload({ format: "png", pixels, traits: [] }, {}, { as }), tools);
  changes.push(...fixed.changes);
  const isKept = changes.length === 0 && (image.format === "png" || image.format === "jpeg");
  return { bytes: isKept ? bytes : await tools.writeImage(fixed.pixels, "png"), changes };
}

/** Moves an emissive strength into the colour, where the colour can hold it. */
function foldEmissiveStrength(material: GltfMaterial): string[] {
  const extension = "KHR_materials_emissive_strength";
  const strength = numberOr(extensionValue(material, extension, "emissiveStrength"), -1);
  const color = (material.emissiveFactor ?? [0, 0, 0]).map((each) => each * strength);
  if (strength < 0 || color.some((each) => each > 1)) return [];
  material.emissiveFactor = color;
  delete material.extensions?.[extension];
  return ["emissive strength moved into the colour"];
}

function wantedBy(name: MapName, map: MapReference, material: GltfMaterial, { json }: GltfFile): Wanted {
  const texture = json.textures?.[map.index] ?? {};
  return {
    image: texture.source ?? numberOr(extensionValue(texture, "EXT_texture_webp", "source"), -1),
    as: name === "normal" ? name : name === "baseColor" || name === "emissive" ? "color" : "orm",
    alpha: name === "baseColor" && (material.alphaMode === "MASK" || material.alphaMode === "BLEND"),
    factor: numberOr(name === "normal" ? map.scale : name === "occlusion" ? map.strength : 1, 1),
  };
}

/** Whether a value has a reference to a texture anywhere in it, which would lead nowhere in the new file. */
function hasTexture(value: unknown): boolean {
  return /Texture":\{/.test(JSON.stringify(value) ?? "");
}

/**
 * A GLB of the file's materials, with the changes to each. It gives `null` where an image is missing or damaged, since
 * the new file would pass for whole without it.
 */
export async function fixMaterials(
  file: GltfFile,
  tools: MaterialTools,
): Promise<{ glb: Uint8Array; changes: string[][] } | null> {
  const materials = structuredClone(file.json.materials ?? []);
  const images: { name: string; bytes: Uint8Array; changes: string[] }[] = [];
  const places = new Map<string, number>();
  const extensions = new Set<string>();
  const changes: string[][] = [];
  for (const material of materials) {
    const own = foldEmissiveStrength(material);
    for (const [name, map] of mapsOf(material)) {
      const wanted = wantedBy(name, map, material, file);
      const [key, bytes] = [JSON.stringify(wanted), file.images[wanted.image]?.bytes];
      if (!places.has(key)) {
        const fixed = bytes && (await fixImage(bytes, wanted, tools));
        if (!fixed) return null;
        places.set(key, images.push({ ...fixed, name: imageName(file, wanted.image) }) - 1);
      }
      Object.assign(map, { index: places.get(key), scale: undefined, strength: undefined });
      own.push(...(images[map.index]?.changes ?? []).map((change) => `${MAP_NAMES[name]} ${change}`));
      for (const extension of Object.keys(map.extensions ?? {})) extensions.add(extension);
    }
    for (const [extension, value] of Object.entries(material.extensions ?? {})) {
      // The extension stays by name, so that a check of the new file still says that it is lost.
      if (material.extensions && hasTexture(value)) material.extensions[extension] = {};
      extensions.add(extension);
    }
    changes.push(own);
  }
  return { glb: writeMaterialGlb(materials, images, [...extensions]), changes };
}
