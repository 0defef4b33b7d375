export { type DecodedTexture, type DecodeOptions, decodeTexture } from "./decode.ts";
export {
  averageColor,
  type ChannelName,
  type DisplayOptions,
  displayPixels,
  type Pixels,
  selectChannel,
  toRgba,
} from "./pixels.ts";
