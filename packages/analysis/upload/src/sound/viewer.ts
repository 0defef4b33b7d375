// How a viewer reads a WAV file (check_for_invalid_wav_formats in llvorbisencode.cpp).
import { decodeLatin1, hasText, viewOf } from "@gridlens/core";
import { readFormat, type WavFormat } from "@gridlens/sound/internal";

export const SAMPLE_RATE = 44_100;
export const MAX_SECONDS = 30;

/** What a viewer finds in a file. */
export interface ViewerReading {
  format: WavFormat | null;
  dataBytes: number;
  /** The chunk whose size stops the viewer. */
  badChunk: { name: string; offset: number } | null;
}

/** Unlike other programs, a viewer does not skip the pad byte after a chunk of odd size, and so loses its place there. */
export function readAsViewer(bytes: Uint8Array): ViewerReading {
  const reading: ViewerReading = { format: null, dataBytes: 0, badChunk: null };
  const view = viewOf(bytes);
  for (let offset = 12; offset + 8 < bytes.length; ) {
    const size = view.getUint32(offset + 4, true);
    if (size > bytes.length - offset - 4)
      return { ...reading, badChunk: { name: decodeLatin1(bytes, offset, offset + 4), offset } };
    if (hasText(bytes, "fmt ", offset)) reading.format = readFormat(bytes.subarray(offset + 8));
    else if (hasText(bytes, "data", offset)) reading.dataBytes = size;
    offset += 8 + size;
  }
  return reading;
}
