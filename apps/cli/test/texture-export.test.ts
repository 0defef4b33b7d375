import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { convertTexture, readImage } from "@gridlens/imaging";
import {
  corpusPath,
  filesIn,
  fixturePath,
  gridlens,
  gridlensJson,
  hasCorpus,
  readFixture,
  scratchFolder,
} from "@gridlens/testing";
import { writeTree } from "@gridlens/testing/stores";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";

const TEXTURES = fixturePath("textures");
const [BRICKS, LEAF, BAKE] = ["bricks.j2c", "leaf.j2c", "bake.j2c"].map((name) => join(TEXTURES, name));
const samplesOf = async (path, discard) => (await convertTexture(readFileSync(path), { to: "raw", discard })).file;
const same = (a, b) => Buffer.compare(a, b) === 0;

function exported(args, out = scratchFolder()) {
  const run = gridlensJson(["texture", "export", ...args, "--out", out]);
  return { ...run, out, names: readdirSync(out).sort(), read: (name) => readFileSync(join(out, name)) };
}

test("a folder becomes PNG files, the same on one thread as on two", async () => {
  const [one, two] = ["1", "2"].map((jobs) => exported([TEXTURES, "--jobs", jobs]));
  const stems = ["bake", "bricks", "dark", "leaf", "marble-lossless", "planks", "sunset.partial", "wiki-stamp"];
  expect([one.status, one.names]).toEqual([0, stems.map((stem) => `${stem}.png`)]);
  expect(one.names.filter((name) => !same(one.read(name), two.read(name)))).toEqual([]);
  expect(same((await readImage(one.read("leaf.png"))).pixels.data, await samplesOf(LEAF))).toBe(true);
  expect(one.records[6]).toMatchObject({ status: "written", width: 512, height: 256, complete: false, bytes: 1536 });
});

test.each(["png", "webp", "jpeg", "tiff", "tga"])("%s names the uploader, and a second run skips it", async (to) => {
  const { names, read, out } = exported([BRICKS, "--to", to]);
  expect(names).toEqual([`bricks.${to === "jpeg" ? "jpg" : to}`]);
  expect(await readImage(read(names[0]))).toMatchObject({ format: to, pixels: { width: 256, components: 3 } });
  expect(read(names[0]).includes("11111111-0000-4000-8000-00000000000a")).toBe(true);
  const { ino } = statSync(join(out, names[0]));
  const again = exported([BRICKS, "--to", to], out);
  expect(again).toMatchObject({ status: 0, names, records: [{ status: "skipped", warnings: [] }] });
  expect(statSync(join(out, names[0])).ino).toBe(ino);
});

test.each([
  [[], 0, [0, 1, 2, 3, 4]],
  [["--discard", "2"], 2, [0, 1, 2, 3, 4]],
  [["--channel", "mask"], 0, [4]],
  [["--channel", "1"], 0, [1]],
  [["--no-alpha"], 0, [0, 1, 2]],
])("raw with %j holds just the samples", async (options, discard, components) => {
  const file = exported([BAKE, "--to", "raw", ...options]).read("bake.raw");
  const expected = (await samplesOf(BAKE, discard)).filter((_, i) => components.includes(i % 5));
  expect([file.length, same(file, expected)]).toEqual([(128 >> discard) ** 2 * components.length, true]);
});

test("a cache gives files named by UUID and state, and takes filters", () => {
  const { names } = exported([fixturePath("caches", "viewer")]);
  expect(names).toHaveLength(18);
  expect(names).toEqual(
    expect.arrayContaining([`${madeUuid(0)}.png`, `${madeUuid(2)}.partial.png`, `${madeUuid(4)}.deleted.png`]),
  );
  expect(exported([fixturePath("caches", "viewer"), "--uuid", madeUuid(3)]).names).toEqual([`${madeUuid(3)}.png`]);
});

test("textures with one stem never share a file, in one run or across runs", () => {
  const folder = scratchFolder();
  writeTree(folder, {
    "a/wall.j2c": readFileSync(BRICKS),
    "b/WALL.J2C": readFileSync(LEAF),
    "c/wall.j2c": readFileSync(BAKE),
  });
  const outputs = ({ records }) => records.map(({ output, status }) => `${basename(output)} ${status}`);
  const first = exported([join(folder, "b"), join(folder, "c")]);
  expect(outputs(first)).toEqual(["WALL.png written", "wall-2.png written"]);
  const later = exported([join(folder, "c")]);
  expect(outputs(exported([join(folder, "a")], later.out))).toEqual(["wall-2.png written"]);
  expect(outputs(exported([join(folder, "a")], later.out))).toEqual(["wall-2.png skipped"]);
});

test("a file made otherwise is kept and pointed out, until --force", () => {
  const { out } = exported([BRICKS, "--discard", "1"]);
  writeFileSync(join(out, "leaf.png"), "mine");
  const kept = exported([BRICKS, LEAF], out);
  expect(kept.records).toMatchObject([
    { status: "skipped", warnings: [expect.stringContaining("other options")] },
    { status: "skipped", warnings: [expect.stringContaining("another program")] },
  ]);
  expect(String(kept.read("leaf.png"))).toBe("mine");
  expect(gridlens(["texture", "export", BRICKS, LEAF, "--out", out]).stdout).toMatch(/^Skipped 2 .*2 of them.*--force/);
  expect(exported([BRICKS, LEAF, "--force"], out).records).toMatchObject([{ width: 256 }, { width: 128 }]);
});

test("bad files become records, and the others are written", () => {
  const folder = scratchFolder();
  writeTree(folder, { "cut.j2c": readFixture("textures", "leaf.j2c").subarray(0, 30), "empty.j2c": "" });
  const paths = [
    ...["cut.j2c", "empty.j2c", "absent.j2c"].map((name) => join(folder, name)),
    fixturePath("images", "sunset.jpg"),
  ];
  const { records, status, names } = exported([...paths, BRICKS]);
  expect(records.map(({ error }) => error?.code)).toEqual([
    "truncated",
    "empty",
    "not-found",
    "wrong-format",
    undefined,
  ]);
  expect([status, names]).toEqual([1, ["bricks.png"]]);
  expect(exported([BRICKS, "--channel", "alpha"])).toMatchObject({ status: 1, names: [] });
});

test("it refuses to write into a cache", () => {
  const cache = fixturePath("caches", "viewer");
  const { status, stderr } = gridlens(["texture", "export", cache, "--out", join(cache, "pictures")]);
  expect([status, stderr, readdirSync(cache).includes("pictures")]).toEqual([
    1,
    expect.stringContaining("which gridlens never changes"),
    false,
  ]);
});

test.each([
  ["--to", "gif"],
  ["--quality", "80"],
  ["--discard", "-1"],
  ["--channel", "pink"],
  ["--jobs", "0"],
])("%s %s is wrong usage", (...options) =>
  expect(gridlens(["texture", "export", BRICKS, "--out", scratchFolder(), ...options]).status).toBe(2),
);

test("inspect --verify adds what decoding shows", () => {
  expect(gridlensJson(["inspect", BRICKS, "--verify"]).records).toMatchObject([
    { verify: { complete: true, fits: true } },
  ]);
  expect(gridlens(["inspect", join(TEXTURES, "dark.j2c"), "--verify"]).stdout).toMatch(/#460202ff.*fits/s);
});

test.skipIf(!hasCorpus)("every texture of the made cache gives a picture", () => {
  const { status, records, names } = exported([corpusPath("texturecache"), "--discard", "2"]);
  expect([status, names.length, names.length > 100]).toEqual([0, records.length, true]);
});

test("an index without its data file is one error, and the other inputs are exported", () => {
  const folder = scratchFolder();
  writeTree(folder, { "index.db2.x.1234": readFixture("caches/vfs/index.db2.x.1234") });
  const { status, names, records } = exported([folder, BRICKS]);
  expect([status, names]).toEqual([1, ["bricks.png"]]);
  expect(records.filter((record) => record.error)).toMatchObject([
    { error: { code: "missing-data", message: expect.stringContaining("its data file is missing") } },
  ]);
});

test("a texture whose body is gone is exported as damaged, with the reason", () => {
  const folder = scratchFolder();
  cpSync(fixturePath("caches", "viewer"), folder, { recursive: true });
  rmSync(filesIn(folder).find((path) => path.endsWith(`${madeUuid(0)}.texture`)));
  const { names, records } = exported([folder, "--uuid", madeUuid(0)]);
  expect(names).toEqual([`${madeUuid(0)}.damaged.png`]);
  expect(records[0].warnings.join()).toMatch(/body/);
});
