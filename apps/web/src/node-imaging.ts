import { readImage, writeImage } from "@gridlens/imaging";
import { resampleWithSharp } from "@gridlens/imaging/internal";
import type { Imaging } from "./services.ts";

/** The server's work on pictures. */
export function nodeImaging(): Imaging {
  return {
    readImage,
    writePng: (pixels) => writeImage(pixels, "png") as Promise<Uint8Array<ArrayBuffer>>,
    resampler: resampleWithSharp,
  };
}
