export { resampleWithSharp } from "./formats/sharp.ts";
export { Thumbnails } from "./thumbnails/thumbnails.ts";
