import { beforeAll, expect, test } from "vitest";
import { currentSurface, pinnedSurface } from "../surface/surface.ts";

const pinned = pinnedSurface();
let current = [];
beforeAll(() => {
  current = currentSurface();
});

test("nothing that was promised is removed or renamed", () => {
  expect(pinned.filter((line) => !current.includes(line))).toEqual([]);
});

test("everything public is pinned, which `pnpm surface` does", () => {
  expect(current.filter((line) => !pinned.includes(line))).toEqual([]);
});
