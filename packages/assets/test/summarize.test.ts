import { readFileSync } from "node:fs";
import { GridlensError } from "@gridlens/core";
import { corpusFiles, hasCorpus, readFixture } from "@gridlens/testing";
import * as made from "@gridlens/testing/assets";
import { expect, test } from "vitest";
import { identifyAsset, summarizeAsset } from "../src/index.ts";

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
  [Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), { kind: "image", extension: "png" }],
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
