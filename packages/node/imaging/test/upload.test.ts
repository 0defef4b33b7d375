import { checkUpload, fixUpload, uploadSide } from "@gridlens/imaging";
import { readFixture } from "@gridlens/testing";
import { open, paint, pixelsIn, png } from "@gridlens/testing/pictures";
import sharp from "sharp";
import { expect, test } from "vitest";

const GREEN = [40, 150, 60];
const solid = (width = 64, height = 64) => sharp({ create: { width, height, channels: 3, background: "#28963c" } });
const withAlpha = (alphaAt) => png(64, 64, (x, y) => [...GREEN, alphaAt(x, y)]);
/** A green square, with `hidden` under the clear pixels around it. */
const cutOut = (hidden, side = 64) =>
  png(side, side, (x, y) => (Math.max(Math.abs(x - 32), Math.abs(y - 32)) < 16 ? [...GREEN, 255] : [...hidden, 0]));
const layout = (name) => readFixture("images", "layouts", name);
const said = async (bytes, options) =>
  (await checkUpload(bytes, options)).findings.map(({ severity, code }) => `${severity} ${code}`);

/** An opaque TGA of 32 bits a pixel. */
const OPAQUE_TGA = Buffer.concat([
  Uint8Array.of(0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 4, 0, 32, 8),
  Buffer.alloc(64, 255),
]);

test.each([
  [1, 4],
  [7, 4],
  [8, 8],
  [512, 512],
  [896, 512],
  [897, 1024],
  [1792, 1024],
  [1793, 2048],
  [9000, 2048],
])("a side of %i becomes %i", (side, expected) => expect(uploadSide(side)).toBe(expected));

test.each([
  [896, 897, {}, { width: 512, height: 1024, aspectChange: -0.499, higherFee: false, lossless: false }],
  [2048, 512, {}, { width: 2048, height: 512, aspectChange: 0, higherFee: false, gpuBytes: 4 << 20 }],
  [2048, 1024, {}, { higherFee: true }],
  [2048, 1024, { maxSize: 1024 }, { width: 1024, height: 512, aspectChange: 0, higherFee: false }],
  [256, 64, {}, { lossless: true, color: "#28963cff" }],
  [256, 128, {}, { lossless: false }],
])("%ix%i with %o uploads as %o", async (width, height, options, expected) => {
  expect((await checkUpload(await solid(width, height).png().toBuffer(), options)).upload).toMatchObject(expected);
});

test("the stamp's colour leaves out what is transparent", async () => {
  const half = await png(8, 8, (x) => (x < 4 ? [...GREEN, 255] : [255, 255, 255, 0]));
  expect((await checkUpload(half)).upload.color).toMatch(/^#28963c(7f|80)$/);
});

test("a largest size that no grid has is refused", async () => {
  await expect(checkUpload(OPAQUE_TGA, { maxSize: 1000 })).rejects.toMatchObject({ code: "invalid-argument" });
});

const CASES = [
  ["a clean PNG", () => solid().png().toBuffer(), []],
  ["an sRGB profile", () => solid().withIccProfile("srgb").jpeg().toBuffer(), []],
  ["a square of 100", () => solid(100, 100).png().toBuffer(), ["warning resized"]],
  ["100x64", () => solid(100, 64).png().toBuffer(), ["warning resized", "note aspect"]],
  ["2048x1024", () => solid(2048, 1024).png().toBuffer(), ["note higher-fee"]],
  ["16 bits", () => solid().toColourspace("rgb16").png().toBuffer(), ["warning 16-bit"]],
  ["CMYK", () => solid().toColourspace("cmyk").jpeg().toBuffer(), ["error cmyk"]],
  ["a P3 profile", () => solid().withIccProfile("p3").png().toBuffer(), ["warning color-profile"]],
  ["an EXIF rotation", () => solid().withMetadata({ orientation: 6 }).jpeg().toBuffer(), ["warning exif-rotation"]],
  ["WebP", () => solid().webp().toBuffer(), ["error format"]],
  ["opaque alpha", () => withAlpha(() => 255), ["warning alpha-opaque"]],
  ["opaque alpha in a TGA", () => OPAQUE_TGA, ["note alpha-opaque"]],
  ["alpha of 250", () => withAlpha(() => 250), ["warning alpha-nearly-opaque"]],
  ["one clear pixel", () => withAlpha((x, y) => (x + y === 0 ? 0 : 255)), ["warning alpha-nearly-opaque"]],
  ["a fade", () => withAlpha((x) => 4 * x), []],
  ["a fine mesh", () => withAlpha((x, y) => 255 * ((x + y) % 2)), []],
  ["a cut-out", () => cutOut(GREEN), ["note alpha-mask"]],
  ["a cut-out on white", () => cutOut([255, 255, 255]), ["warning halo-white", "note alpha-mask"]],
  ["a cut-out on black", () => cutOut([0, 0, 0]), ["warning halo-black", "note alpha-mask"]],
  ["a finished texture", () => readFixture("textures", "bricks.j2c"), []],
  ["a texture of five components", () => readFixture("textures", "bake.j2c"), ["error components"]],
];

test.each([
  ...CASES,
  ["nothing visible", () => withAlpha(() => 0), ["warning alpha-invisible"]],
  ["part of a texture", () => readFixture("textures", "sunset.partial.j2c"), ["error incomplete"]],
])("the findings for %s", async (_, make, expected) => {
  expect(await said(await make())).toEqual(expected);
});

test("a texture with too few wavelet levels gets a warning", async () => {
  expect(await said(readFixture("decoder", "16-bit.j2c"))).toContain("warning levels");
});

test.each([
  ["rgb-24.tga", []],
  ["rgb-24-rle-top.tga", []],
  ["rgb-mapped.tga", []],
  ["grey.tga", ["error single-channel"]],
  ["rgb-24-right.tga", ["error tga-right-to-left"]],
  ["rgb-mapped-wide.tga", ["error tga-wide-samples"]],
  ["rgb-32-padded.tga", ["warning tga-undeclared-alpha"]],
  ["rgb-24.bmp", []],
  ["rgb-8-rle.bmp", ["error bmp-rle"]],
  ["rgb-16.bmp", ["error bmp-depth"]],
  ["rgb-8-core.bmp", ["error bmp-header"]],
  ["rgba-32-fields.bmp", ["warning bmp-alpha"]],
])("the findings for the layout of %s", async (name, expected) => {
  expect((await said(layout(name))).filter((each) => !/resized|aspect/.test(each))).toEqual(expected);
});

test("the extension must fit the content, in any letter case", async () => {
  const jpeg = await solid().jpeg().toBuffer();
  expect([await said(jpeg, { name: "a.png" }), await said(jpeg, { name: "A.JPEG" })]).toEqual([
    ["error extension"],
    [],
  ]);
});

test.each(CASES)("the fix of %s leaves only notes", async (_, make) => {
  const left = await said((await fixUpload(await make())).png);
  expect(left.filter((each) => !each.startsWith("note"))).toEqual([]);
});

test("the fix carries the edge colour under all that is clear, and leaves alpha as it was", async () => {
  const { png: fixed, changes } = await fixUpload(await cutOut([255, 255, 255]));
  expect(await pixelsIn(fixed)).toEqual(await pixelsIn(await cutOut(GREEN)));
  expect(changes).toEqual(["edge colour bled outward"]);
});

test("the fix mixes no hidden colour into an edge that it scales", async () => {
  const { png: fixed } = await fixUpload(await cutOut([255, 255, 255], 100));
  expect((await pixelsIn(await sharp(fixed).removeAlpha().toBuffer())).data).toEqual(paint(64, 64, () => GREEN).data);
});

test("the fix drops needless alpha, unless told to keep it", async () => {
  const image = await withAlpha(() => 250);
  expect(await fixUpload(image)).toMatchObject({ components: 3, changes: ["alpha dropped"] });
  expect(await pixelsIn((await fixUpload(image, { keepAlpha: true })).png)).toEqual(await pixelsIn(image));
});

test("the check sees an EXIF rotation as the viewer does, and the fix applies it", async () => {
  const lying = await open(paint(64, 32, (x) => (x < 32 ? [0, 0, 0] : [255, 255, 255])))
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
  expect((await checkUpload(lying)).upload).toMatchObject({ width: 64, height: 32 });
  const { width, height, data } = await pixelsIn((await fixUpload(lying)).png);
  expect([width, height, data[0], data.at(-1)]).toEqual([32, 64, 0, 255]);
});

test("part of a texture has no fix", async () => {
  await expect(fixUpload(readFixture("textures", "sunset.partial.j2c"))).rejects.toMatchObject({ code: "truncated" });
});
