// The types of glTF Transform name `Float16Array`, which a program for Node 20 does not otherwise know.
/// <reference lib="esnext.float16" preserve="true" />

// The glTF loader, for the other packages of gridlens. None of it is promised to stay.

export { toDocument } from "./document.ts";
export { type GltfFile, parseGltf } from "./file.ts";
export type { ReadReference, Resource } from "./references.ts";
