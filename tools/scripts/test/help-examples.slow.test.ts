// Runs each example of each `--help` in a folder of its own, which holds a stand-in for every file that it names.
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fixturePath, gridlens, readFixture, scratchFolder } from "@gridlens/testing";
import { zipOf } from "@gridlens/testing/containers";
import { unpackProfile } from "@gridlens/testing/profile";
import { apron } from "@gridlens/testing/rigged";
import { makeObjectXml } from "@gridlens/testing/scene";
import { serve } from "@gridlens/testing/serve";
import { makeArchive } from "@gridlens/testing/stores";
import { madeUuid, makeTextureCache } from "@gridlens/testing/texture-cache";
import { expect, onTestFinished, test } from "vitest";
import { helpPages } from "../surface/commands.ts";

const VIEWER = fixturePath("caches", "viewer");
const PLYWOOD = "89556747-24cb-43ed-920b-47caed15465f";
const BRICKS = readFixture("textures/bricks.j2c");

const copyOf = (fixture) => (path) => cpSync(fixturePath(fixture), path, { recursive: true });
const holding = (content) => (path) => writeFileSync(path, content);
const folderOf =
  (...fixtures) =>
  (path) => {
    for (const fixture of fixtures) copyOf(fixture)(join(path, fixture.split("/").at(-1)));
  };
const extractionOf = (source) => (path) => gridlens(["cache", "extract", source, "--out", path]);

const cache = copyOf("caches/viewer/texturecache");
const zippedCache = holding(zipOf(VIEWER));
const [shape, otherShape] = [copyOf("shapes/dancer.xml"), copyOf("shapes/smith-dump.xml")];
const picture = copyOf("images/layouts/rgba.png");

/** How to make what each name in an example stands for. */
const STAND_INS = {
  "texture.j2c": copyOf("textures/bricks.j2c"),
  "bake.j2c": copyOf("textures/bake.j2c"),
  textures: folderOf("textures/bricks.j2c", "textures/leaf.j2c"),
  artwork: folderOf("images/bricks-mirrored.jpg", "images/leaf-halo.png"),
  "dress.png": copyOf("images/leaf-halo.png"),
  "dress.tga": copyOf("images/layouts/rgb-24.tga"),
  "wall.png": picture,
  "wall_normal.png": picture,

  release: copyOf("cases/release"),
  "release.zip": holding(zipOf(fixturePath("cases", "release"))),
  "barrel.dae": copyOf("cases/models/barrel.dae"),
  "bricks.gltf": copyOf("cases/release/clay.gltf"),
  "wave.bvh": copyOf("cases/release/bow.bvh"),
  "sit.bvh": holding(String(readFixture("cases/release/bow.bvh")).replace("Frame Time: 0.2", "Frame Time: 1")),
  dances: folderOf("cases/release/bow.bvh"),

  texturecache: cache,
  CACHE: cache,
  "D:\\Backup\\texturecache": cache,
  "E:\\Users\\someone": (path) => {
    cpSync(unpackProfile(), path, { recursive: true });
    cache(join(path, "AppData", "Local", "SecondLife", "texturecache"));
  },
  "profile.tar.gz": copyOf("cases/profile.tar.gz"),
  before: cache,
  after: (path) => makeTextureCache(path, [{ uuid: madeUuid(99), bytes: BRICKS }]),
  "cache.zip": zippedCache,
  "E:\\evidence\\cache.zip": zippedCache,
  "monday.zip": zippedCache,
  "friday.zip": holding(zipOf(join(VIEWER, "texturecache"))),
  extracted: extractionOf(VIEWER),
  "known.csv": holding(madeUuid(0)),
  "data.db2.x.12345": (path) => {
    copyOf("caches/vfs/data.db2.x.1234")(path);
    copyOf("caches/vfs/index.db2.x.1234")(join(dirname(path), "index.db2.x.12345"));
  },
  "unallocated.dd": copyOf("cases/caches/unalloc.dd"),
  "products.iar": copyOf("caches/inventory.iar"),
  "region.oar": holding(
    makeArchive({
      "archive.xml": Buffer.from("<archive/>"),
      "objects/Chair.xml": makeObjectXml([{ uuid: madeUuid(1), name: "Chair", texture: PLYWOOD }]),
      [`assets/${PLYWOOD}_texture.jp2`]: BRICKS,
    }),
  ),

  "my-shape.xml": shape,
  "old.xml": shape,
  "mother.xml": shape,
  "new.xml": otherShape,
  "father.xml": otherShape,
  "new-head.xml": otherShape,
  "dump.xml": otherShape,
  "genepool.xml": holding(
    readFileSync(fixturePath("shapes/dancer.xml"), "utf8").replace(/<archetype.*<\/archetype>/s, "$&$&$&"),
  ),
  "broken.xml": holding(readFileSync(fixturePath("shapes/dancer.xml"), "utf8").replace(/value="[^"]*"/, 'value="99"')),
  "style-card.txt": copyOf("cases/shapes/style-card.txt"),
  "body.dae": holding(apron()),
  "skirt.dae": holding(apron()),
  shapes: folderOf("shapes/dancer.xml", "shapes/dancer.bodypart"),
  "my-shapes": folderOf("shapes/dancer.xml", "shapes/smith-dump.xml"),
};

/** What a shell or the reader would put in place of a word. */
const FILLED_IN = {
  "*.xml": ["old.xml", "new.xml"],
  "*.j2c": ["texture.j2c", "bake.j2c"],
  "YOUR-UUID": [madeUuid(7)],
};

const OUTPUT_FLAGS = ["--out", "--report"];

/** The arguments of an example, with the stand-ins made in `folder`. Standard output is read, and not redirected. */
function prepare(example, folder) {
  const words = example
    .replace(/ > \S+$/, "")
    .match(/"[^"]*"|\S+/g)
    .slice(1)
    .flatMap((word) => FILLED_IN[word] ?? word.replaceAll('"', ""));
  return words.map((word, at) => {
    if (!Object.hasOwn(STAND_INS, word) || OUTPUT_FLAGS.includes(words[at - 1])) return word;
    const path = join(folder, ...word.replace(":", "").split("\\"));
    mkdirSync(dirname(path), { recursive: true });
    STAND_INS[word](path);
    return path;
  });
}

/** The surroundings of a user who has one viewer's cache, and no viewer. */
function userWithCache() {
  const home = scratchFolder();
  const places = { win32: "AppData/Local/SecondLife", darwin: "Library/Caches/SecondLife" };
  cache(join(home, places[process.platform] ?? ".secondlife/cache", "texturecache"));
  const { PATH, SystemRoot } = process.env;
  return { PATH, SystemRoot, HOME: home, USERPROFILE: home, GRIDLENS_CHARACTER: "" };
}

const pages = helpPages().map(([, help]) => help.split(/^Examples?:\n/m)[1] ?? "");
const examples = [...new Set(pages.flatMap((page) => page.match(/(?<=^ +)\S.*/gm) ?? []))];
const isServing = (example) => /^gridlens serve\b/.test(example);

test("the examples are found, and each is a command of gridlens", () => {
  expect(examples.length).toBeGreaterThan(pages.length);
  expect(examples.filter((example) => !example.startsWith("gridlens "))).toEqual([]);
});

test.each(examples.filter((example) => !isServing(example)))("%s", (example) => {
  const cwd = scratchFolder();
  const args = prepare(example, cwd);
  const { status, stdout, stderr } = gridlens(args, { cwd, env: userWithCache() });
  expect(stdout + stderr).not.toMatch(/no such file/i);
  expect(stderr).not.toContain("error:");
  // A check that finds something is meant to fail.
  expect(args[1] === "check" ? [0, 1] : [0], stderr).toContain(status);
  const outputs = args.filter((_, at) => OUTPUT_FLAGS.includes(args[at - 1]));
  expect(outputs.filter((name) => !existsSync(join(cwd, name)))).toEqual([]);
  expect(stdout + stderr).not.toBe("");
});

// Each is given a free port, since the usual one may belong to an app that is in use.
test.each(examples.filter(isServing))("%s", async (example) => {
  const folder = scratchFolder();
  const args = prepare(example, folder).slice(1);
  const paths = args.filter((word, at) => !word.startsWith("--") && !args[at - 1]?.startsWith("--"));
  expect(paths.filter((path) => !path.startsWith(folder))).toEqual([]);
  const { url, stop } = await serve(args);
  onTestFinished(stop);
  const { sources } = await (await fetch(`${url}api/sources`)).json();
  expect(sources).toHaveLength(paths.length);
});
