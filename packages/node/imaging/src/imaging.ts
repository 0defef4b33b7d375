import type { Imaging } from "@gridlens/operations";
import { readImage } from "./formats/read-image.ts";
import { resampleWithSharp } from "./formats/sharp.ts";
import { writeImage } from "./formats/write-image.ts";
import { release } from "./release.ts";

/** Node's work on image files. sharp itself loads only for a format that needs it. */
export const nodeImaging: Imaging = { readImage, writeImage, resampler: resampleWithSharp, release };
