// The glTF loader, for the other packages of gridlens. None of it is promised to stay.

export { toDocument } from "./document.ts";
export { type GltfFile, parseGltf } from "./file.ts";
export type { ReadReference, Resource } from "./references.ts";
