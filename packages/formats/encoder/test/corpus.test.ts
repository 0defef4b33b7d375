// Real uploads, decoded and encoded again. docs/encoder.md gives the figures that these tests hold.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { decodeTexture } from "@gridlens/decoder";
import { encodeTexture } from "@gridlens/encoder";
import { inspectTexture } from "@gridlens/j2c";
import { corpusFiles, hasCorpus } from "@gridlens/testing";
import { mainHeader } from "@gridlens/testing/codestream";
import { psnr } from "@gridlens/testing/openjpeg";
import { beforeAll, describe, expect, test } from "vitest";

const COM = 0xff64;

function withoutComments(bytes) {
  const comments = mainHeader(bytes).segments.filter((each) => each.readUInt16BE(0) === COM);
  return bytes.length - comments.reduce((sum, each) => sum + each.length, 0);
}

function encodeAgain(path) {
  const theirs = readFileSync(path);
  if (theirs[0] !== 0xff || !theirs.subarray(0, 400).includes("Kakadu")) return [];
  const { wavelet, components, layers } = inspectTexture(theirs);
  if (components < 3 || components > 4) return [];
  const pixels = decodeTexture(theirs);
  const lossless = wavelet === "5/3";
  const ours = encodeTexture(pixels, { lossless });
  const gainAt = (length) => {
    const [ourPsnr, theirPsnr] = [ours, theirs].map((bytes) =>
      psnr(decodeTexture(bytes.subarray(0, length)).data, pixels.data),
    );
    return ourPsnr - theirPsnr;
  };
  return {
    name: basename(path),
    lossless,
    sameLayers: inspectTexture(ours).layers === layers,
    sizeError: Math.abs(ours.length / withoutComments(theirs) - 1),
    gain: !lossless && theirs.length > 16_000 ? gainAt(8000) : null,
  };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

describe.skipIf(!hasCorpus)("textures by Kakadu, encoded again", () => {
  let all = [];
  beforeAll(() => {
    all = corpusFiles("textures").flatMap(encodeAgain);
  }, 120_000);

  test("have the same layers, but for four that are older than the viewer's rule", () => {
    expect(all).toHaveLength(157);
    const others = all.filter(({ sameLayers }) => !sameLayers).map(({ name }) => name);
    expect(others).toEqual(["badge_note.j2c", "badge_ok.j2c", "badge_warn.j2c", "rounded_square.j2c"]);
  });

  test("have nearly the same size", () => {
    const errors = (wanted) => all.filter(({ lossless }) => lossless === wanted).map(({ sizeError }) => sizeError);
    expect(median(errors(false))).toBeLessThan(0.002);
    expect(Math.max(...errors(false))).toBeLessThan(0.03);
    expect(Math.max(...errors(true))).toBeLessThan(0.01);
  });

  test("spend their first 8,000 bytes as Kakadu did, which takes the same weights", () => {
    const gaps = all.flatMap(({ gain }) => (gain === null ? [] : Math.abs(gain)));
    expect(gaps).toHaveLength(111);
    expect(median(gaps)).toBeLessThan(0.05);
    expect(Math.max(...gaps)).toBeLessThan(0.3);
  });
});
