/** Data that is read in parts, such as an open file. */
export interface ByteSource {
  readonly size: number;
  /** Up to `length` bytes from `offset`. Fewer before `size` means that the rest exists but cannot be seen. */
  read(offset: number, length: number): Uint8Array;
}

/** Bytes in memory as a source. A `size` above their length says that they are only the head of the data. */
export function sourceOf(bytes: Uint8Array, size: number = bytes.length): ByteSource {
  return { size, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

/** The part of a source from `start`, of at most `maxBytes`. */
export function sliceOf(source: ByteSource, start: number, maxBytes: number): ByteSource {
  const size = Math.max(0, Math.min(maxBytes, source.size - start));
  return { size, read: (offset, length) => source.read(start + offset, Math.max(0, Math.min(length, size - offset))) };
}
