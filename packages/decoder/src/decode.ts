import type { Pixels } from "./pixels.ts";

/** How large a picture to decode. With neither option it has its full size; with both, the smaller one wins. */
export interface DecodeOptions {
  /** Halves each side this many times. A level beyond the file's own is served from its smallest. */
  discard?: number;
  /** Picks the cheapest discard level whose longer side is still at least this. */
  maxSide?: number;
}

/** The picture of a texture, with how much of the file went into it. */
export interface DecodedTexture extends Pixels {
  /** The discard level that was decoded. */
  discard: number;
  /** Whether the file is whole and no damage was found in it. */
  complete: boolean;
  /** The length of the start of the file that this picture was made from. */
  bytesUsed: number;
  warnings: string[];
}
