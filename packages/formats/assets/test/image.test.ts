import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { filesIn, fixturePath, readFixture } from "@gridlens/testing";
import { expect, test } from "vitest";
import { summarizeAsset } from "../src/summarize.ts";

const IMAGES = [...filesIn(fixturePath("images", "layouts")), fixturePath("images", "bricks-mirrored.jpg")];

test.each(IMAGES.map((path) => [basename(path), readFileSync(path)]))(
  "%s is whole, also with more after it, and its start is not",
  (_, bytes) => {
    const forms = [
      bytes,
      Buffer.concat([bytes, Buffer.from("more")]),
      bytes.subarray(0, Math.max(20, bytes.length >> 1)),
    ];
    expect(forms.map((each) => summarizeAsset(each).complete)).toEqual([true, true, false]);
  },
);

test("the end of a JPEG's thumbnail is not taken for its own", () => {
  const jpeg = readFixture("images/bricks-mirrored.jpg");
  const thumbnail = Buffer.from("\xff\xe1\0\x06\xff\xd8\xff\xd9", "latin1");
  expect(summarizeAsset(Buffer.concat([jpeg.subarray(0, 2), thumbnail, jpeg.subarray(2, -50)])).complete).toBe(false);
});
