import { readFileSync } from "node:fs";
import { identifyAsset, summarizeAsset } from "@gridlens/assets";
import { GridlensError } from "@gridlens/core";
import { corpusFiles, hasCorpus, readFixture } from "@gridlens/testing";
import * as made from "@gridlens/testing/assets";
import { expect, test } from "vitest";

const UUID = "00112233-4455-6677-8899-aabbccddeeff";
const text = (content) => Buffer.from(content);
const OBJECT = `<SceneObjectGroup><RootPart><SceneObjectPart><CreatorID><UUID>${UUID}</UUID></CreatorID><Name>Chair</Name></SceneObjectPart></RootPart><OtherParts><SceneObjectPart/></OtherParts></SceneObjectGroup>`;

const STRUCTURED = [
  [
    made.makeAnimation(),
    { kind: "animation", duration: 1.5, priority: 3, joints: ["mHead", "mShoulderRight"], keyframes: 6, loop: true },
  ],
  [made.makeOgg(2.5), { kind: "sound", format: "ogg", duration: 2.5, sampleRate: 44_100, channels: 1 }],
  [made.makeWav(0.01), { kind: "sound", duration: 0.01, extension: "wav" }],
  [
    made.makeMesh(),
    { kind: "mesh", rigged: false, levelsOfDetail: ["lowest", "low", "medium", "high"], preambleBytes: 0 },
  ],
  [Buffer.concat([text("<? LLSD/Binary ?>"), made.makeMesh({ rigged: true })]), { kind: "mesh", rigged: true }],
  [
    made.makeWearable({ creator: UUID }),
    { kind: "clothing", wearableType: "shirt", name: "Plain shirt", creator: UUID, nextOwnerMay: ["copy", "modify"] },
  ],
  [made.makeWearable({ type: 0 }), { kind: "bodypart", wearableType: "shape" }],
  [
    made.makeGesture(),
    { kind: "gesture", trigger: "/wave", steps: [{ name: "Wave" }, { seconds: 1.5 }, { text: "Hello!" }] },
  ],
  [made.makeNotecard("Zoë\n}"), { kind: "notecard", text: "Zoë\n}" }],
  [made.makeLandmark(UUID), { kind: "landmark", region: UUID, position: [128.5, 64, 22] }],
  [text("Landmark version 1\nposition 256000 256128 20\n"), { kind: "landmark", region: null }],
  [made.makeMaterial(UUID), { kind: "material", format: "gltf", textures: [UUID] }],
  [
    text(`<llsd><map><key>NormMap</key><uuid>${UUID}</uuid></map></llsd>`),
    { kind: "material", format: "legacy", textures: [UUID], extension: "xml" },
  ],
  [made.makeSettings(UUID), { kind: "settings", settingsType: "water", name: "Pond", textures: [UUID] }],
  [text(OBJECT), { kind: "object", name: "Chair", creator: UUID, prims: 2 }],
  [readFixture("textures/leaf.j2c"), { kind: "texture", width: 128 }],
];

test.each([
  ...STRUCTURED,
  [readFixture("shapes/dancer.xml"), { kind: "shape", format: "xml" }],
  [text("// Greets\ndefault\n{\n}\n\0"), { kind: "script", lines: 4 }],
  [text("\n  Привет\n"), { kind: "text", firstLine: "Привет" }],
  [text("2\n3\n4\nnumbers are\nno gesture\n"), { kind: "text" }],
  [readFixture("images/layouts/grey.png"), { kind: "image", extension: "png" }],
])("asset %# is summarised", (bytes, facts) => {
  expect(summarizeAsset(bytes)).toMatchObject({ ...facts, complete: true, bytes: bytes.length, warnings: [] });
});

test("a cached mesh starts as an animation does, and is partial where blocks are missing", () => {
  const mesh = summarizeAsset(made.makeMesh({ rigged: true, cached: ["lowest_lod", "skin"] }));
  expect(mesh).toMatchObject({ kind: "mesh", preambleBytes: 12, complete: false });
  expect(mesh.blocks.filter(({ present }) => present).map(({ name }) => name)).toEqual(["lowest_lod", "skin"]);
});

test("without a preamble, a block of zeros is missing", () => {
  const mesh = summarizeAsset(made.makeMesh({ cached: ["high_lod"] }).subarray(12));
  expect(mesh.blocks.filter(({ present }) => present).map(({ name }) => name)).toEqual(["high_lod"]);
});

test("a cut sound has the length that is there", () => {
  expect(summarizeAsset(made.makeOgg(2).subarray(0, -10))).toMatchObject({ duration: 1, complete: false });
});

test.each(STRUCTURED)("asset %#, cut in half, is partial or a typed error", (bytes, { kind }) => {
  const half = bytes.subarray(0, bytes.length >> 1);
  let outcome: unknown;
  try {
    outcome = summarizeAsset(half).complete;
  } catch (error) {
    outcome = error instanceof GridlensError ? false : error;
  }
  expect(outcome).toBe(false);
  expect(identifyAsset(half), kind).not.toMatch(/^(text|unknown)$/);
});

test("noise is of no known kind", () => {
  const noise = Buffer.from(Array.from({ length: 300 }, (_, i) => (i * i * 31 + 200) % 251));
  expect(() => summarizeAsset(noise)).toThrow(expect.objectContaining({ code: "wrong-format" }));
});

test.skipIf(!hasCorpus)("every real asset is recognised", () => {
  const files = corpusFiles("assets").filter((path) => !path.endsWith(".oar"));
  const summaries = files.map((path) => summarizeAsset(readFileSync(path)));
  const kinds = "material mesh mesh notecard settings settings sound sound text";
  expect(summaries.map(({ kind }) => kind).sort()).toEqual(kinds.split(" "));
  expect(summaries.filter(({ complete, warnings }) => !complete || warnings.length > 0)).toEqual([]);
});

const missingBlocks = (bytes) => summarizeAsset(bytes).blocks.flatMap(({ name, present }) => (present ? [] : name));

test.each([
  ["mesh-small/cache/a/sl_cache_aaaaaaaa-0000-4000-8000-000000000001_0.asset", []],
  ["mesh-zeros/cache/b/bbbbbbbb-0000-4000-8000-000000000002.sl_cache", ["high_lod"]],
])("neither a flag nor a first byte says that a block is there: %s", (path, missing) => {
  const bytes = readFixture(`cases/caches/${path}`);
  expect([missingBlocks(bytes), summarizeAsset(bytes).complete]).toEqual([missing, missing.length === 0]);
});

test.skipIf(!hasCorpus)("a real block is missing once its end or its middle is zeros", () => {
  const meshes = corpusFiles("assets").filter((path) => path.endsWith(".llmesh"));
  expect(meshes).toHaveLength(2);
  for (const bytes of meshes.map((path) => readFileSync(path))) {
    for (const { name, offset, bytes: size } of summarizeAsset(bytes).blocks) {
      const end = offset + size;
      expect(missingBlocks(Buffer.from(bytes).fill(0, end - 3, end))).toEqual([name]);
      expect(missingBlocks(Buffer.from(bytes).fill(0, offset + 8, end - 8))).toEqual([name]);
    }
  }
});

test.each([
  [11, 11],
  [2 ** 31 - 1, 2 ** 31 - 1],
  [-1, 0],
])("an animation that states %d constraints is whole, since viewers ignore them", (count, constraints) => {
  const bytes = Buffer.from(readFixture("cases/assets/eleven-constraints.anim"));
  bytes.writeInt32LE(count, bytes.length - 4);
  const warnings = [expect.stringContaining("viewers ignore the constraints")];
  expect(summarizeAsset(bytes)).toMatchObject({ complete: true, constraints, warnings });
  bytes.writeInt32LE(10, bytes.length - 4);
  expect(() => summarizeAsset(bytes)).toThrow(/cut short/);
});

test("a joint plays at its own priority, unless that is -1", () => {
  const bytes = Buffer.from(readFixture("cases/assets/joint-priority.anim"));
  expect(summarizeAsset(bytes)).toMatchObject({ priority: 6, jointPriorities: [{ joint: "mHead", priority: 3 }] });
  bytes.writeInt32LE(-1, bytes.indexOf("mHead") + 6);
  expect(summarizeAsset(bytes).jointPriorities).toEqual([]);
});

test("an object may be ill-formed as OpenSimulator's are, and have more nodes than one XML document", () => {
  const prims = `<SceneObjectPart>${"<a/>".repeat(60)}</SceneObjectPart>`.repeat(9999);
  const xml = OBJECT.replace("<SceneObjectPart/>", prims).replace("Chair", "Chair&#x0;");
  expect(summarizeAsset(text(`<!-- saved -->${xml}\0`))).toMatchObject({ name: "Chair", prims: 10_000 });
});

test("a WAV chunk of odd length is followed by a byte of padding", () => {
  const wav = made.makeWav(0.5);
  const tagged = Buffer.concat([wav.subarray(0, 36), text("note\x03\0\0\0abc\0"), wav.subarray(36)]);
  expect(summarizeAsset(tagged)).toMatchObject({ kind: "sound", duration: 0.5 });
});

test("a WAV that is cut short lasts as long as what is left of it", () => {
  expect(summarizeAsset(made.makeWav(1).subarray(0, 44 + 22_050))).toMatchObject({ duration: 0.25 });
});
