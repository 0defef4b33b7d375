import { measureSound, otherSoundFormat, readWav, resample, samplesOf, writeWav } from "@gridlens/sound/internal";
import { riffChunk, tone, wavOf } from "@gridlens/testing/uploads";
import { expect, test } from "vitest";

const valuesOf = (bytes, channel = 0) => {
  const samples = samplesOf(readWav(bytes));
  return Array.from({ length: samples.length }, (_, index) => samples.at(index, channel));
};
const steps = (time) => [0, 0.5, -0.25, -1][Math.round(time * 44_100)];

test.each([
  { bits: 8 },
  { bits: 16 },
  { bits: 24 },
  { bits: 32 },
  { bits: 24, extensible: true },
  { bits: 32, tag: 3 },
  { bits: 64, tag: 3 },
  { bits: 32, tag: 3, extensible: true },
  { before: riffChunk("LIST", Buffer.from("odd")) },
  { before: riffChunk("LIST", Buffer.from("odd")).subarray(0, -1) },
])("samples come back from %o", (options) => {
  expect(valuesOf(wavOf(4, [() => 0, steps], options), 1)).toEqual([0, 0.5, -0.25, -1]);
});

test.each([
  [7, [0xff, 0x80, 0x00], [0, 32_124, -32_124]],
  [6, [0xd5, 0xaa, 0x2a], [8, 32_256, -32_256]],
])("the telephone code with tag %i has the values of G.711", (tag, codes, values) => {
  const bytes = wavOf(3, [() => 0], { bits: 8, tag });
  bytes.set(codes, 44);
  expect(valuesOf(bytes).map((value) => value * 32_768)).toEqual(values);
});

test("24 bits are found at either end of four bytes", () => {
  for (const scale of [1, 1 / 256]) {
    const bytes = wavOf(2, [(time) => scale * (time > 0 ? -0.5 : 2 ** -23)], { bits: 32 });
    bytes.writeUInt16LE(24, 34);
    expect(valuesOf(bytes)).toEqual([2 ** -23, -0.5]);
  }
});

test("what is written is the plainest WAV, and is held to full scale", () => {
  const written = writeWav([Float32Array.of(0, 0.5, -0.25, -1), Float32Array.of(2, 2, 2, 2)], 44_100);
  expect(Buffer.from(written)).toEqual(wavOf(4, [steps, () => 1]));
});

const sampled = (wave, rate) => Float32Array.from({ length: rate / 10 }, (_, index) => wave(index / rate));
/** In decibels against a tone of level 0.5, away from both ends. */
const errorOf = (output, wave) => {
  const errors = [...output].map((value, index) => (value - wave(index / 44_100)) ** 2).slice(600, -600);
  return 10 * Math.log10(errors.reduce((a, b) => a + b) / errors.length / 0.125);
};

test.each([
  [48_000, 1000],
  [48_000, 19_500],
  [96_000, 15_000],
  [22_050, 9000],
  [8000, 3000],
  [44_057, 5000],
])("from %i Hz, a tone of %i Hz has an error under -90 dB", (rate, hertz) =>
  expect(errorOf(resample(sampled(tone(hertz), rate), rate, 44_100), tone(hertz))).toBeLessThan(-90),
);

test("a tone that the new rate cannot hold does not fold back", () => {
  expect(errorOf(resample(sampled(tone(22_500), 48_000), 48_000, 44_100), () => 0)).toBeLessThan(-90);
});

test("clipping is a flat top, and not a peak that touches full scale", () => {
  const measure = (...channels) => measureSound(samplesOf(readWav(wavOf(441, channels))));
  expect(measure(tone(1000, 1)).clips).toBe(0);
  expect(measure(tone(1000, 2))).toMatchObject({ clips: 20, firstClip: 6, peak: 1 });
  expect(measure(tone(1000), tone(2000)).monoLoss).toBeCloseTo(3, 1);
  expect(measure(tone(1000, 0.4), tone(1000, -0.5))).toMatchObject({
    monoLoss: expect.closeTo(19.1, 1),
    loudestChannel: 1,
  });
});

test("other formats are known by their first bytes", () => {
  const starts = ["ID3\x04", "\xff\xfb\x90", "OggS", "fLaC", "\xff\xd8\xff"];
  expect(starts.map((start) => otherSoundFormat(Buffer.from(start, "latin1")))).toEqual([
    "MP3",
    "MP3",
    "Ogg",
    "FLAC",
    null,
  ]);
});
