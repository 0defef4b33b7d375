import { readImage, writeImage } from "@gridlens/imaging";
import { parseGltf } from "@gridlens/model/gltf/internal";
import { hasDamagedScan } from "@gridlens/pixels/internal";
import { readFixture } from "@gridlens/testing";
import { bvhOf, materialsOf, riffChunk, tone, wavOf } from "@gridlens/testing/uploads";
import { checkAnimation, fixAnimation } from "@gridlens/upload/animation/internal";
import { checkMaterials, fixMaterials } from "@gridlens/upload/material/internal";
import { checkSound, fixSound } from "@gridlens/upload/sound/internal";
import type { FuzzTarget } from "./target.ts";

const release = (name: string): Buffer => readFixture("cases", "release", name);
const SWAY = [0, 10, 25, 20, 5].map((degrees) => [degrees, 40, 0, 0, degrees, 0, degrees, 0, 0, 0, 0, degrees]);

const MATERIAL = {
  pbrMetallicRoughness: { baseColorTexture: { index: 0, extensions: { KHR_texture_transform: { scale: [2, 2] } } } },
  ...{ normalTexture: { index: 0, scale: 0.5 }, occlusionTexture: { index: 0, strength: 0.5 }, alphaMode: "MASK" },
  extensions: { KHR_materials_emissive_strength: { emissiveStrength: 2 } },
};

const targets: FuzzTarget[] = [
  {
    name: "wav",
    tested: 500,
    samples: () => [
      wavOf(40, [tone(3000)], { before: riffChunk("LIST", Buffer.from("odd")) }),
      wavOf(20, [tone(3000), tone(5000)], { rate: 48_000, bits: 24, extensible: true }),
      wavOf(20, [tone(3000)], { bits: 32, tag: 3 }),
    ],
    parse: (bytes) => checkSound(bytes),
    exercise: (bytes) => fixSound(checkSound(bytes)),
  },
  {
    name: "bvh",
    tested: 1000,
    samples: () => [
      release("no-reference-frame.bvh"),
      release("extra-joint.bvh"),
      bvhOf(["hip", "helper", "Neck"], SWAY),
    ],
    parse: (bytes) => fixAnimation(checkAnimation(bytes, "a.bvh")),
  },
  {
    name: "anim",
    tested: 1000,
    samples: () => [checkAnimation(bvhOf(["hip", "neck", "head"], SWAY), "a.bvh").anim],
    parse: (bytes) => checkAnimation(bytes, "a.anim"),
  },
  {
    name: "gltf-materials",
    runs: 200_000,
    tested: 300,
    samples: () => [release("clay.gltf"), materialsOf([MATERIAL], ["wall.tga"])],
    async parse(bytes) {
      const file = parseGltf(bytes, () => readFixture("images", "layouts", "rgba-32-rle.tga"));
      await checkMaterials(file, { readImage, loss: false });
      await fixMaterials(file, { readImage, writeImage });
    },
  },
  {
    name: "jpeg-scans",
    runs: 200_000,
    tested: 300,
    samples: () => [readFixture("cases", "pictures", "gap.jpg"), readFixture("cases", "uploads", "cmyk.jpg")],
    parse: hasDamagedScan,
  },
];
export default targets;
