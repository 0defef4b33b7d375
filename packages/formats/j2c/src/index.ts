export { type Container, cacheBodyError, isCacheBody, isTexture, type Jp2Box, readContainer } from "./container.ts";
export { type DiscardLevel, gpuBytes } from "./discard-levels.ts";
export { inspectTexture, listMarkers, summarizeTexture, type TextureInfo, type TextureSummary } from "./inspect.ts";
export { Marker, type MarkerSegment, markerName } from "./markers.ts";
export type { Comment, Progression } from "./segments.ts";
export { parseStamp, type Stamp } from "./stamp.ts";
export type { StampColor } from "./stamp-color.ts";
export { formatWikiComments } from "./wiki-comments.ts";
