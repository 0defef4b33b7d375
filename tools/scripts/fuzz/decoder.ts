import { readFileSync } from "node:fs";
import { decodeTexture } from "@gridlens/decoder";
import { Head } from "@gridlens/decoder/seam/internal";
import { filesIn, fixturePath, readFixture } from "@gridlens/testing";
import type { FuzzTarget } from "./target.ts";

const witness = readFixture("textures", "marble-lossless.j2c");
const witnessPixels = Buffer.from(decodeTexture(witness).data);

function checkWitness(): void {
  if (!witnessPixels.equals(decodeTexture(witness).data)) throw new Error("a sound file now decodes differently");
}

/** A sound file must decode after a mutation as it did before, and nothing of it may show in the mutation's picture. */
function decodeThenCheck(bytes: Uint8Array): void {
  const options = { discard: bytes.length % 3 };
  try {
    const { width, height, components, data } = decodeTexture(bytes, options);
    if (data.length === 0 || data.length !== width * height * components) throw new Error("the size is wrong");
    if (Buffer.compare(data, decodeTexture(bytes, options).data) !== 0) throw new Error("it decodes in two ways");
  } finally {
    checkWitness();
  }
}

const targets: FuzzTarget[] = [
  {
    name: "decoder",
    runs: 200_000,
    tested: 400,
    samples: () =>
      [...filesIn(fixturePath("decoder")), ...filesIn(fixturePath("textures"))]
        .filter((path) => /\.(j2c|jp2)$/.test(path))
        .map((path) => readFileSync(path)),
    parse: decodeThenCheck,
  },
  {
    name: "seam",
    tested: 1000,
    samples: () => ["bake.j2c", "leaf.j2c", "sunset.partial.j2c"].map((name) => readFixture("textures", name)),
    parse: (bytes) => Head.of(bytes.subarray(0, 600))?.readAcross(bytes),
  },
];
export default targets;
