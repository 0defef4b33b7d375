import { countOf, formatCount } from "@gridlens/core";
import { type Finding, findingMaker } from "@gridlens/core/internal";
import {
  EXTENSIBLE,
  isWav,
  measureSound,
  otherSoundFormat,
  PCM,
  readWav,
  type Samples,
  type SoundLevels,
  samplesOf,
  type Wav,
  type WavFormat,
} from "@gridlens/sound/internal";
import { rounded } from "../wording.ts";
import { MAX_SECONDS, readAsViewer, SAMPLE_RATE } from "./viewer.ts";

/** A sound file. Of any format but WAV, only the name is known. */
export interface SoundFacts {
  /** `wav`, `mp3`, `ogg`, `flac` and so on. */
  format: string;
  /** "PCM", "floating point" and so on. */
  encoding: string | null;
  /** In seconds. */
  duration: number | null;
  sampleRate: number | null;
  bits: number | null;
  channels: number | null;
  /** The largest sample, where 1 is full scale. */
  peak: number | null;
}

export interface SoundCheck {
  facts: SoundFacts;
  findings: Finding[];
  /** It is `null` where the samples cannot be decoded. */
  content: { wav: Wav; samples: Samples; levels: SoundLevels } | null;
}

const AS_WAV = "export it as WAV, with 16-bit PCM at 44,100 Hz";

const finding = findingMaker({
  "sound-format": ["error", `convert it in a sound editor such as Audacity: ${AS_WAV}`],
  extension: ["error", "rename it to end in .wav"],
  "wav-container": ["error", AS_WAV],
  "wav-chunks": ["error", "save it again without tags or markers"],
  "wav-cut-short": ["error", "save or copy it again"],
  "not-pcm": ["error", AS_WAV],
  channels: ["error", "mix it down to mono"],
  "sample-rate": ["error", "resample it to 44,100 Hz"],
  "bit-depth": ["error", "save it with 16 bits"],
  "no-samples": ["error", "export it again"],
  "too-long": ["error", "shorten it, or cut it into parts and play them one after another"],
  "exactly-30-seconds": ["warning", "make it a little shorter"],
  "8-bit": ["warning", "save it with 16 bits"],
  "stereo-to-mono": ["note", "listen to it in mono"],
  "channels-cancel": ["warning", "keep one channel, or invert the other"],
  clipping: ["warning", "export it again from its source at a lower volume"],
  silent: ["warning", "check that the right track was exported"],
});

/** Channels that have nothing in common lose 3 dB in mono. Twice that means that they work against each other. */
export const CANCELLING_DB = 6;

function formatFindings({ tag, encoding, channels, sampleRate, bits }: WavFormat): Finding[] {
  const stored =
    tag === EXTENSIBLE
      ? `it has the extensible kind of header (with ${encoding} inside)`
      : `its samples are ${encoding}`;
  return [
    tag !== PCM && finding("not-pcm", `${stored}, and the viewer takes only plain PCM`),
    (channels < 1 || channels > 2) &&
      finding("channels", `it has ${channels} channels, and the viewer takes one or two`),
    sampleRate !== SAMPLE_RATE &&
      finding("sample-rate", `its sample rate is ${formatCount(sampleRate)} Hz, and the viewer takes only 44,100 Hz`),
    bits !== 8 &&
      bits !== 16 &&
      finding("bit-depth", `it has ${bits} bits a sample, and the viewer takes only 16 or 8`),
    bits === 8 &&
      tag === PCM &&
      finding("8-bit", "it has 8 bits a sample, which the viewer takes, though Linden Lab's guide asks for 16"),
  ].filter((each) => each !== false);
}

function lengthFindings(dataBytes: number, { bytesPerSecond }: WavFormat): Finding[] {
  if (dataBytes === 0) return [finding("no-samples", "it holds no samples")];
  const seconds = Math.fround(Math.fround(dataBytes) / bytesPerSecond);
  if (seconds < MAX_SECONDS) return [];
  if (seconds === MAX_SECONDS)
    return [finding("exactly-30-seconds", "it is exactly 30 s long, which Linden Lab's guide says will fail")];
  const length =
    bytesPerSecond === 0
      ? "its header gives no data rate, so it counts as endless"
      : `it is ${Math.ceil(100 * seconds) / 100} s long`;
  return [finding("too-long", `${length}, and the limit is 30 s`)];
}

/** Every rule of the viewer that the file breaks. The viewer itself names only the first. */
function viewerFindings(bytes: Uint8Array, wav: Wav): Finding[] {
  const asRead = [...formatFindings(wav), ...lengthFindings(wav.data.length, wav)];
  if (wav.container !== "RIFF")
    return [
      finding("wav-container", `it is a WAV of the ${wav.container} kind, and the viewer takes only RIFF`),
      ...asRead,
    ];
  const { format, dataBytes, badChunk } = readAsViewer(bytes);
  if (format && !badChunk && (dataBytes > 0 || wav.data.length === 0))
    return [...formatFindings(format), ...lengthFindings(dataBytes, format)];
  if (wav.isCutShort) return [finding("wav-cut-short", "the file ends before the sound that it states"), ...asRead];
  const message =
    badChunk?.name === "data"
      ? "its header does not give the true length of the sound, which the viewer needs"
      : "the viewer loses its way among the file's parts, as it does after a tag of odd length or stray bytes at the end";
  return [finding("wav-chunks", message, { where: badChunk && `byte ${formatCount(badChunk.offset)}` }), ...asRead];
}

function levelFindings(
  { peak, clips, firstClip, monoLoss }: SoundLevels,
  { channels, sampleRate, data }: Wav,
): Finding[] {
  const quieter = monoLoss > 60 ? "silent" : `${Math.round(monoLoss)} dB quieter`;
  const where = `${rounded((firstClip ?? 0) / (sampleRate || 1), 2)} s`;
  return [
    channels === 2 && finding("stereo-to-mono", "it is stereo, and is uploaded as mono"),
    channels === 2 &&
      monoLoss > CANCELLING_DB &&
      finding("channels-cancel", `its channels cancel each other, so in mono it is ${quieter}`),
    clips > 0 && finding("clipping", `it clips ${countOf(clips, "time")} from here on, which sounds harsh`, { where }),
    peak === 0 && data.length > 0 && finding("silent", "it is silent throughout"),
  ].filter((each) => each !== false);
}

/** Says what a viewer makes of a sound file. It throws for one that is of no sound format, or has no sound in it. */
export function checkSound(bytes: Uint8Array, name = "sound.wav"): SoundCheck {
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toUpperCase() ?? "WAV";
  const other =
    isWav(bytes) || bytes.length === 0 ? null : (otherSoundFormat(bytes) ?? (extension === "WAV" ? null : extension));
  if (other !== null) {
    const facts = {
      format: other.toLowerCase(),
      encoding: null,
      duration: null,
      sampleRate: null,
      bits: null,
      channels: null,
      peak: null,
    };
    const message = `it is a sound in the ${other} format, which must be converted: the viewer uploads only WAV`;
    return { facts, findings: [finding("sound-format", message)], content: null };
  }

  const wav = readWav(bytes);
  const { encoding, sampleRate, bits, channels } = wav;
  const samples = samplesOf(wav);
  const content = samples && { wav, samples, levels: measureSound(samples) };
  const seconds = samples ? samples.length / sampleRate : wav.data.length / wav.bytesPerSecond;
  const duration = Number.isFinite(seconds) ? rounded(seconds, 4) : null;
  const findings = [
    ...(/\.wav$/i.test(name)
      ? []
      : [finding("extension", "it is a WAV under another extension, and the viewer goes by the extension")]),
    ...viewerFindings(bytes, wav),
    ...(content ? levelFindings(content.levels, wav) : []),
  ];
  const peak = content && rounded(content.levels.peak, 4);
  return { facts: { format: "wav", encoding, duration, sampleRate, bits, channels, peak }, findings, content };
}
