import { GridlensError } from "@gridlens/core";
import { isTexture, summarizeTexture, type TextureSummary } from "@gridlens/j2c";
import type { Image } from "@gridlens/pixels";

/** What matters about an image's file, beyond the picture that was read from it. */
export interface UploadFile {
  /** Its name, to check its extension against its content, and to tell a material map by. */
  name?: string;
  /** Where it is JPEG 2000, what its headers say. */
  texture?: TextureSummary | null;
}

/** The facts of a file that has been read as an image. */
export function describeFile(bytes: Uint8Array, name?: string): UploadFile {
  return { name, texture: isTexture(bytes) ? summarizeTexture(bytes) : null };
}

/** Refuses to make a new file of a picture with a part missing, since the new one would pass for whole. */
export function checkWhole({ texture }: UploadFile, { traits }: Image): void {
  if (texture?.complete === false || traits.includes("damaged")) {
    throw new GridlensError("truncated", "part of the picture is missing, which nothing can bring back");
  }
}
