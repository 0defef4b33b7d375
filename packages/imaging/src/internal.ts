export { resampleWithSharp } from "./formats/sharp.ts";
export { Thumbnails } from "./thumbnails/thumbnails.ts";
export { reviewUpload } from "./upload.ts";
