// The right results here are those of the viewer's own loaders.
import { checkUpload, fixUpload, readImage } from "@gridlens/imaging";
import { hasDamagedScan } from "@gridlens/pixels/internal";
import { readFixture, seededRandom } from "@gridlens/testing";
import { modelUpload } from "@gridlens/upload";
import sharp from "sharp";
import { expect, test } from "vitest";

const read = (name) => readFixture("cases", "pictures", name);
const reds = ({ data, components }) => [...data.filter((_, at) => at % components === 0)];
const uploaded = async (name) => reds(modelUpload(await readImage(read(name), { asViewer: true })).scaled);

test.each([
  ["mapped-rle-bottom.tga", ["warning tga-upside-down"]],
  ["iend-crc.png", ["error png-checksum"]],
  ["rle-overrun.tga", ["error tga-overrun"]],
  ["black-cloth.png", []],
  ["gap.jpg", ["warning damaged"]],
])("%s has %j", async (name, expected) => {
  const { findings } = await checkUpload(read(name), { name });
  expect(findings.flatMap(({ severity, code }) => (severity === "note" ? [] : `${severity} ${code}`))).toEqual(
    expected,
  );
});

test("a run-length TGA with a palette uploads upside down, and its fix is upright", async () => {
  expect(await uploaded("mapped-rle-bottom.tga")).toEqual([255, 255, 255, 255, ...Array(12).fill(0)]);
  const { png, findings } = await fixUpload(read("mapped-rle-bottom.tga"));
  expect(reds((await readImage(png)).pixels)).toEqual([...Array(12).fill(0), 255, 255, 255, 255]);
  expect(findings).toEqual([]);
});

test.each([
  ["up-3x4.png", [0, 0, 255, 0]],
  ["gamma16.png", [0, 0, 17, 52]],
])("the rows of %s become %j", async (name, row) => {
  expect(await uploaded(name)).toEqual([...row, ...row, ...row, ...row]);
});

test.each([
  ["baseline", {}],
  ["without subsampling", { chromaSubsampling: "4:4:4" }],
  ["progressive", { progressive: true }],
])(
  "following the scans of a JPEG that is %s finds all that sharp reports, and not every change",
  async (_, options) => {
    const jpeg = await sharp(readFixture("images", "sunset.jpg")).resize(99, 61).jpeg(options).toBuffer();
    expect(hasDamagedScan(jpeg)).toBe(false);
    const [random, verdicts] = [seededRandom(5), []];
    for (let cut = 0; cut < 150; cut++) {
      const at = 400 + random(jpeg.length - 440);
      const bytes = Buffer.concat([jpeg.subarray(0, at), jpeg.subarray(at + 1 + (cut % 20))]);
      // A cut through a marker is another kind of fault.
      const image = jpeg.subarray(at - 40, at + 21).includes(0xff) ? null : await readImage(bytes).catch(() => null);
      if (image) verdicts.push([hasDamagedScan(bytes), image.traits.includes("damaged")]);
    }
    expect(verdicts.filter(([, theirs]) => theirs).length).toBeGreaterThan(5);
    expect(verdicts.filter(([ours, theirs]) => theirs && !ours)).toEqual([]);
    expect(verdicts.some(([ours]) => !ours)).toBe(true);
    const withoutLastRows = Buffer.concat([jpeg.subarray(0, -8), jpeg.subarray(-2)]);
    expect((await readImage(withoutLastRows, { asViewer: true })).traits).toEqual(["damaged"]);
  },
);
