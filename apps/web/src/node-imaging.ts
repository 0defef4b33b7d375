import { readImage, searchPictures, writeImage } from "@gridlens/imaging";
import { resampleWithSharp } from "@gridlens/imaging/internal";
import type { Imaging } from "./services.ts";

/** The server's work on pictures. With `keep`, searches keep fingerprints in the user's cache directory. */
export function nodeImaging(keep: boolean): Imaging {
  return {
    readImage,
    writePng: (pixels) => writeImage(pixels, "png") as Promise<Uint8Array<ArrayBuffer>>,
    resampler: resampleWithSharp,
    search: (queries, cache, options) =>
      searchPictures(queries, cache, { ...options, fingerprints: keep ? undefined : null }),
  };
}
