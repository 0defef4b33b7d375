import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readFixture, scratchFolder } from "@gridlens/testing";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
import { cacheExtract } from "../src/cache/extract.ts";
import { cacheList } from "../src/cache/list.ts";
import { cacheReport } from "../src/cache/report.ts";
import { perform } from "./host.ts";

const [BRICKS, LEAF, DARK] = ["bricks", "leaf", "dark"].map((name) => readFixture("textures", `${name}.j2c`));
const CACHE = makeTextureCache(
  scratchFolder(),
  [BRICKS, LEAF, BRICKS, DARK].map((bytes, n) => ({ uuid: madeUuid(n), bytes })),
);
const marks = [
  {
    uuid: madeUuid(0),
    sha256: createHash("sha256").update(BRICKS).digest("hex"),
    bytes: BRICKS.length,
    mark: "flagged",
  },
  { uuid: madeUuid(1), mark: "seen", note: "<b>a leaf</b>" },
];
const review = join(
  writeTree(scratchFolder(), { "r.json": JSON.stringify({ format: "gridlens-review", version: 1, marks }) }),
  "r.json",
);

test.each([
  [["flagged"], [0, 2]],
  [["noted"], [1]],
  [
    ["none", "seen"],
    [1, 3],
  ],
  [undefined, [0, 1, 2, 3]],
])("a list of what is marked %j has the slots %j, copies included", async (marked, slots) => {
  const { records } = await perform(cacheList, [CACHE], { review, marked });
  expect(records.map(({ slot, mark }) => [slot, mark])).toEqual(
    slots.map((slot) => [slot, ["flagged", "seen", "flagged", null][slot]]),
  );
});

test("a mark without a review is wrong usage", async () => {
  await expect(perform(cacheList, [CACHE], { marked: ["seen"] })).rejects.toMatchObject({ code: "invalid-argument" });
});

test("an extraction and a report take the marks", async () => {
  const out = scratchFolder();
  const { records } = await perform(cacheExtract, [CACHE], { review, marked: ["flagged"], out: join(out, "files") });
  expect(records.map(({ slot }) => slot)).toEqual([0, 2]);
  await perform(cacheReport, [CACHE], {
    review,
    marked: ["flagged", "noted"],
    out: join(out, "report.html"),
    maxPictures: 2,
  });
  const page = readFileSync(join(out, "report.html"), "utf8");
  expect(page).toMatch(/marked flagged or noted in .*r\.json.*2 flagged, 1 seen.*&#60;b&#62;a leaf/s);
  expect(page.match(/<figcaption><b class="warning">flagged/g)).toHaveLength(2);
});
