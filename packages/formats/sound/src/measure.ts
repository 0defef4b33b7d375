import type { Samples } from "./samples.ts";

export interface SoundLevels {
  /** The largest sample of any channel, where 1 is full scale. */
  peak: number;
  /** How many times the wave is cut flat at full scale, or passes it. */
  clips: number;
  /** The index of the first such sample. */
  firstClip: number | null;
  /** How many decibels quieter the average of the channels is than they are. Unrelated stereo channels give 3. */
  monoLoss: number;
  loudestChannel: number;
}

/** One or two samples at full scale are a normalised peak. So many in a row are a wave that was cut off. */
const CLIP_RUN = 3;

export function measureSound({ channels, length, fullScale, at }: Samples): SoundLevels {
  const [energies, runs] = [new Float64Array(channels), new Int32Array(channels)];
  let [peak, clips, monoEnergy] = [0, 0, 0];
  let firstClip: number | null = null;
  for (let index = 0; index < length; index++) {
    let sum = 0;
    for (let channel = 0; channel < channels; channel++) {
      const value = at(index, channel);
      const size = Math.abs(value);
      sum += value;
      energies[channel] = (energies[channel] ?? 0) + value * value;
      if (size > peak) peak = size;
      const before = runs[channel] ?? 0;
      const run = size < fullScale ? 0 : before + (size > 1 ? CLIP_RUN : 1);
      runs[channel] = Math.min(run, CLIP_RUN);
      if (before >= CLIP_RUN || run < CLIP_RUN) continue;
      clips++;
      firstClip ??= index;
    }
    monoEnergy += (sum / channels) ** 2;
  }
  const energy = energies.reduce((sum, each) => sum + each, 0) / channels;
  const loudestChannel = energies.indexOf(energies.reduce((a, b) => Math.max(a, b), 0));
  return { peak, clips, firstClip, monoLoss: energy > 0 ? 10 * Math.log10(energy / monoEnergy) : 0, loudestChannel };
}
