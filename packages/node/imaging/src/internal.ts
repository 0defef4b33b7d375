export { resampleWithSharp } from "./formats/sharp.ts";
export { writeUnlessSame } from "./output.ts";
export { Thumbnails } from "./thumbnails/thumbnails.ts";
export { reviewUpload } from "./upload.ts";
