// The page reads images without sharp, and must come to the same pixels.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { crc32, deflateSync } from "node:zlib";
import { readImage, writeImage } from "@gridlens/imaging";
import { readFixture, seededRandom } from "@gridlens/testing";
import { launchBrowser, type Page } from "@gridlens/testing/browser";
import { build } from "esbuild";
import { beforeAll, expect, it } from "vitest";
import { describeView } from "./browser.ts";

const sharp = createRequire(import.meta.url)("sharp");

const [WIDTH, HEIGHT] = [13, 10];
const noise = (length: number) => Buffer.from(Array.from({ length }, (_, i) => (i * i * 31 + i * 7) % 251));

function chunk(type: string, content: Uint8Array): Buffer {
  const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), content, Buffer.alloc(4)]);
  whole.writeUInt32BE(content.length);
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
  return whole;
}

/** A PNG of any colour type and depth. With `key`, its first pixel's colour is transparent. */
function pngOf(colorType: number, depth: number, key = false, rows = HEIGHT): Buffer {
  const channels = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 }[colorType] ?? 0;
  const stride = Math.ceil((WIDTH * channels * depth) / 8) + 1;
  const data = noise(stride * rows).map((byte, i) => (i % stride === 0 || i < 7 ? 0 : byte));
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Uint8Array.of(0, 0, 0, WIDTH, 0, 0, 0, HEIGHT, depth, colorType, 0, 0, 0)),
    ...(colorType === 3 ? [chunk("PLTE", noise(3 * 2 ** depth))] : []),
    ...(key ? [chunk("tRNS", Buffer.alloc(2 * channels))] : []),
    chunk("IDAT", deflateSync(data)),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

const picture = (channels: number) => {
  const ramp = (_: unknown, i: number) =>
    i % channels === 3 ? 255 * (i % 8 > 3 ? 1 : 0) : 60 + (i % channels) * 40 + i / 9;
  return sharp(Uint8Array.from({ length: WIDTH * HEIGHT * channels }, ramp), {
    raw: { width: WIDTH, height: HEIGHT, channels },
  });
};
const jpeg = (pipeline = picture(3)) => pipeline.jpeg({ quality: 100, chromaSubsampling: "4:4:4" }).toBuffer();

describeView("the page's image reader", () => {
  let page: Page;
  beforeAll(async () => {
    const entryPoints = [fileURLToPath(new URL("../page/local/images/read-image.ts", import.meta.url))];
    const { outputFiles } = await build({ entryPoints, bundle: true, write: false, globalName: "reader" });
    const browser = await launchBrowser();
    page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0]?.text });
    return () => browser.close();
  });

  const inPage = (bytes: Uint8Array, asViewer: boolean) =>
    page.evaluate<Awaited<ReturnType<typeof readImage>>>(
      `reader.readImage(Uint8Array.from([${[...bytes]}]), { asViewer: ${asViewer} })`,
    );

  /** `slack` allows for another library's rounding. */
  async function expectSame(bytes: Uint8Array, slack = 0, modes = [true, false]) {
    for (const asViewer of modes) {
      const [found, expected] = [await inPage(bytes, asViewer), await readImage(bytes, { asViewer })];
      const facts = ({ format, traits, pixels: { width, height, components } }: typeof found) => [
        format,
        traits,
        width,
        height,
        components,
      ];
      expect(facts(found)).toEqual(facts(expected));
      expect([...(found.lowBytes ?? [])]).toEqual([...(expected.lowBytes ?? [])]);
      const errors = [...expected.pixels.data].map((sample, i) => Math.abs(sample - (found.pixels.data[i] ?? 999)));
      expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThanOrEqual(slack);
    }
  }

  const depths = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
  it.each(Object.entries(depths).flatMap(([type, all]) => all.map((depth) => [Number(type), depth])))(
    "reads PNG of colour type %i and %i bits, with the colour under transparent pixels",
    async (type, depth) => {
      await expectSame(pngOf(type, depth));
      if (type < 4) await expectSame(pngOf(type, depth, true));
    },
  );

  it.each([
    ["interlaced PNG", () => picture(4).png({ progressive: true }).toBuffer(), 0],
    ["interlaced PNG of 16 bits", () => picture(4).toColourspace("rgb16").png({ progressive: true }).toBuffer(), 0],
    ["interlaced PNG of four colours", () => picture(3).png({ progressive: true, colours: 4 }).toBuffer(), 0],
    ["PNG with a profile", () => picture(4).withIccProfile("p3").png().toBuffer(), 3],
    ["PNG with a rotation", () => picture(4).withMetadata({ orientation: 6 }).png().toBuffer(), 0],
    ["JPEG", () => jpeg(), 2],
    ["grey JPEG", () => jpeg(picture(3).toColourspace("b-w")), 2],
    ["JPEG with a profile", () => jpeg(picture(3).withIccProfile("p3")), 4],
    ["JPEG with a rotation", () => jpeg(picture(3).withMetadata({ orientation: 6 })), 2],
    ["WebP", () => picture(3).webp({ lossless: true }).toBuffer(), 0],
  ])("reads %s", async (_, make, slack) => expectSame(await make(), slack));

  const withChunk = (png: Buffer, added: Buffer) => Buffer.concat([png.subarray(0, 33), added, png.subarray(33)]);
  const spoiled = (bytes: Buffer, fromEnd: number) =>
    bytes.map((byte, at) => (at === bytes.length - fromEnd ? ~byte : byte)) as Buffer;
  it.each([
    ["a JPEG with a gap", () => readFixture("cases", "pictures", "gap.jpg"), 2],
    ["a PNG without its end", () => pngOf(6, 8).subarray(0, -12), 0],
    ["a PNG with half of its end", () => pngOf(6, 8).subarray(0, -5), 0],
    ["a PNG whose end has a wrong checksum", () => spoiled(pngOf(6, 8), 1), 0],
    [
      "a PNG whose comment has a wrong checksum",
      () => withChunk(pngOf(2, 8), spoiled(chunk("tEXt", Buffer.from("a\0b")), 1)),
      0,
    ],
    ["a PNG of 16 bits with a gamma", () => withChunk(pngOf(2, 16), chunk("gAMA", Uint8Array.of(0, 1, 0x86, 0xa0))), 0],
    ["a grey one", () => withChunk(pngOf(4, 16), chunk("gAMA", Uint8Array.of(0, 1, 0x86, 0xa0))), 0],
  ])("gives the command's traits and pixels for %s", async (_, make, slack) => expectSame(make(), slack, [true]));

  it("reads a PNG of noise that gridlens wrote, whose data has no repeat", async () => {
    const random = seededRandom(1);
    const data = Uint8Array.from({ length: 3 * 256 * 256 }, () => random(32));
    await expectSame(await writeImage({ width: 256, height: 256, components: 3, data }, "png"), 0, [true]);
  });

  it("refuses a PNG whose data has a wrong checksum, as the command does", async () => {
    await expect(inPage(spoiled(pngOf(6, 8), 13), true)).rejects.toThrow("cut short or damaged");
    await expect(readImage(spoiled(pngOf(6, 8), 13), { asViewer: true })).rejects.toThrow("cut short or damaged");
  });

  it("says that it gives the colours of a CMYK JPEG only roughly", async () => {
    expect((await inPage(await jpeg(picture(3).toColourspace("cmyk")), true)).traits).toEqual(["cmyk", "rough-colors"]);
  });

  it("refuses what is cut short", async () => {
    const files = [pngOf(6, 8).subarray(0, 90), pngOf(6, 8, false, HEIGHT - 2), (await jpeg()).subarray(0, -20)];
    for (const bytes of files) await expect(inPage(bytes, true)).rejects.toThrow("cut short or damaged");
  });
});
