import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, readFixture, scratchFolder } from "@gridlens/testing";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
import { textureMatch } from "../src/texture/match.ts";
import { perform } from "./host.ts";

const [BRICKS, LEAF] = ["bricks", "leaf"].map((name) => readFixture("textures", `${name}.j2c`));
const QUERY = fixturePath("images", "bricks-mirrored.jpg");
const cacheOf = (...textures) =>
  makeTextureCache(
    scratchFolder(),
    textures.map((each, n) => ({ uuid: madeUuid(n), ...each })),
  );
const search = (picture, source, options) => perform(textureMatch, [picture], { in: source, keep: false, ...options });

test("no match is said only where every texture was compared in full", async () => {
  expect(await search(QUERY, cacheOf({ bytes: LEAF }))).toMatchObject({
    verdict: "clear",
    summary: "Searched 1 texture: no match.",
  });
  const rough = await search(QUERY, cacheOf({ bytes: LEAF }, { bytes: LEAF, held: 600 }));
  expect(rough).toMatchObject({ verdict: "incomplete", coverage: { full: 1, partial: 1 }, details: { rough: 1 } });
  expect(rough.summary).not.toContain("no match");
  const damaged = writeTree(scratchFolder(), { "a.j2c": LEAF, "b.png": Buffer.from("no picture") });
  expect(await search(QUERY, damaged)).toMatchObject({ verdict: "incomplete", coverage: { full: 1, none: 1 } });
});

test("a picture that is too plain is not searched for, and the verdict says so", async () => {
  const outcome = await search(fixturePath("textures", "dark.j2c"), cacheOf({ bytes: LEAF }));
  expect(outcome).toMatchObject({ verdict: "nothing-examined", details: { pictures: [{ tooPlain: true }] } });
});

test("the report says who made it, when and from what", async () => {
  const [report, cache] = [join(scratchFolder(), "matches.html"), cacheOf({ bytes: BRICKS })];
  const { summary } = await search(QUERY, cache, { report, case: "2026-7", examiner: "<A>", notes: "Second copy" });
  const hashes = [readFileSync(QUERY), BRICKS, readFileSync(join(cache, "texture.entries"))].map((bytes) =>
    createHash("sha256").update(bytes).digest("hex"),
  );
  const page = readFileSync(report, "utf8");
  for (const part of [
    "2026-7",
    "&#60;A&#62;",
    "Second copy",
    "with gridlens 0.",
    "Time in the source",
    summary,
    ...hashes,
  ])
    expect(page).toContain(part);
});
