import { readFileSync } from "node:fs";
import { verifyTexture } from "@gridlens/imaging";
import { summarizeTexture } from "@gridlens/j2c";
import { corpusFiles, hasCorpus, readFixture } from "@gridlens/testing";
import { withComments } from "@gridlens/testing/codestream";
import { expect, test } from "vitest";

const texture = (name) => readFixture("textures", name);
const misstamped = () => withComments(texture("bricks.j2c"), "z=20081118204138&c=26961aff");

test("the pixels settle a colour that the stamp spells ambiguously", () => {
  expect(summarizeTexture(texture("dark.j2c")).stamp.color.candidates.length).toBeGreaterThan(1);
  expect(verifyTexture(texture("dark.j2c"))).toMatchObject({ stampColor: "#460202ff", difference: 0, fits: true });
});

test("the stamp of another picture does not fit", () => {
  expect(verifyTexture(misstamped())).toMatchObject({ complete: true, stampColor: "#26961aff", fits: false });
});

test("part of a file can agree with its stamp, but never disagree", () => {
  expect(verifyTexture(texture("sunset.partial.j2c"))).toMatchObject({ complete: false, fits: true });
  expect(verifyTexture(misstamped().subarray(0, 1000))).toMatchObject({ complete: false, fits: null });
});

test("a texture without a stamp gives its colour and no verdict", () => {
  const color = expect.stringMatching(/^#[\da-f]{6}ff$/);
  expect(verifyTexture(texture("planks.jp2"))).toMatchObject({ color, stampColor: null, fits: null });
});

test.skipIf(!hasCorpus)("every real stamp fits its texture", () => {
  const verdicts = corpusFiles("textures").map((path) => verifyTexture(readFileSync(path)).fits);
  expect(new Set(verdicts)).toEqual(new Set([true, null]));
});
