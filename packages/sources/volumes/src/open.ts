import { hasText, sourceOf, type Volume } from "@gridlens/core";
import type { Container, Unpacking } from "./container.ts";
import { Inflation, readingForward } from "./inflation.ts";
import { GZIP_SIGNATURE, TarContainer } from "./tar.ts";
import { BLOCK, tarHeader } from "./tar-entries.ts";
import { ZipContainer } from "./zip.ts";
import { DESCRIPTOR_SIGNATURE, END_SIGNATURE } from "./zip-entries.ts";
import { LOCAL_SIGNATURE } from "./zip-headers.ts";

/** How much of a file `containerFormat` needs. */
export const HEAD_BYTES = 2048;

/** The checksum field of a tar header is octal digits. Looking at it first spares most files the cost of an exception. */
function startsTar(head: Uint8Array): boolean {
  const isOctal = head.subarray(148, 156).every((byte) => byte === 0 || byte === 0x20 || byte >> 3 === 6);
  return isOctal && head.length >= BLOCK && tarHeader(head.subarray(0, BLOCK)) !== null;
}

/** Which container the first `HEAD_BYTES` of a file start, if any. A gzip counts only if it holds a tar. */
export function containerFormat(head: Uint8Array, unpacking: Unpacking): "zip" | "tar" | null {
  // An empty zip is its end record alone, and the first part of a split zip has a mark before its first member.
  const starts = [LOCAL_SIGNATURE, `${END_SIGNATURE}\0\0\0\0`, DESCRIPTOR_SIGNATURE + LOCAL_SIGNATURE];
  if (starts.some((start) => hasText(head, start))) return "zip";
  if (!hasText(head, GZIP_SIGNATURE)) return startsTar(head) ? "tar" : null;
  const inflation = new Inflation(sourceOf(head.subarray(0, HEAD_BYTES)), "gzip", unpacking);
  try {
    return startsTar(readingForward(inflation)(0, BLOCK)) ? "tar" : null;
  } finally {
    inflation.close();
  }
}

/**
 * A zip or a tar that lies on a volume. Nothing is read until it is asked for.
 *
 * @example
 * const zip = openContainer(dropped, "cache.zip", "zip", browserUnpacking);
 * console.log(zip.volume().list("cache.zip"));
 * zip.close();
 */
export function openContainer(outer: Volume, path: string, format: "zip" | "tar", unpacking: Unpacking): Container {
  return new (format === "zip" ? ZipContainer : TarContainer)(outer, path, unpacking);
}
