import { viewOf } from "@gridlens/core";
import type { GltfMaterial } from "./maps.ts";

const padded = (length: number): number => 4 * Math.ceil(length / 4);

/**
 * Writes a GLB that holds only materials. Texture n of a material is image n, which is a PNG or a JPEG. The materials
 * go in as they are, since a glTF library would drop the extensions that it was not told of.
 */
export function writeMaterialGlb(
  materials: GltfMaterial[],
  images: { name: string; bytes: Uint8Array }[],
  extensionsUsed: string[],
): Uint8Array {
  let byteLength = 0;
  const bufferViews = images.map(({ bytes }) => {
    const byteOffset = byteLength;
    byteLength += padded(bytes.length);
    return { buffer: 0, byteOffset, byteLength: bytes.length };
  });
  const lists = {
    extensionsUsed,
    materials,
    textures: images.map((_, source) => ({ source })),
    images: images.map(({ name, bytes }, bufferView) => ({
      name,
      bufferView,
      mimeType: bytes[0] === 0xff ? "image/jpeg" : "image/png",
    })),
    bufferViews,
    buffers: byteLength > 0 ? [{ byteLength }] : [],
  };
  // glTF allows no empty list.
  const json = {
    asset: { version: "2.0", generator: "gridlens" },
    ...Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0)),
  };
  const encoder = new TextEncoder();
  const text = encoder.encode(JSON.stringify(json));
  const textEnd = 20 + padded(text.length);

  const glb = new Uint8Array(textEnd + (byteLength > 0 ? 8 + byteLength : 0));
  const view = viewOf(glb);
  glb.set(encoder.encode("glTF"));
  view.setUint32(4, 2, true);
  view.setUint32(8, glb.length, true);
  view.setUint32(12, textEnd - 20, true);
  glb.set(encoder.encode("JSON"), 16);
  glb.fill(" ".charCodeAt(0), 20, textEnd).set(text, 20);
  if (byteLength === 0) return glb;
  view.setUint32(textEnd, byteLength, true);
  glb.set(encoder.encode("BIN"), textEnd + 4);
  for (const [index, { bytes }] of images.entries())
    glb.set(bytes, textEnd + 8 + (bufferViews[index]?.byteOffset ?? 0));
  return glb;
}
