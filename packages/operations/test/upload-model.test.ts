import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { unpackDrawing } from "@gridlens/model-upload/drawing/internal";
import { fixturePath, scratchFolder } from "@gridlens/testing";
import { colladaOf, glb, gltfParts, gltfPrimitive } from "@gridlens/testing/models";
import { describe, expect, it } from "vitest";
import { uploadCheck } from "../src/upload/check.ts";
import { modelPreview } from "../src/upload/model/preview.ts";
import { nodeHost, perform } from "./host.ts";

const model = (name = "") => fixturePath("cases", "models", name);
const check = async (path, options = {}) => (await perform(uploadCheck, [[path]], { jobs: 1, ...options })).records;

describe("upload check, on models", () => {
  it.each([
    ["barrel", true, "level-stretched", "warning", "barrel_LOD0.dae", /"barrel" at Lowest .* stretched/],
    ["lamp", false, "level-material", "error", "lamp_LOD2.dae", /"brass.001", which High lacks/],
    ["post", false, "physics-degenerate", "error", "post_PHYS.dae", /triangle 9 of 9/],
    ["mirrored", false, "mesh-mirrored", "error", "mirrored.dae", /node "wing"/],
    ["nine-materials", true, "extra-prims", "warning", "nine-materials.dae", /becomes 2 prims/],
    ["unknown-joint", true, "rig-unknown-joint", "warning", "unknown-joint.dae", /"Root".*loses its rigging/],
    ["111-joints", true, "rig-too-many-joints", "warning", "111-joints.dae", /111 joints.*loses its rigging/],
    ["tower-90m", true, "scaled-down", "warning", "tower-90m.dae", /scaled to .* 63.9 m/],
  ])("says what is wrong with %s", async (name, accepted, code, severity, file, message) => {
    const records = await check(model(`${name}.dae`));
    expect(records).toMatchObject([{ kind: "model", accepted }]);
    expect(records[0].findings[0]).toMatchObject({
      code,
      severity,
      path: model(file),
      message: expect.stringMatching(message),
      advice: expect.any(String),
    });
  });

  it("makes one upload of a model and its other files, without a fee", async () => {
    const records = await check(model());
    expect(records).toHaveLength(8);
    const barrel = records.find(({ path }) => path.endsWith("barrel.dae"));
    expect(barrel.parts.map((path) => basename(path))).toEqual([
      "barrel_LOD2.dae",
      "barrel_LOD1.dae",
      "barrel_LOD0.dae",
      "barrel_PHYS.dae",
    ]);
    expect(barrel).toMatchObject({ fee: null, model: { landImpact: 1, prims: [{ lodTriangles: [96, 48, 24, 12] }] } });
  });

  it("checks a level on its own where High is not given, and finds one whose name has other capitals", async () => {
    expect(await check(model("barrel_LOD2.dae"))).toMatchObject([{ parts: [], accepted: true }]);
    const folder = scratchFolder();
    copyFileSync(model("lamp.dae"), join(folder, "Lamp.dae"));
    copyFileSync(model("lamp_LOD2.dae"), join(folder, "lamp_lod2.DAE"));
    expect(await check(folder)).toMatchObject([{ accepted: false }]);
  });

  it("reads the data of each glTF level, and counts it to the model", async () => {
    const folder = scratchFolder();
    for (const name of ["box", "box_LOD2"]) {
      const { json, data } = gltfParts(
        (add) => ({ nodes: [{ name, mesh: 0 }], meshes: [{ primitives: [gltfPrimitive(add)] }] }),
        `${name}.bin`,
      );
      writeFileSync(join(folder, `${name}.gltf`), JSON.stringify(json));
      writeFileSync(join(folder, `${name}.bin`), data);
    }
    const [record, ...others] = await check(folder);
    expect([record.accepted, record.parts.map((path) => basename(path)), others]).toEqual([
      true,
      ["box.bin", "box_LOD2.gltf", "box_LOD2.bin"],
      [],
    ]);
  });

  it("checks the materials of a glTF model beside it, and leaves their fee out of the total", async () => {
    const folder = scratchFolder();
    copyFileSync(fixturePath("images", "leaf-halo.png"), join(folder, "leaf.png"));
    const materials = [{ name: "leaf", pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }];
    const looks = { materials, textures: [{ source: 0 }], images: [{ uri: "leaf.png" }] };
    const meshesOf = (add) => [{ primitives: [{ ...gltfPrimitive(add), material: 0 }] }];
    writeFileSync(
      join(folder, "bush.glb"),
      glb((add) => ({ nodes: [{ mesh: 0 }], meshes: meshesOf(add), ...looks })),
    );
    const { records, details } = await perform(uploadCheck, [[folder]], { jobs: 1 });
    expect(records).toMatchObject([
      { kind: "model", parts: [join(folder, "leaf.png")], materials: [{ name: "leaf", accepted: true, fee: 10 }] },
    ]);
    expect(details.fee).toBe(0);
    expect((await check(folder, { as: "model" })).map((record) => record.materials)).toEqual([undefined]);
    rmSync(join(folder, "leaf.png"));
    expect(await check(folder)).toMatchObject([{ accepted: true, findings: [{ code: "material-fault" }] }]);
  });

  it("refuses a damaged model with its line, and goes on", async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "a.dae"), colladaOf({ name: "a", indices: [0, 1, 99] }));
    writeFileSync(join(folder, "b.dae"), colladaOf({ name: "b" }));
    expect(await check(folder)).toMatchObject([
      { accepted: false, findings: [{ where: "line 8" }] },
      { accepted: true },
    ]);
  });

  it("tries another size", async () => {
    const [{ model: facts, findings }] = await check(model("tower-90m.dae"), { scale: 0.5 });
    expect([facts.prims[0].size, facts.scale, findings]).toEqual([[2, 2, 45], 0.5, []]);
    await expect(check(model("tower-90m.dae"), { scale: 0 })).rejects.toMatchObject({ code: "invalid-argument" });
  });
});

it("draws the levels of one model among several", async () => {
  const written = [];
  const output = {
    ...nodeHost.output,
    check() {},
    create: () => ({ write: (bytes) => void written.push(bytes), commit() {}, discard() {} }),
  };
  await perform(modelPreview, [[model()], model("barrel.dae")], {}, {}, { ...nodeHost, output });
  const { meshes } = unpackDrawing(Uint8Array.from(written[0]).buffer);
  expect(meshes[0].levels.map((faces) => faces.reduce((sum, face) => sum + face.indices.length / 3, 0))).toEqual([
    96, 48, 24, 12, 12,
  ]);
});
