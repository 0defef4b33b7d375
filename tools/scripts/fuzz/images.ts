import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { readBmp, readTga } from "@gridlens/imaging";
import { type ImageCodec, imageReader } from "@gridlens/pixels";
import { isSrgb } from "@gridlens/pixels/internal";
import { filesIn, fixturePath, readFixture } from "@gridlens/testing";
import type { FuzzTarget } from "./target.ts";

function samples(extension: string): Uint8Array[] {
  const paths = filesIn(fixturePath("images")).filter((path) => path.endsWith(extension));
  return paths.map((path) => readFileSync(path));
}

/** The samples of a PNG or a JPEG are read by a library. What is tried here is the reading of all else in the file. */
const sixPixels: ImageCodec = async (_, format) => ({
  format,
  pixels: { width: 3, height: 2, components: 3, data: new Uint8Array(18) },
  traits: [],
});

const upload = (name: string): Buffer => readFixture("cases", "uploads", name);

/** The content of an `iCCP` chunk is a name, a zero, a method and the packed profile. */
function profileOf(png: Buffer): Buffer {
  return inflateSync(png.subarray(png.indexOf(0, png.indexOf("iCCP")) + 2));
}

const targets: FuzzTarget[] = [
  { name: "tga", tested: 2000, samples: () => samples(".tga"), parse: readTga },
  { name: "bmp", tested: 2000, samples: () => samples(".bmp"), parse: readBmp },
  {
    name: "png-chunks",
    tested: 1000,
    samples: () => [...samples(".png"), upload("linear-gamma.png"), upload("icc-srgb16.png").subarray(0, 4096)],
    parse: imageReader(sixPixels),
  },
  {
    name: "jpeg-markers",
    tested: 1000,
    samples: () => [...samples(".jpg"), upload("cmyk.jpg")],
    parse: imageReader(sixPixels),
  },
  { name: "icc-profile", tested: 1000, samples: () => [profileOf(upload("icc-srgb16.png"))], parse: isSrgb },
];
export default targets;
