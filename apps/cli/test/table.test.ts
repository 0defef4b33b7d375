import { expect, test } from "vitest";
import { foldColumns } from "../src/output/table.ts";

test.each([
  ["fits", [4, 36, 8], 52, [[0, 1, 2]]],
  ["is not on a terminal", [400, 0, 400], Infinity, [[0, 2]]],
  ["is too wide", [4, 36, 36, 10, 20], 60, [[0, 1], [2, 3], [4]]],
  ["ends in a long sentence", [7, 12, 200], 80, [[0, 1, 2]]],
  ["starts with a long path", [200, 8], 80, [[0], [1]]],
])("folds a row that %s", (_, widths, room, lines) => {
  expect(foldColumns(widths, room)).toEqual(lines);
});
