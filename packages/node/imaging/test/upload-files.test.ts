// How the viewer reads each kind of file, and what a fix makes of it.
import { crc32, deflateSync } from "node:zlib";
import { toRgba } from "@gridlens/decoder";
import { checkUpload, fixUpload, readImage, readQuery } from "@gridlens/imaging";
import { imageReader } from "@gridlens/pixels";
import { readFixture } from "@gridlens/testing";
import { open, paint, pixelsIn, png } from "@gridlens/testing/pictures";
import sharp from "sharp";
import { expect, test } from "vitest";

const sample = (name) => readFixture("cases", "uploads", name);
const serious = ({ findings }) =>
  findings.filter(({ severity }) => severity !== "note").map(({ severity, code }) => `${severity} ${code}`);
const said = async (bytes, options?) => serious(await checkUpload(bytes, options));
const fixedPixels = async (bytes, options?) => pixelsIn((await fixUpload(bytes, options)).png);
const largestGap = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
const GREY = await png(8, 8, () => [128, 128, 128, 128]);

/** A PNG with more chunks after its header. */
function withChunks(file, chunks) {
  const number = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const made = Object.entries(chunks).flatMap(([type, content]) => {
    const body = Buffer.concat([Buffer.from(type), typeof content === "number" ? number(content) : content]);
    return [number(body.length - 4), body, number(crc32(body))];
  });
  return Buffer.concat([file.subarray(0, 33), ...made, file.subarray(33)]);
}

test.each([
  ["banner-4096x1024.png", ["warning resized"], { width: 2048, height: 512, higherFee: false }],
  ["shot-3840x2160.png", ["warning resized"], { width: 2048, height: 1024, higherFee: true }],
  ["huge-8192x8192.png", ["error too-large", "warning resized"], { width: 2048, height: 2048 }],
  ["grey.tga", ["error single-channel"], { components: 3 }],
  ["palette.bmp", ["error single-channel"], { components: 3 }],
  ["cmyk.jpg", ["error cmyk"], { components: 3 }],
  ["bricks.j2k", ["error extension"], { components: 3 }],
  ["linear-gamma.png", ["warning png-gamma"], { color: "#babaffff" }],
  ["matte-white.png", ["warning halo-white"], { components: 4 }],
  ["x32.bmp", ["warning bmp-alpha"], { components: 3 }],
  ["gloss256_normal.png", [], { components: 4 }],
  ["icc-srgb16.png", ["warning 16-bit"], { components: 3 }],
])("%s has %j, and its fix has none", async (name, expected, upload) => {
  const check = await checkUpload(sample(name), { name });
  expect([serious(check), check.upload]).toMatchObject([expected, upload]);
  const fixed = await fixUpload(sample(name), { name });
  expect([fixed.width, fixed.height]).toEqual([check.upload.width, check.upload.height]);
  expect(await said(fixed.png, { name: "fixed.png" })).toEqual([]);
});

test("JPEG 2000 goes only in a bulk upload, and only under its own extensions", async () => {
  const codes = async (name) => (await checkUpload(sample("bricks.j2k"), { name })).findings.map(({ code }) => code);
  expect(await Promise.all(["a.J2C", "a.jp2", "a.png", "a"].map(codes))).toEqual([
    ["bulk-only"],
    ["bulk-only"],
    ["extension"],
    ["extension"],
  ]);
});

test("a JPEG that libjpeg only warns of is read, for a search too", async () => {
  const plain = readFixture("images", "sunset.jpg");
  const [tables, junk] = [plain.indexOf(Buffer.of(0xff, 0xc4)), Buffer.alloc(40, 7)];
  const strayInHeader = Buffer.concat([plain.subarray(0, tables), junk, plain.subarray(tables)]);
  const strayAtEnd = Buffer.concat([plain.subarray(0, -2), junk, plain.subarray(-2), junk]);
  const expected = await readImage(plain);
  for (const file of [strayInHeader, strayAtEnd]) {
    const { pixels, traits } = await readImage(file);
    expect([traits, largestGap(pixels.data, expected.pixels.data)]).toEqual([[], 0]);
  }
  expect((await readImage(sample("sos-params.jpg"))).traits).toEqual([]);
  await expect(readQuery("sos-params.jpg", sample("sos-params.jpg"))).resolves.toBeDefined();
});

test("a cut JPEG is refused, and one with a gap gets a warning and no fix", async () => {
  const file = sample("sos-params.jpg");
  await expect(checkUpload(file.subarray(0, -900))).rejects.toMatchObject({ code: "malformed" });
  const plain = readFixture("images", "sunset.jpg");
  const gapped = Buffer.concat([plain.subarray(0, plain.length >> 1), plain.subarray(-2)]);
  expect(await said(gapped)).toContain("warning damaged");
  await expect(fixUpload(gapped)).rejects.toMatchObject({ code: "truncated" });
});

test.each([
  ["1.0", { gAMA: 100_000 }, "#bababa80"],
  ["1/1.8", { gAMA: 55_556 }, "#91919180"],
  ["1/2.2", { gAMA: 45_455 }, "#80808080"],
  ["within 5% of that", { gAMA: 47_000 }, "#80808080"],
  ["1.0 beside sRGB", { sRGB: Buffer.of(0), gAMA: 100_000 }, "#80808080"],
])("a gamma of %s uploads as %j", async (_, chunks, color) => {
  const check = await checkUpload(withChunks(GREY, chunks));
  expect([check.upload.color, serious(check)]).toEqual([color, color === "#80808080" ? [] : ["warning png-gamma"]]);
});

test("the fix drops a gamma chunk, keeps the values, and says so", async () => {
  const { png: fixed, changes } = await fixUpload(sample("linear-gamma.png"));
  expect([(await checkUpload(fixed)).upload.color, changes]).toEqual(["#8080ffff", [expect.stringMatching(/gamma/)]]);
});

test("16 bits in sRGB keep their values, and in another space are converted like 8", async () => {
  const { data } = await fixedPixels(sample("icc-srgb16.png"));
  expect([...data.subarray(3 * 256 * 251, 3 * 256 * 251 + 3)]).toEqual([0, 251, 128]);
  const picture = paint(8, 8, (x, y) => [60 + 20 * x, 200 - 15 * y, 90]);
  for (const space of ["srgb", "rgb16"]) {
    const inP3 = await open(picture).toColourspace(space).withIccProfile("p3").png().toBuffer();
    expect(await said(inP3)).toContain("warning color-profile");
    expect(largestGap((await fixedPixels(inP3)).data, picture.data), space).toBeLessThan(4);
  }
});

test("a profile is judged by its numbers, and not by its name", async () => {
  const { icc } = await sharp(await sharp(GREY).withIccProfile("srgb").png().toBuffer()).metadata();
  const tagged = (profile) => withChunks(GREY, { iCCP: Buffer.concat([Buffer.from("a\0\0"), deflateSync(profile)]) });
  const renamed = Buffer.from(icc.toString("latin1").replaceAll("s\0R\0G\0B", "t\0i\0n\0y"), "latin1");
  const linear = Buffer.from(icc);
  linear.write("curv\0\0\0\0\0\0\0\0", icc.readUInt32BE(icc.indexOf("gTRC") + 4), "latin1");
  expect(renamed.equals(icc)).toBe(false);
  expect([await said(tagged(renamed)), await said(tagged(linear))]).toEqual([[], ["warning color-profile"]]);
});

test.each([2, 3, 4, 5, 6, 7, 8])("the fix applies the EXIF orientation %i as sharp does", async (orientation) => {
  const picture = paint(8, 4, (x, y) => [30 * x, 60 * y, 0]);
  const file = await open(picture).withMetadata({ orientation }).png().toBuffer();
  expect(await fixedPixels(file)).toEqual(await pixelsIn(await sharp(file).autoOrient().png().toBuffer()));
});

test("a file is described alike under a codec that gives bare RGBA", async () => {
  const bare = imageReader(async (bytes, format) => {
    return { format, traits: [], pixels: toRgba((await readImage(bytes, { asViewer: true })).pixels) };
  });
  const turned = await sharp(GREY).withMetadata({ orientation: 6 }).withIccProfile("p3").jpeg().toBuffer();
  const facts = ({ pixels, ...rest }) => ({ ...rest, components: pixels.components });
  for (const file of [turned, GREY, ...["cmyk.jpg", "linear-gamma.png", "icc-srgb16.png"].map(sample)]) {
    expect(facts(await bare(file, { asViewer: true }))).toEqual(facts(await readImage(file, { asViewer: true })));
  }
  expect((await bare(turned, { asViewer: true })).traits).toEqual(["color-profile", "exif-rotation"]);
});

test("a PNG without its end marker is an error, which the fix puts right", async () => {
  expect(await said(GREY.subarray(0, -12))).toEqual(["error png-unfinished"]);
  expect(await fixedPixels(GREY.subarray(0, -12))).toEqual(await pixelsIn(GREY));
});

test("a BMP's spare byte is alpha unless it is padding, and the fix keeps it", async () => {
  const file = sample("x32.bmp");
  expect((await fixUpload(file)).components).toBe(4);
  for (const padding of [0, 255]) {
    expect(await said(file.map((byte, at) => (at > 54 && (at - 54) % 4 === 3 ? padding : byte)))).toEqual([]);
  }
});

test("the viewer keeps the opaque alpha of a colour-mapped TGA, and takes padding for alpha", async () => {
  const header = [0, 1, 1, 0, 0, 1, 0, 32, 0, 0, 0, 0, 4, 0, 4, 0, 8, 8];
  const mapped = await checkUpload(Uint8Array.of(...header, 1, 2, 3, 255, ...new Uint8Array(16)));
  expect([mapped.upload.components, serious(mapped)]).toEqual([4, ["warning alpha-opaque"]]);
  const { upload } = await checkUpload(readFixture("images", "layouts", "rgb-32-padded.tga"));
  expect(upload).toMatchObject({ components: 4, color: "#00000000" });
});
