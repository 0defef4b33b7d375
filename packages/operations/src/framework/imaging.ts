import type { ImageReader, Resampler } from "@gridlens/pixels";
import type { ImageWriter } from "@gridlens/pixels/internal";

/** Reads, writes and scales image files. */
export interface Imaging {
  readImage: ImageReader;
  writeImage: ImageWriter;
  /** Without one, the libraries use their own, which is slower. */
  resampler?: Resampler;
  /** Frees the buffers behind these bytes ahead of the garbage collector. They may be empty afterwards. */
  release?(...bytes: Uint8Array[]): void;
}
