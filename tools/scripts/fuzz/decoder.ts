import { readFileSync } from "node:fs";
import { decodeTexture } from "@gridlens/decoder";
import { filesIn, fixturePath, readFixture } from "@gridlens/testing";
import type { FuzzTarget } from "./target.ts";

const witness = readFixture("textures", "marble-lossless.j2c");
const witnessPixels = Buffer.from(decodeTexture(witness).data);

function checkWitness(): void {
  if (!witnessPixels.equals(decodeTexture(witness).data)) throw new Error("a sound file now decodes differently");
}

/** Whatever becomes of a mutation, a sound file must decode after it as it did before. */
function decodeThenCheck(bytes: Uint8Array): void {
  try {
    const { width, height, components, data } = decodeTexture(bytes, { discard: bytes.length % 3 });
    if (data.length === 0 || data.length !== width * height * components) throw new Error("the size is wrong");
  } finally {
    checkWitness();
  }
}

const targets: FuzzTarget[] = [
  {
    name: "decoder",
    runs: 20_000,
    samples: () =>
      [...filesIn(fixturePath("decoder")), ...filesIn(fixturePath("textures"))]
        .filter((path) => /\.(j2c|jp2)$/.test(path))
        .map((path) => readFileSync(path)),
    parse: decodeThenCheck,
  },
];
export default targets;
