export { resampleWithSharp } from "./formats/sharp.ts";
export { nodeImaging } from "./imaging.ts";
export { fingerprintFolder, openFingerprints } from "./match/fingerprint-file.ts";
export { Thumbnails } from "./thumbnails/thumbnails.ts";
