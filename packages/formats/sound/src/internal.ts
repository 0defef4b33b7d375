// What the other packages of gridlens need of this one. None of it is promised to stay.
export { measureSound, type SoundLevels } from "./measure.ts";
export { otherSoundFormat } from "./other-formats.ts";
export { resample, resampledLength } from "./resample.ts";
export { monoAt, type Samples, samplesOf } from "./samples.ts";
export { EXTENSIBLE, isWav, PCM, readFormat, readWav, type Wav, type WavFormat, writeWav } from "./wav.ts";
