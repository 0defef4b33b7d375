import { hasText, viewOf } from "@gridlens/core";

/** The memory for the files in hand during a check. With that of the threads, the process stays under 500 MB. */
export const CHECK_BYTES = 150e6;

/** A check holds the pixels as they are stored, in colour, and scaled. */
const BYTES_A_PIXEL = 12;
/** How much larger than its file a picture usually is, where its size is not at a fixed place. */
const EXPANSION = { jpeg: 30, other: 4 };

/** Roughly what checking an image file takes, from its size and its first 24 bytes. */
export function memoryForImage(head: Uint8Array, size: number): number {
  if (hasText(head, "IHDR", 12) && head.length >= 24) {
    return size + BYTES_A_PIXEL * viewOf(head).getUint32(16) * viewOf(head).getUint32(20);
  }
  // Both JPEG and JPEG 2000 start with a marker.
  return size * (head[0] === 0xff ? EXPANSION.jpeg : EXPANSION.other);
}
