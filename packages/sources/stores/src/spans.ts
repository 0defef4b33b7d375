import { type ByteSource, sliceOf, sourceOf, type Volume, type VolumeFile } from "@gridlens/core";
import type { Span } from "./store.ts";

function joined(parts: ByteSource[]): ByteSource {
  return {
    size: parts.reduce((sum, { size }) => sum + size, 0),
    read(offset, length) {
      const pieces: Uint8Array[] = [];
      let start = 0;
      for (const part of parts) {
        const [from, to] = [Math.max(0, offset - start), Math.min(part.size, offset + length - start)];
        if (from < to) pieces.push(part.read(from, to - from));
        start += part.size;
      }
      if (pieces.length === 1 && pieces[0]) return pieces[0];
      const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
      let at = 0;
      for (const piece of pieces) {
        whole.set(piece, at);
        at += piece.length;
      }
      return whole;
    },
  };
}

/** Shows spans to `action` as one run of bytes. A file is opened when it is first read, and closed at the end. */
export function readSpans<T>(volume: Pick<Volume, "open">, spans: Span[], action: (source: ByteSource) => T): T {
  const opened: VolumeFile[] = [];
  const parts = spans.map(({ path, offset, length, bytes }): ByteSource => {
    if (bytes) return sourceOf(bytes);
    let part: ByteSource | undefined;
    const open = (): ByteSource => {
      const file = volume.open(path);
      opened.push(file);
      return sliceOf(file, offset, length);
    };
    return {
      size: length,
      read(at, count) {
        part ??= open();
        return part.read(at, count);
      },
    };
  });
  try {
    return action(joined(parts));
  } finally {
    for (const file of opened) file.close();
  }
}
