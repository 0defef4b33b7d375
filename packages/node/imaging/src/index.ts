export * from "./deprecated.ts";
export * from "./export/index.ts";
export { findImages } from "./find-images.ts";
export { readImage } from "./formats/read-image.ts";
export { writeImage } from "./formats/write-image.ts";
export { matchReport } from "./match/report.ts";
export { readQuery, type SearchOptions, searchPictures } from "./match/search.ts";
export { checkUpload, type FixedImage, type FixOptions, fixUpload, type UploadOptions } from "./upload.ts";
export { type Verification, verifyTexture } from "./verify.ts";
