import { readdirSync } from "node:fs";
import { displayPixels, selectChannel, toRgba } from "@gridlens/decoder";
import { readImage, writeImage } from "@gridlens/imaging";
import { fixturePath, readFixture } from "@gridlens/testing";
import { paint, pixelsIn } from "@gridlens/testing/pictures";
import fc from "fast-check";
import sharp from "sharp";
import { expect, test } from "vitest";

const layout = (name) => readFixture("images", "layouts", name);
const LAYOUTS = readdirSync(fixturePath("images", "layouts")).filter((name) => !name.endsWith(".png"));
const plain = (pixels) => ({ ...pixels, data: new Uint8Array(pixels.data) });

function patched(name, offset, ...bytes) {
  const file = layout(name);
  file.set(bytes, offset);
  return file;
}

test.each(LAYOUTS)("%s has the pixels of the PNG beside it", async (name) => {
  const rgba = await pixelsIn(layout("rgba.png"));
  const expected = {
    rgba,
    rgb: displayPixels(rgba, { alpha: false }),
    grey: selectChannel(await pixelsIn(layout("grey.png")), 0),
  }[/^[a-z]+/.exec(name)[0]];
  const { format, pixels } = await readImage(layout(name));
  expect([format, plain(pixels)]).toEqual([name.slice(-3), plain(expected)]);
});

test.each([
  ["an empty file", Buffer.alloc(0), "empty"],
  ["text", Buffer.from("This is a notecard, and no picture at all."), "wrong-format"],
  ["a TGA of no width", patched("rgb-24.tga", 12, 0, 0), "malformed"],
  ["a TGA of 65535x65535", patched("rgb-24-rle-top.tga", 12, 255, 255, 255, 255), "limit-exceeded"],
  ["a TGA with interleaved rows", patched("rgb-24.tga", 17, 0x40), "unsupported"],
  ["a TGA without its colour map", patched("rgb-mapped.tga", 1, 0), "malformed"],
  ["a BMP of negative width", patched("rgb-24.bmp", 21, 255), "malformed"],
  ["a BMP a billion wide", patched("rgb-8-rle.bmp", 21, 64), "limit-exceeded"],
  ["a BMP that holds a JPEG", patched("rgb-24.bmp", 30, 4), "unsupported"],
  ["half a PNG", readFixture("images", "leaf-halo.png").subarray(0, 3000), "malformed"],
  ["half a JPEG", readFixture("images", "sunset.jpg").subarray(0, 3000), "malformed"],
])("%s is refused", async (_, bytes, code) => {
  await expect(readImage(bytes)).rejects.toMatchObject({ code });
});

const anyPixels = fc
  .record({
    width: fc.integer({ min: 1, max: 9 }),
    height: fc.integer({ min: 1, max: 9 }),
    components: fc.integer({ min: 1, max: 4 }),
  })
  .chain((size) => {
    const length = size.width * size.height * size.components;
    return fc.uint8Array({ minLength: length, maxLength: length }).map((data) => ({ ...size, data }));
  });

test.each(["png", "webp", "tiff", "tga"])("%s keeps every sample, also under transparent pixels", async (format) => {
  const survives = async (pixels) => {
    const { pixels: read } = await readImage(await writeImage(pixels, format));
    expect([...toRgba(read).data]).toEqual([...toRgba(pixels).data]);
  };
  await survives(paint(4, 4, (x, y) => [60 * x, 60 * y, 200, x === 0 ? 255 : 0]));
  await fc.assert(fc.asyncProperty(anyPixels, survives), { numRuns: 40 });
});

const DOT = paint(1, 1, () => [1, 2, 3]);
const metadata = { author: "abbee3b5-fbe0-4cfa-8d15-323d6800448e", time: "2008-11-18T20:41:38Z" };

test.each(["png", "webp", "jpeg", "tiff"])("%s carries the author and time as XMP", async (format) => {
  const { xmp } = await sharp(await writeImage(DOT, format, { metadata })).metadata();
  expect(String(xmp)).toContain(`<dc:creator><rdf:Seq><rdf:li>${metadata.author}</rdf:li>`);
  expect(String(xmp)).toContain(`<xmp:CreateDate>${metadata.time}<`);
});

test("TGA carries the author and time in its extension area", async () => {
  const file = Buffer.from(await writeImage(DOT, "tga", { metadata }));
  const area = file.subarray(file.readUInt32LE(file.length - 26));
  expect(file.toString("latin1", file.length - 18)).toBe("TRUEVISION-XFILE.\0");
  expect(area.toString("latin1", 2, 39)).toBe(`${metadata.author}\0`);
  expect([0, 1, 2, 3, 4, 5].map((i) => area.readUInt16LE(367 + 2 * i))).toEqual([11, 18, 2008, 20, 41, 38]);
});

test("a side that a format has no room for is refused", async () => {
  await expect(
    writeImage(
      paint(16_384, 1, () => [0]),
      "webp",
    ),
  ).rejects.toMatchObject({ code: "unsupported" });
});
