export { type EncodeOptions, encodeTexture } from "./encode.ts";
