import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { boxAround, loadModel, transformPoints } from "@gridlens/model/internal";
import { standardAvatar } from "@gridlens/shape";
import { findProgram, scratchFolder } from "@gridlens/testing";
import { beforeAll, describe, expect, it } from "vitest";
import { uploadCheck } from "../src/upload/check.ts";
import { perform } from "./host.ts";

const blender = findProgram("blender");

describe.skipIf(!blender)("models that Blender exports", () => {
  const folder = scratchFolder();
  const records = new Map();
  beforeAll(async () => {
    const script = join(import.meta.dirname, "export-models.py");
    execFileSync(blender, ["--background", "--python-exit-code", "1", "--python", script, "--", folder], {
      stdio: "pipe",
    });
    for (const record of (await perform(uploadCheck, [[folder]], { jobs: 1 })).records) {
      if (record.kind === "model") records.set(basename(record.path), record);
    }
  }, 300_000);

  it.each([
    ["ball.dae", true, []],
    ["ball.glb", true, []],
    ["embedded.gltf", false, ["gltf-embedded"]],
    ["lamp.dae", false, ["level-material"]],
    ["lamp.glb", false, ["level-material"]],
    ["totem.dae", true, ["extra-prims"]],
    ["totem.glb", true, ["extra-prims"]],
    ["wing.dae", false, ["mesh-mirrored"]],
    ["wing.glb", true, []],
    ["keyed.dae", true, ["mesh-unused"]],
    ["keyed.glb", true, ["features-dropped"]],
    ["vest.dae", true, []],
    ["vest.glb", true, []],
    ["tall.dae", true, ["joint-offsets"]],
    ["tall.glb", true, ["joint-offsets"]],
    ["rooted.dae", true, ["rig-unknown-joint"]],
    ["rooted.glb", true, ["rig-joints-dropped"]],
  ])("%s is accepted: %s, with %j", (name, accepted, codes) => {
    const record = records.get(name);
    expect([record.accepted, record.findings.map(({ code }) => code)]).toEqual([accepted, codes]);
  });

  it.each(["dae", "glb"])("as %s have Blender's sizes, triangles and material names", (extension) => {
    const [ball] = records.get(`ball.${extension}`).model.prims;
    expect([ball.faces, ball.lodTriangles.slice(0, 2), ball.size]).toEqual([2, [960, 224], [2, 2, 2]]);
    expect(records.get(`wing.${extension}`).model.prims[0].size).toEqual([2, 4, 6]);
    expect(records.get(`lamp.${extension}`).findings[0].message).toContain('"brass.001"');
  });

  it("put a rigged glTF mesh where it was in Blender, when it is worn", async () => {
    const { meshes } = await loadModel(readFileSync(join(folder, "vest.glb")), { skeleton: standardAvatar().joints });
    const [{ faces, skin }] = meshes;
    const bound = transformPoints(faces[0].positions, skin.bindShapeMatrix);
    for (const [at, height] of [1.067, 1.151].entries()) {
      const { min, max } = boxAround([transformPoints(bound, skin.inverseBindMatrices[at])]);
      const wanted = [-0.15, -0.15, 1.1 - height, 0.15, 0.15, 1.3 - height];
      for (const [index, value] of [...min, ...max].entries()) expect(value).toBeCloseTo(wanted[index], 4);
    }
  });
});
