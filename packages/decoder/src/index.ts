export type { DecodedTexture, DecodeOptions } from "./decode.ts";
export { averageColor, type DisplayOptions, displayPixels, type Pixels, selectChannel, toRgba } from "./pixels.ts";
