// What the other packages of gridlens need of this one. None of it is promised to stay.
export { labelOf } from "./format.ts";
export { readBindShape, readMeshLevel } from "./formats/mesh-faces.ts";
export { parseBinaryLlsd } from "./llsd/binary.ts";
export { parseNotationLlsd } from "./llsd/notation.ts";
export { asMap, asNumber, asText } from "./llsd/value.ts";
export { type CachedAsset, isOpenSimCacheFile, parseOpenSimCacheFile } from "./opensim-cache.ts";
