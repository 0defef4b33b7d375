export type { AlphaKind } from "./alpha.ts";
export {
  type CheckOptions,
  checkImage,
  modelUpload,
  type Upload,
  type UploadCheck,
  type UploadResult,
} from "./check.ts";
export { previewUpload, type UploadPreview } from "./encode.ts";
export { describeFile, type UploadFile } from "./file.ts";
export type { Severity, UploadFinding } from "./findings.ts";
export { fixImage, type MendedImage, type MendOptions, mendUpload } from "./fix.ts";
export type { UploadLoss } from "./loss.ts";
export { IMAGE_USES, type ImageUse, type MaterialMap } from "./maps.ts";
export { MAX_SIZES, uploadSide, uploadSize } from "./rules.ts";
