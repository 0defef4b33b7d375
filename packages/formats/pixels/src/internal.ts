export { isBadContent } from "./bad-content.ts";
export { upright } from "./formats/exif.ts";
export { isSrgb } from "./formats/icc-profile.ts";
export { damagedImage, needsConversion } from "./formats/image.ts";
export { SCREEN_GAMMA } from "./formats/image-reader.ts";
export {
  checkFormat,
  type ImageWriter,
  imageWriter,
  type LibraryFormat,
  OUTPUT_FORMATS,
  type OutputFormat,
  type WriteImageOptions,
} from "./formats/image-writer.ts";
export { readJpegFacts, segmentsOf } from "./formats/jpeg-markers.ts";
export { hasDamagedScan } from "./formats/jpeg-scans.ts";
export { toXmp } from "./formats/metadata.ts";
export { type PngWriter, pngWriter } from "./formats/png-writer.ts";
export {
  EXTENSIONS,
  formatOfContent,
  formatOfName,
  isImageName,
  isOtherArtwork,
  PNG_SIGNATURE,
} from "./formats/sniff.ts";
export { channelsOf, hexColor } from "./hex-color.ts";
export { averageBlocks, hasAlpha, inColor, isOpaque, withoutAlpha } from "./planes.ts";
export { averageAreas } from "./resample.ts";
export { sendable } from "./tasks.ts";
export { HEAD_BYTES, isHeadOnly } from "./thumbnail.ts";
export { readThumbnailTask, runThumbnailTask, type ThumbnailTask } from "./thumbnail-task.ts";
