import { readWav, samplesOf } from "@gridlens/sound/internal";
import { readFixture } from "@gridlens/testing";
import { riffChunk, tone, wavOf } from "@gridlens/testing/uploads";
import { checkSound, fixSound } from "@gridlens/upload/sound/internal";
import { expect, test } from "vitest";

const codesOf = (bytes, name) => checkSound(bytes, name).findings.map(({ code }) => code);
const A = tone(440);
const withSize = (size) => {
  const bytes = wavOf(100, [A]);
  bytes.writeUInt32LE(size, 40);
  return bytes;
};

test.each([
  ["plain mono", wavOf(100, [A]), []],
  ["stereo", wavOf(4410, [A, tone(700)]), ["stereo-to-mono"]],
  ["opposite channels", wavOf(100, [A, tone(440, -0.45)]), ["stereo-to-mono", "channels-cancel"]],
  [
    "every fault at once",
    wavOf(31_000, [A, A, A], { rate: 1000, bits: 32, tag: 3 }),
    ["not-pcm", "channels", "sample-rate", "bit-depth", "too-long"],
  ],
  ["extensible PCM", wavOf(100, [A], { extensible: true }), ["not-pcm"]],
  ["8 bits", wavOf(100, [A], { bits: 8 }), ["8-bit"]],
  ["too loud", wavOf(100, [tone(440, 2)]), ["clipping"]],
  ["silence", wavOf(100, [() => 0]), ["silent"]],
  ["no samples", wavOf(0, [A]), ["no-samples"]],
  ["a tag of even length", wavOf(100, [A], { before: riffChunk("LIST", Buffer.from("even")) }), []],
  ["a tag of odd length", wavOf(100, [A], { before: riffChunk("LIST", Buffer.from("odd")) }), ["wav-chunks"]],
  ["four bytes short, which the viewer lets pass", withSize(204), []],
  ["five bytes short", withSize(205), ["wav-cut-short"]],
  ["written to a pipe", withSize(2 ** 32 - 1), ["wav-chunks"]],
  ["exactly 30 s", wavOf(1_323_000, [() => 0.1]), ["exactly-30-seconds"]],
  ["a sample more", wavOf(1_323_001, [() => 0.1]), ["too-long"]],
  ["an MP3 named as a WAV", Buffer.from("ID3\x04\0\0"), ["sound-format"]],
])("%s", (_, bytes, codes) => {
  expect(codesOf(bytes)).toEqual(codes);
  const fixed = fixSound(checkSound(bytes));
  const canFix = codes.some((code) => !/stereo|clipping|silent|no-samples|cut-short|sound-format/.test(code));
  expect(fixed !== null).toBe(canFix);
  for (const part of fixed?.parts ?? []) expect(codesOf(part)).toEqual([]);
});

const valuesOf = (bytes) => {
  const samples = samplesOf(readWav(bytes));
  return Float32Array.from({ length: samples.length }, (_, index) => samples.at(index, 0));
};

test("a sound is refused for its rate and its bits, and its fix is the same tone", () => {
  const check = checkSound(readFixture("cases", "release", "chime-48k.wav"));
  expect(check.findings.map(({ code }) => code)).toEqual(["sample-rate", "bit-depth"]);
  expect(checkSound(fixSound(check).parts[0]).facts).toMatchObject({
    duration: 0.1,
    sampleRate: 44_100,
    bits: 16,
    peak: expect.closeTo(check.facts.peak, 1),
  });
  const [part] = fixSound(checkSound(wavOf(4800, [A], { rate: 48_000, bits: 24 }))).parts;
  const errors = valuesOf(part)
    .map((value, index) => Math.abs(value - A(index / 44_100)))
    .subarray(100, -100);
  expect(20 * Math.log10(Math.max(...errors) / 0.5)).toBeLessThan(-80);
});

test("of channels that cancel, the louder one is kept", () => {
  const [part] = fixSound(checkSound(wavOf(100, [tone(440, -0.4), A]))).parts;
  expect(Buffer.from(part)).toEqual(wavOf(100, [A]));
});

test("the parts of a long sound hold each of its samples once", () => {
  const long = wavOf(61 * 44_100 + 1, [A]);
  const { parts } = fixSound(checkSound(long));
  expect(parts).toHaveLength(3);
  expect(Buffer.concat(parts.map((part) => part.subarray(44))).equals(long.subarray(44))).toBe(true);
});

test("floating point that passes full scale is turned down, and not cut off", () => {
  const { parts, changes } = fixSound(checkSound(wavOf(1000, [tone(441, 1.98)], { bits: 32, tag: 3 })));
  expect(changes[0]).toMatch("turned down by 6 dB");
  expect([codesOf(parts[0]), checkSound(parts[0]).facts.peak]).toEqual([[], 0.99]);
});
