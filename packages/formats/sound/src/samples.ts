import { viewOf } from "@gridlens/core";
import type { Wav } from "./wav.ts";

/** The samples of a sound, which are decoded as they are asked for. */
export interface Samples {
  channels: number;
  /** Samples in each channel. */
  length: number;
  /** The largest value that the format can hold, which is a little under 1. */
  fullScale: number;
  /** From -1 to 1. Floating point may go beyond that. */
  at(index: number, channel: number): number;
}

type Decoder = (offset: number) => number;

/** The two telephone codes of ITU-T G.711 have a sign, three bits of exponent and four of mantissa. */
function fromMuLaw(byte: number): number {
  const size = ((((~byte & 15) << 3) + 132) << ((~byte >> 4) & 7)) - 132;
  return (byte & 128 ? size : -size) / 32_768;
}

function fromALaw(byte: number): number {
  const [exponent, mantissa] = [((byte ^ 0x55) >> 4) & 7, (byte ^ 0x55) & 15];
  const size = exponent === 0 ? (mantissa << 4) + 8 : ((mantissa << 4) + 264) << (exponent - 1);
  return (byte & 128 ? size : -size) / 32_768;
}

/** 24 bits should lie in the upper three of four bytes, but some recorders put them in the lower three. */
function usesLowBytes({ bits, data, container }: Wav): boolean {
  return bits === 24 && container !== "RIFX" && data.some((byte, offset) => offset % 4 === 0 && byte !== 0);
}

function pcmDecoder(wav: Wav, width: number, view: DataView, little: boolean): Decoder | null {
  if (width === 1) return (offset) => (view.getUint8(offset) - 128) / 128;
  if (width === 2) return (offset) => view.getInt16(offset, little) / 2 ** 15;
  if (width === 3 || (width === 4 && usesLowBytes(wav))) {
    const [high, low] = little ? [1, 0] : [0, 2];
    return (offset) => (view.getInt16(offset + high, little) * 256 + view.getUint8(offset + low)) / 2 ** 23;
  }
  return width === 4 ? (offset) => view.getInt32(offset, little) / 2 ** 31 : null;
}

function decoderOf(wav: Wav, width: number): Decoder | null {
  const [view, little] = [viewOf(wav.data), wav.container !== "RIFX"];
  const finite = (value: number): number => (Number.isFinite(Math.fround(value)) ? value : 0);
  if (wav.encoding === "PCM") return pcmDecoder(wav, width, view, little);
  if (wav.encoding === "floating point" && width === 4) return (offset) => finite(view.getFloat32(offset, little));
  if (wav.encoding === "floating point" && width === 8) return (offset) => finite(view.getFloat64(offset, little));
  if (wav.encoding === "µ-law" && width === 1) return (offset) => fromMuLaw(view.getUint8(offset));
  return wav.encoding === "A-law" && width === 1 ? (offset) => fromALaw(view.getUint8(offset)) : null;
}

/** It gives `null` for an encoding that gridlens does not decode, such as ADPCM. */
export function samplesOf(wav: Wav): Samples | null {
  const { channels, blockBytes, bits, data } = wav;
  const [stated, least] = [blockBytes / channels, Math.ceil(bits / 8)];
  // A viewer goes by the bits alone. Only samples of more than 16 bits are ever given spare room.
  const width = bits > 16 && Number.isInteger(stated) && stated > least ? stated : least;
  const decode = channels > 0 ? decoderOf(wav, width) : null;
  if (!decode) return null;
  return {
    channels,
    length: Math.floor(data.length / (width * channels)),
    fullScale: 1 - 2 ** (1 - Math.min(bits, 16)),
    at: (index, channel) => decode((index * channels + channel) * width),
  };
}

/** The average of all channels at one time, which is what a viewer uploads. */
export function monoAt({ channels, at }: Samples, index: number): number {
  let sum = 0;
  for (let channel = 0; channel < channels; channel++) sum += at(index, channel);
  return sum / channels;
}
