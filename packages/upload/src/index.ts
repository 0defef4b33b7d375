export type { AlphaKind } from "./alpha.ts";
export { checkImage, type UploadCheck, type UploadResult } from "./check.ts";
export { describeFile, type UploadFile } from "./file.ts";
export type { Severity, UploadFinding } from "./findings.ts";
export { fixImage, type MendedImage, type MendOptions } from "./fix.ts";
export { MAX_SIZES, uploadSide } from "./rules.ts";
export type { ScaleOptions } from "./scale.ts";
