export { type EncodeFilesOptions, type EncodeRecord, encodeFiles } from "./encode-files.ts";
export { type EncodedImage, type EncodeImageOptions, encodeImage } from "./encode-image.ts";
