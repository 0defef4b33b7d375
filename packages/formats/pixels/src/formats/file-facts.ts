/** What a PNG or JPEG file says of itself. It is read apart from the pixels, so it is the same under every codec. */
export interface FileFacts {
  width: number;
  height: number;
  /** Bits a channel. */
  depth: number;
  alpha: boolean;
  cmyk: boolean;
  /** The ICC profile, or as much of its start as could be read. */
  profile: Uint8Array | null;
  /** The EXIF orientation, from 1 to 8. */
  orientation: number;
  /** What a PNG's `gAMA` chunk says, where no `sRGB` chunk overrules it. */
  gamma: number | null;
  /** Whether the file reaches its end marker. */
  ended: boolean;
  /** Whether the end marker of a PNG has a wrong checksum. Any other that is wrong stops the codec. */
  badChecksum?: boolean;
}

/** The facts of a file before anything has been read of it. */
export function noFacts(): FileFacts {
  const picture = { width: 0, height: 0, depth: 8, alpha: false, cmyk: false };
  return { ...picture, profile: null, orientation: 1, gamma: null, ended: false };
}
