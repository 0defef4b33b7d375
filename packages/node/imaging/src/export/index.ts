export { OUTPUT_FORMATS, type OutputFormat } from "@gridlens/pixels/internal";
export { type ConvertedTexture, type ConvertOptions, convertTexture } from "./convert.ts";
export { type ExportOptions, type ExportRecord, exportTextures } from "./export.ts";
