import { mendUpload, modelUpload } from "@gridlens/upload";
import { expect, test } from "vitest";
import { bump, codesOf, imageOf } from "./pictures.ts";

const square = (painter) => imageOf(64, 64, painter);
const PICTURE = square((x, y) => [100 + 2 * x, 70 + x + y, 60 + y]);
const GLOSSY = square((x, y) => [...bump(x, y), x < 32 ? 0 : 255]);
const PACKED = square((x, y) => [255 - x, 60 + 2 * y, x > y ? 255 : 0]);
const mapOf = (image, name?, as?) => modelUpload(image, { name }, { as }).check.map;

test.each([
  ["wall_normal.png", "normal"],
  ["C:\\art\\Bricks076_2K-PNG_NormalGL.png", "normal"],
  ["rock_nor_gl_4k.png", "normal"],
  ["Body Normal Map.1001.tga", "normal"],
  ["chair_OcclusionRoughnessMetallic.png", "orm"],
  ["chair_metallicRoughness.png", "orm"],
  ["T_Chair_ORM.png", "orm"],
  ["rock_arm_2k.jpg", "orm"],
  ["dress-spec.png", "specular"],
  ["left arm.png", undefined],
  ["letter_n.png", undefined],
  ["abnormal.png", undefined],
  ["storm.png", undefined],
  ["normal skin tone.png", undefined],
  ["normal/wall.png", undefined],
])("%s is taken by its name for %s", (name, kind) => expect(mapOf(PICTURE, name)?.kind).toBe(kind));

test.each([
  ["bumps", GLOSSY, "normal"],
  ["a flat normal map", square(() => [128, 128, 255]), "normal"],
  ["short vectors", square((x, y) => bump(x, y, 0.75)), "normal"],
  ["a packed map", PACKED, "orm"],
  ["a sky", square((_, y) => [90 + y, 130 + y, 240]), undefined],
  ["lavender cloth", square((x) => [100 + x, 100 + x, 190 + x]), undefined],
  ["a fire", square((_, y) => [255, 4 * y, 0]), undefined],
  ["a picture", PICTURE, undefined],
])("%s is taken by its content for %s", (_, image, kind) => {
  expect(mapOf(image)).toEqual(kind ? { kind, by: "content" } : null);
});

test("the caller's choice comes before the name, and the name before the content", () => {
  expect([mapOf(GLOSSY, "a_normal.png", "color"), mapOf(GLOSSY, "a_albedo.png")]).toEqual([null, null]);
  expect(mapOf(PICTURE, "a_normal.png", "orm")).toEqual({ kind: "orm", by: "choice" });
  expect(() => mapOf(PICTURE, "a.png", "bump")).toThrow(expect.objectContaining({ code: "invalid-argument" }));
});

test.each(["normal", "orm", "specular"])("the alpha of a %s map is not transparency", async (as) => {
  for (const alphaAt of [(x) => (x < 32 ? 0 : 255), () => 250, () => 0]) {
    const image = square((x, y) => [...bump(x, y), alphaAt(x)]);
    const upload = modelUpload(image, {}, { as });
    expect([upload.check.alpha, codesOf(upload).filter((code) => /alpha|halo/.test(code))]).toEqual(["data", []]);
    expect(await mendUpload(upload)).toEqual({ pixels: image.pixels, changes: [] });
  }
});

test("vectors that are not of unit length get a warning, and the fix sets them right", async () => {
  const upload = modelUpload(square((x, y) => bump(x, y, 0.75)));
  expect(codesOf(upload)).toEqual(["normal-length", "normal-map"]);
  const { pixels } = await mendUpload(upload);
  expect(square(bump).pixels.data.every((value, i) => Math.abs(value - pixels.data[i]) <= 1)).toBe(true);
});

test("a normal map keeps unit length through a resize", async () => {
  const { pixels } = await mendUpload(modelUpload(imageOf(200, 200, bump), {}, { maxSize: 64 }));
  const lengthAt = (i) => Math.hypot(...[0, 1, 2].map((c) => pixels.data[3 * i + c] / 127.5 - 1));
  expect(Array.from({ length: 64 * 64 }, (_, i) => lengthAt(i)).every((each) => Math.abs(each - 1) < 0.02)).toBe(true);
});

test("the fix leaves a picture that only has the name of a normal map", async () => {
  expect((await mendUpload(modelUpload(PICTURE, { name: "button_normal.png" }))).pixels).toEqual(PICTURE.pixels);
});
