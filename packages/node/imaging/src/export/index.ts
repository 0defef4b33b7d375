export { OUTPUT_FORMATS, type OutputFormat } from "../formats/write-image.ts";
export { type ConvertedTexture, type ConvertOptions, convertTexture } from "./convert.ts";
export { type ExportOptions, type ExportRecord, exportTextures } from "./export.ts";
