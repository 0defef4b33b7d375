import { readdirSync } from "node:fs";
import { fixturePath, readFixture } from "@gridlens/testing";
import { expect, test } from "vitest";
import { readBmp, readTga } from "../src/index.ts";

const layout = (name) => readFixture("images", "layouts", name);
const LAYOUTS = readdirSync(fixturePath("images", "layouts")).filter((name) => !name.endsWith(".png"));
const failure = (code) => expect.objectContaining({ code });

test.each(LAYOUTS)("%s is refused wherever its pixels are cut", (name) => {
  const [file, read] = [layout(name), name.endsWith(".tga") ? readTga : readBmp];
  // A BMP may end without the padding of its last row, or without its last two marks.
  const needed = file.length - (read === readBmp ? 4 : 0);
  for (let length = 18; length < needed; length++) {
    expect(() => read(file.subarray(0, length)), `${length} bytes`).toThrow(failure("truncated"));
  }
});

test("a TGA run may cross the end of a row", () => {
  const header = [0, 0, 11, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 2, 0, 8, 0x20];
  expect([...readTga(Uint8Array.of(...header, 0x82, 7, 0, 9)).pixels.data]).toEqual([7, 7, 7, 9]);
});
