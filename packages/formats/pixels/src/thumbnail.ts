import { GridlensError } from "@gridlens/core";
import { decodeTexture, displayPixels, type Pixels } from "@gridlens/decoder";
import { isBadContent } from "./bad-content.ts";
import { averageBlocks } from "./planes.ts";

/** The parts of a store's entry that its picture is made from. */
export interface PictureEntry {
  readonly record: { type: string; bytes: number; texture: { complete: boolean } | null };
  read(): Uint8Array;
  /** The small picture that the viewer keeps beside a cached texture. */
  thumbnail(): Pixels | null;
}

/** What a viewer holds of a texture that it has only begun to fetch. */
export const HEAD_BYTES = 600;

/** Whether the entry holds no more than the head of its texture. */
export function isHeadOnly({ record }: Pick<PictureEntry, "record">): boolean {
  return record.bytes <= HEAD_BYTES && record.texture?.complete === false;
}

/**
 * A small picture of a texture entry, of one to four components, with no side above `maxSide`. It is the FastCache
 * thumbnail where only the head is held or nothing can be decoded, and `null` where there is none either.
 *
 * @example
 * const textures = cache.entries({ filter: { types: ["texture"] } });
 * for await (const entry of textures) console.log(thumbnailOf(entry, 128)?.width);
 */
export function thumbnailOf(entry: PictureEntry, maxSide: number): Pixels | null {
  if (!(maxSide > 0)) throw new GridlensError("invalid-argument", `maxSide must be above 0, not ${maxSide}`);
  let pixels: Pixels | null = isHeadOnly(entry) ? entry.thumbnail() : null;
  try {
    if (entry.record.texture) pixels ??= decodeTexture(entry.read(), { maxSide });
  } catch (error) {
    if (!isBadContent(error)) throw error;
  }
  pixels ??= entry.thumbnail();
  if (!pixels) return null;
  const block = Math.max(1, Math.ceil(Math.max(pixels.width, pixels.height) / maxSide));
  return averageBlocks(displayPixels(pixels), block, block);
}
