export {
  type Evidence,
  type Hit,
  MATCH_THRESHOLDS,
  type MatchRecord,
  type MatchReportOptions,
  type Query,
  type SearchResult,
  STAMP_CAUTION,
  type Transform,
} from "@gridlens/match";
export { type Image, type ImageFormat, readBmp, readTga, thumbnailOf } from "@gridlens/pixels";
export {
  type AlphaKind,
  IMAGE_USES,
  type ImageUse,
  MAX_SIZES,
  type MaterialMap,
  type Severity,
  type UploadCheck,
  type UploadFinding,
  type UploadLoss,
  type UploadResult,
  uploadSide,
  uploadSize,
} from "@gridlens/upload";
export * from "./export/index.ts";
export { findImages } from "./find-images.ts";
export { readImage } from "./formats/read-image.ts";
export { writeImage } from "./formats/write-image.ts";
export { matchReport } from "./match/report.ts";
export { readQuery, type SearchOptions, searchPictures } from "./match/search.ts";
export { checkUpload, type FixedImage, type FixOptions, fixUpload, type UploadOptions } from "./upload.ts";
export { type Verification, verifyTexture } from "./verify.ts";
