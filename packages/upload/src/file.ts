import { isTexture, summarizeTexture, type TextureSummary } from "@gridlens/j2c";

/** What matters about an image's file, beyond the picture that was read from it. */
export interface UploadFile {
  /** Its name, to check its extension against its content. */
  name?: string;
  /** Where it is JPEG 2000, what its headers say. */
  texture?: TextureSummary | null;
}

/** The facts of a file that has been read as an image. */
export function describeFile(bytes: Uint8Array, name?: string): UploadFile {
  return { name, texture: isTexture(bytes) ? summarizeTexture(bytes) : null };
}
