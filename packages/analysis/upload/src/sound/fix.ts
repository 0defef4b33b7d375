import { checkLimit } from "@gridlens/core";
import { monoAt, resample, resampledLength, writeWav } from "@gridlens/sound/internal";
import { rounded } from "../wording.ts";
import { CANCELLING_DB, type SoundCheck } from "./check.ts";
import { MAX_SECONDS, SAMPLE_RATE } from "./viewer.ts";

type Content = NonNullable<SoundCheck["content"]>;

/** No recorder goes outside these rates, and the filter for one that did could be huge. */
const RATES = { lowest: 1000, highest: 768_000 };
/** A part stays under 30 s, since exactly that is said to fail. */
const PART_SAMPLES = MAX_SECONDS * SAMPLE_RATE - 1;
/** Where a sound would pass full scale, it is turned down until its peak is this. */
const SAFE_PEAK = 0.99;

function canResample({ wav, samples }: Content): boolean {
  return samples.length > 0 && wav.sampleRate >= RATES.lowest && wav.sampleRate <= RATES.highest;
}

/** One channel at the viewer's rate. `sampleAt` gives its first `length` samples at the file's own. */
function converted({ wav }: Content, length: number, sampleAt: (index: number) => number): Float32Array {
  checkLimit("soundSamples", Math.max(length, resampledLength(length, wav.sampleRate, SAMPLE_RATE)), "samples");
  const channel = new Float32Array(length);
  for (let index = 0; index < length; index++) channel[index] = sampleAt(index);
  return resample(channel, wav.sampleRate, SAMPLE_RATE);
}

function chooseChannels(content: Content, changes: string[]): Float32Array[] {
  const { samples, levels } = content;
  const only = (channel: number): Float32Array =>
    converted(content, samples.length, (index) => samples.at(index, channel));
  if (samples.channels === 2 && levels.monoLoss > CANCELLING_DB) {
    changes.push(`only the ${levels.loudestChannel === 0 ? "left" : "right"} channel kept`);
    return [only(levels.loudestChannel)];
  }
  // The viewer uploads mono anyway, and a long sound takes half the time and memory that way.
  if (samples.channels === 2 && samples.length <= MAX_SECONDS * content.wav.sampleRate) return [only(0), only(1)];
  if (samples.channels > 1) changes.push("mixed down to mono");
  return [converted(content, samples.length, (index) => monoAt(samples, index))];
}

/** Floating point can pass full scale, and so can a loud sound between its samples. */
function keepWithinFullScale(channels: Float32Array[], changes: string[]): void {
  let peak = 0;
  for (const channel of channels) for (const value of channel) peak = Math.max(peak, Math.abs(value));
  if (peak <= 1) return;
  for (const channel of channels)
    for (const [index, value] of channel.entries()) channel[index] = (value * SAFE_PEAK) / peak;
  changes.push(`turned down by ${rounded(20 * Math.log10(peak / SAFE_PEAK), 1)} dB to stay within full scale`);
}

/** Parts of one length, which is what a script that plays them in turn wants. Together they hold every sample. */
function cutIntoParts(channels: Float32Array[], changes: string[]): Float32Array[][] {
  const length = channels[0]?.length ?? 0;
  if (length <= PART_SAMPLES) return [channels];
  if (length === PART_SAMPLES + 1) {
    changes.push("shortened by one sample");
    return [channels.map((channel) => channel.subarray(0, PART_SAMPLES))];
  }
  const count = Math.ceil(length / PART_SAMPLES);
  const each = Math.ceil(length / count);
  changes.push(`cut into ${count} parts of ${rounded(each / SAMPLE_RATE, 3)} s that join without a gap`);
  return Array.from({ length: count }, (_, part) =>
    channels.map((channel) => channel.subarray(part * each, (part + 1) * each)),
  );
}

/** These findings have no fix: the sound that they miss is not in the file. */
const BEYOND_FIXING = ["clipping", "silent"];

/** WAV files that a viewer takes. It gives `null` where there is nothing to fix, or no way to. */
export function fixSound({ findings, content }: SoundCheck): { parts: Uint8Array[]; changes: string[] } | null {
  if (!content || !canResample(content)) return null;
  const { wav, levels } = content;
  const isNeeded = findings.some(({ severity, code }) => severity !== "note" && !BEYOND_FIXING.includes(code));
  // A copy of a sound that is cut short would pass for whole.
  if (!isNeeded || wav.isCutShort || !Number.isFinite(levels.peak)) return null;
  const changes = wav.sampleRate === SAMPLE_RATE ? [] : ["resampled to 44,100 Hz"];
  const channels = chooseChannels(content, changes);
  keepWithinFullScale(channels, changes);
  const parts = cutIntoParts(channels, changes).map((part) => writeWav(part, SAMPLE_RATE));
  return { parts, changes: [...changes, "saved as plain 16-bit PCM"] };
}

/** A preview is no longer than this. */
export const PREVIEW_SECONDS = 120;

/** The sound in mono, as it is uploaded but before it is compressed, as a WAV file that any browser plays. */
export function previewSound({ content }: SoundCheck): Uint8Array | null {
  if (!content || !canResample(content)) return null;
  const length = Math.min(content.samples.length, PREVIEW_SECONDS * Math.min(content.wav.sampleRate, 192_000));
  return writeWav([converted(content, length, (index) => monoAt(content.samples, index))], SAMPLE_RATE);
}
