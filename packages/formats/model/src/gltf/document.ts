import { type Document, type GLTF, type JSONDocument, Logger, WebIO } from "@gltf-transform/core";
import { GridlensError } from "@gridlens/core";
import type { GltfFile } from "./file.ts";

/**
 * The file as a document of glTF-Transform, whose lists keep the file's order (its textures are the file's images).
 * An image that was not found has no bytes, and a buffer that was not found is an error. Extensions, animations,
 * cameras and morph targets are left out.
 */
export async function toDocument({ json, buffers, images }: GltfFile): Promise<Document> {
  const resources: JSONDocument["resources"] = {};
  const plain: GLTF.IGLTF = {
    asset: { version: "2.0" },
    accessors: json.accessors,
    bufferViews: json.bufferViews?.map((view) => ({ ...view, byteStride: view.byteStride || undefined })),
    buffers: buffers.map(({ bytes, path }, index) => {
      if (!bytes) throw new GridlensError("missing-data", `its data, ${path ?? `buffer ${index}`}, was not found`);
      resources[`__buffer${index}`] = bytes as Uint8Array<ArrayBuffer>;
      return { uri: `__buffer${index}`, byteLength: bytes.length };
    }),
    images: json.images?.map(({ name, mimeType, uri }, index) => {
      const bytes = images[index]?.bytes;
      if (bytes) resources[`__image${index}`] = bytes as Uint8Array<ArrayBuffer>;
      const isJpeg = bytes ? bytes[0] === 0xff : /\.jpe?g$/i.test(uri ?? "");
      return { name, mimeType: mimeType ?? (isJpeg ? "image/jpeg" : "image/png"), uri: `__image${index}` };
    }),
    materials: json.materials,
    samplers: json.samplers,
    textures: json.textures,
    meshes: json.meshes?.map(({ name, primitives = [] }) => ({
      name,
      primitives: primitives.map(({ attributes, indices, material, mode }) => ({
        attributes,
        indices,
        material,
        mode,
      })),
    })),
    nodes: json.nodes?.map((node) => ({ ...node, camera: undefined, weights: undefined })),
    skins: json.skins?.map((skin) => ({ ...skin, joints: skin.joints ?? [] })),
    scenes: json.scenes,
    scene: json.scenes?.length ? json.scene : undefined,
  };
  try {
    // Unlike `read`, `readJSON` fetches nothing.
    return await new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT)).readJSON({ json: plain, resources });
  } catch (cause) {
    throw new GridlensError("malformed", "it breaks the rules of glTF; export it again", { cause });
  }
}
