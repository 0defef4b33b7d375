import type { ByteSource } from "../byte-source.ts";
import { decodeText } from "../text.ts";

export const CHUNK_BYTES = 65_536;

/** The length of `bytes` without their last UTF-8 sequence, which may go on in the next chunk. */
function wholeLength(bytes: Uint8Array): number {
  const lead = bytes.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
  return lead < 0 ? bytes.length : bytes.length - 3 + lead;
}

/** The text of a source in chunks. As in `decodeText`, its bytes tell the encoding, and its declaration does not. */
export function* decodeInChunks(source: ByteSource): Generator<string, void> {
  const { encoding, bom } = decodeText(source.read(0, 512), { partial: true });
  const isWide = encoding.startsWith("utf-16");
  const decoder = isWide ? new TextDecoder(encoding) : new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  for (let at = bom && !isWide ? 3 : 0; at < source.size; ) {
    let bytes = source.read(at, CHUNK_BYTES);
    if (bytes.length === 0) return;
    if (!isWide && bytes.length === CHUNK_BYTES) bytes = bytes.subarray(0, wholeLength(bytes));
    at += bytes.length;
    let text: string;
    try {
      text = decoder.decode(bytes, { stream: isWide });
    } catch {
      text = decodeText(bytes).text;
    }
    yield text;
  }
}
