import { parseGltf } from "@gridlens/model/gltf/internal";
import { imageReader } from "@gridlens/pixels";
import { materialsOf } from "@gridlens/testing/uploads";
import { checkMaterials, fixMaterials } from "@gridlens/upload/material/internal";
import { expect, test } from "vitest";
import { bump, imageOf } from "./pictures.ts";

// Each image here is a PNG's signature and then the image as JSON, so that no codec is needed.
const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
const pack = ({ pixels, traits = [] }) =>
  Buffer.concat([SIGNATURE, Buffer.from(JSON.stringify({ ...pixels, data: [...pixels.data], traits }))]);
const tools = {
  async readImage(bytes) {
    if (bytes[0] !== SIGNATURE[0]) return imageReader()(bytes);
    const { traits, data, ...size } = JSON.parse(Buffer.from(bytes.subarray(8)).toString());
    return { format: "png", traits, pixels: { ...size, data: Uint8Array.from(data) } };
  },
  writeImage: async (pixels) => pack({ pixels }),
};
const plain = (...color) => pack(imageOf(4, 4, () => color));
const open = (bytes) => parseGltf(bytes, () => null);

/** The checks of a file, and the first pixel of each texture. */
async function check(bytes, loss = false) {
  const shown = {};
  const onTexture = async (slot, { data, components }) => {
    shown[slot] = [...data.subarray(0, components)];
  };
  const checks = await checkMaterials(open(bytes), { ...tools, loss, onTexture });
  return { checks, shown, codes: checks.map(({ findings }) => findings.map(({ code }) => code)) };
}
const [first, second] = [{ index: 0 }, { index: 1 }];
const base = (map, more = {}) => ({ pbrMetallicRoughness: { baseColorTexture: map }, ...more });
const metal = (more = {}) => ({ pbrMetallicRoughness: { metallicRoughnessTexture: first }, ...more });

test.each([
  ["an occlusion image of its own", metal({ occlusionTexture: second }), [70, 20, 30], []],
  ["one image for both", metal({ occlusionTexture: first }), [10, 20, 30], []],
  ["no occlusion", metal(), [255, 20, 30], []],
  ["occlusion alone", { occlusionTexture: second }, [70, 255, 255], ["white-orm"]],
])("the packed map of a material with %s", async (_, material, orm, codes) => {
  const result = await check(materialsOf([material], [plain(10, 20, 30, 40), pack(imageOf(8, 8, () => [70]))]));
  expect([result.shown, result.codes]).toEqual([{ orm }, [codes]]);
});

test("only a base colour keeps its alpha, and only if it has any use for it", async () => {
  const material = base(first, { emissiveTexture: second, alphaMode: "BLEND" });
  expect((await check(materialsOf([material], [plain(1, 2, 3, 99), plain(4, 5, 6, 99)]))).shown).toEqual({
    baseColor: [1, 2, 3, 99],
    emissive: [4, 5, 6],
  });
  expect((await check(materialsOf([base(first)], [plain(1, 2, 3, 255)]))).shown).toEqual({ baseColor: [1, 2, 3] });
});

test("each side is scaled on its own, and only a normal map is lossless", async () => {
  const normals = pack(imageOf(64, 64, bump));
  const file = materialsOf(
    [base(first, { normalTexture: second, emissiveTexture: second })],
    [pack(imageOf(4096, 16, () => [9])), normals],
  );
  const [color, normal, emissive] = (await check(file, true)).checks[0].facts.textures.map(({ upload }) => upload);
  expect([color.width, color.height, normal.loss.psnr]).toEqual([2048, 16, null]);
  expect(emissive.loss.psnr).toBeGreaterThan(10);
});

test("an image is paid for twice where materials share it, or copies of it", async () => {
  const images = [plain(1, 2, 3), plain(1, 2, 3), plain(1, 2, 4)];
  const { codes } = await check(materialsOf([base(first), base(first), base(second), base({ index: 2 })], images));
  expect(codes).toEqual([[], ["paid-twice"], ["paid-twice"], []]);
  const inOtherSlots = [base(first), { occlusionTexture: first }, { emissiveTexture: first }];
  expect((await check(materialsOf(inOtherSlots, images))).codes).toEqual([[], ["white-orm"], ["paid-twice"]]);
});

test.each([
  [base({ index: 0, extensions: { KHR_texture_transform: { scale: [2, 2] } } }), "texture-transform"],
  [base({ index: 0, extensions: { KHR_texture_transform: { scale: [1, 1] } }, texCoord: 1 }), "second-uv"],
  [{ doubleSided: true }, "double-sided"],
  [{ extensions: { KHR_materials_sheen: {} } }, "material-extension"],
  [base(second), "missing-image"],
  [{ pbrMetallicRoughness: { metallicRoughnessTexture: second }, occlusionTexture: second }, "missing-image"],
])("what the viewer drops in silence is named (%#)", async (material, code) => {
  expect((await check(materialsOf([material], [plain(1, 2, 3), "gone.png"]))).codes).toEqual([[code]]);
});

test("a file is refused as a whole for having no material, a missing buffer, or any image that cannot be read", async () => {
  expect((await check(materialsOf([]))).codes).toEqual([["no-material"]]);
  expect((await check(materialsOf([{}], [], { buffers: [{ uri: "gone.bin", byteLength: 1 }] }))).codes).toEqual([
    ["missing-buffer"],
  ]);
  expect((await check(materialsOf([{}, {}], [Buffer.from("KTX 20")]))).codes).toEqual([
    ["unreadable-image"],
    ["unreadable-image"],
  ]);
});

test("the fix bakes in what the viewer would drop", async () => {
  const deep = pack({ ...imageOf(4, 4, () => [218, 128, 218]), traits: ["16-bit"] });
  const material = metal({
    normalTexture: { index: 1, scale: 0.5 },
    occlusionTexture: { index: 0, strength: 0.5 },
    emissiveFactor: [0.25, 0, 0],
    extensions: { KHR_materials_emissive_strength: { emissiveStrength: 2 } },
  });
  const file = materialsOf([material], [plain(55, 20, 30), deep]);
  expect((await check(file)).codes).toEqual([
    ["material-extension", "normal-scale", "occlusion-strength", "16-bit-dropped"],
  ]);
  const after = await check((await fixMaterials(open(file), tools)).glb);
  expect([after.codes, after.shown, after.checks[0].facts.emissive]).toEqual([
    [[]],
    { normal: [185, 128, 242], orm: [155, 20, 30] },
    [0.5, 0, 0],
  ]);
});

test("there is no fix without every image", async () => {
  expect(await fixMaterials(open(materialsOf([base(first)], ["gone.png"])), tools)).toBe(null);
});
