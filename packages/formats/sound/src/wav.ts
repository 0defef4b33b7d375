// The WAV container, as sound editors write it.
import { decodeLatin1, GridlensError, hasText, viewOf } from "@gridlens/core";

export const PCM = 1;
export const EXTENSIBLE = 0xfffe;

const ENCODINGS: Record<number, string> = {
  [PCM]: "PCM",
  2: "ADPCM",
  3: "floating point",
  6: "A-law",
  7: "µ-law",
  17: "ADPCM",
  49: "GSM",
  85: "MP3",
};

/** What a `fmt ` chunk says. */
export interface WavFormat {
  tag: number;
  /** How the samples are stored, in words. For the extensible tag it is what lies inside. */
  encoding: string;
  channels: number;
  sampleRate: number;
  bytesPerSecond: number;
  /** Bytes of one sample of all channels. */
  blockBytes: number;
  bits: number;
}

export interface Wav extends WavFormat {
  /** `RIFX` has its bytes the other way round, and `RF64` may be longer than 4 GB. */
  container: string;
  data: Uint8Array;
  /** Whether the file ends before the samples that it states. */
  isCutShort: boolean;
}

export function isWav(head: Uint8Array): boolean {
  return ["RIFF", "RIFX", "RF64"].some((container) => hasText(head, container)) && hasText(head, "WAVE", 8);
}

/** `body` starts after the chunk's header. What lies past its end counts as zero. */
export function readFormat(body: Uint8Array, little = true): WavFormat {
  const padded = new Uint8Array(26);
  padded.set(body.subarray(0, padded.length));
  const view = viewOf(padded);
  const tag = view.getUint16(0, little);
  const inner = tag === EXTENSIBLE ? view.getUint16(24, little) : tag;
  return {
    tag,
    encoding: ENCODINGS[inner] ?? `format ${inner}`,
    channels: view.getUint16(2, little),
    sampleRate: view.getUint32(4, little),
    bytesPerSecond: view.getUint32(8, little),
    blockBytes: view.getUint16(12, little),
    bits: view.getUint16(14, little),
  };
}

function isChunkAt(bytes: Uint8Array, offset: number): boolean {
  return /^[ -~]{4}$/.test(decodeLatin1(bytes.subarray(offset, offset + 4)));
}

/** Finds the format and the samples. It takes a file that is cut short, or that lacks the pad after a chunk of odd size. */
export function readWav(bytes: Uint8Array): Wav {
  if (bytes.length === 0) throw new GridlensError("empty", "the file is empty");
  if (!isWav(bytes)) throw new GridlensError("wrong-format", "this is not a WAV file");
  const container = decodeLatin1(bytes, 0, 4);
  const [view, little] = [viewOf(bytes), container !== "RIFX"];
  let format: WavFormat | undefined;
  let samples: Pick<Wav, "data" | "isCutShort"> | undefined;
  for (let offset = 12; offset + 8 <= bytes.length && !(format && samples); ) {
    const size = view.getUint32(offset + 4, little);
    const body = bytes.subarray(offset + 8, offset + 8 + size);
    if (hasText(bytes, "fmt ", offset)) format = readFormat(body, little);
    // A program that writes to a pipe cannot go back to fill in the size, and states the largest that there is.
    else if (hasText(bytes, "data", offset))
      samples = { data: body, isCutShort: body.length < size && size < 0x7fff_0000 };
    offset += 8 + size;
    if (size % 2 === 1 && (bytes[offset] === 0 || !isChunkAt(bytes, offset))) offset++;
  }
  if (!format || !samples) throw new GridlensError("malformed", `it has no ${format ? "sound data" : "format chunk"}`);
  return { ...format, container, ...samples };
}

/** Writes 16-bit PCM with the plainest header. Each channel has its samples from -1 to 1. */
export function writeWav(channels: readonly Float32Array[], sampleRate: number): Uint8Array {
  const [count, length] = [channels.length, channels[0]?.length ?? 0];
  const bytes = new Uint8Array(44 + 2 * count * length);
  const view = viewOf(bytes);
  for (const [offset, text] of [
    [0, "RIFF"],
    [8, "WAVEfmt "],
    [36, "data"],
  ] as const)
    bytes.set(new TextEncoder().encode(text), offset);
  for (const [offset, value] of [
    [20, PCM],
    [22, count],
    [32, 2 * count],
    [34, 16],
  ] as const)
    view.setUint16(offset, value, true);
  const sizes = [
    [4, bytes.length - 8],
    [16, 16],
    [24, sampleRate],
    [28, 2 * count * sampleRate],
    [40, bytes.length - 44],
  ] as const;
  for (const [offset, value] of sizes) view.setUint32(offset, value, true);
  for (const [channel, samples] of channels.entries()) {
    for (let index = 0; index < length; index++) {
      const value = Math.min(Math.max(Math.round((samples[index] ?? 0) * 32_768), -32_768), 32_767);
      view.setInt16(44 + 2 * (index * count + channel), value, true);
    }
  }
  return bytes;
}
