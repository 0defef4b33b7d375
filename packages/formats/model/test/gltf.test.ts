import { readFileSync } from "node:fs";
import { corpusPath, hasCorpus } from "@gridlens/testing";
import { BOX, glb, gltfParts, gltfPrimitive, IDENTITY, sheet } from "@gridlens/testing/models";
import { describe, expect, it } from "vitest";
import { jointOffsets, loadModel, transformPoints, vertexCount } from "../src/internal.ts";
import { groupOf } from "../src/skeleton.ts";
import { codesOf, findingOf, load, near, primsOf, skeleton, weightsAt } from "./load.ts";

const described =
  (more = {}, change = {}) =>
  (add) => ({
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ ...gltfPrimitive(add), ...change }] }],
    ...more,
  });
const loadBox = (more?, change?) => load(glb(described(more, change)));
const asText = (uri) => Buffer.from(JSON.stringify(gltfParts(described(), uri).json));

describe("a glTF scene", () => {
  it("is stood upright, with flat normals and v turned over", async () => {
    const model = await loadBox();
    expect(primsOf(model)).toEqual([{ name: "node_0", faces: 1, triangles: 12, size: [1, 4, 2] }]);
    const [{ normals, uvs, material }] = model.meshes[0].faces;
    expect([vertexCount(model.meshes[0]), near(normals.subarray(0, 3)), near(uvs.subarray(2, 4)), material]).toEqual([
      24,
      [0, 1, 0],
      [1, -2],
      "mat_default",
    ]);
  });

  it("bakes in the nodes above a mesh, and names repeats", async () => {
    const nodes = [
      { name: "leg_LOD1", mesh: 0, scale: [2, 2, 2], children: [1] },
      { name: "leg", mesh: 0, rotation: [0, 0, Math.SQRT1_2, Math.SQRT1_2] },
      { mesh: 0 },
    ];
    expect(primsOf(await loadBox({ nodes })).map(({ name, size }) => [name, size])).toEqual([
      ["leg", [2, 8, 4]],
      ["leg_copy_1", [4, 8, 2]],
    ]);
  });

  it("keeps a mirrored surface facing outwards", async () => {
    const { positions, indices, normals } = (await loadBox({ nodes: [{ mesh: 0, scale: [-1, 1, 1] }] })).meshes[0]
      .faces[0];
    const [a, b, c] = [...indices.subarray(0, 3)].map((index) => positions.subarray(index * 3, index * 3 + 3));
    const crossY = (b[2] - a[2]) * (c[0] - a[0]) - (b[0] - a[0]) * (c[2] - a[2]);
    expect([Math.sign(crossY), normals[1]]).toEqual([1, 1]);
  });

  it.each([
    [5, [0, 1, 3, 2]],
    [6, [0, 1, 2, 3]],
  ])("turns the mode %i into triangles that face one way", async (mode, indices) => {
    const model = await load(
      glb((add) => ({
        nodes: [{ mesh: 0 }],
        meshes: [{ primitives: [{ ...gltfPrimitive(add, { ...BOX, indices }), mode }] }],
      })),
    );
    expect([primsOf(model)[0].triangles, vertexCount(model.meshes[0]), codesOf(model)]).toEqual([2, 4, []]);
  });

  it("leaves a strip as it is if it has normals and tangents, which the viewer then takes for plain triangles", async () => {
    const model = await load(
      glb((add) => {
        const primitive = { ...gltfPrimitive(add, { ...BOX, indices: [0, 1, 3, 2, 7, 6] }), mode: 5 };
        Object.assign(primitive.attributes, { NORMAL: add(Array(24).fill(1), 3), TANGENT: add(Array(32).fill(1), 4) });
        return { nodes: [{ mesh: 0 }], meshes: [{ primitives: [primitive] }] };
      }),
    );
    expect([primsOf(model)[0].triangles, codesOf(model)]).toEqual([2, ["shapes-ignored"]]);
  });

  it("drops a node of lines together with its children", async () => {
    const model = await load(
      glb((add) => ({
        scenes: [{ nodes: [0, 2] }],
        nodes: [
          { name: "wire", mesh: 1, children: [1] },
          { name: "child", mesh: 0 },
          { name: "other", mesh: 0 },
        ],
        meshes: [
          { primitives: [gltfPrimitive(add)] },
          { primitives: [{ ...gltfPrimitive(add, { ...BOX, indices: [0, 1] }), mode: 1 }] },
        ],
      })),
    );
    expect(primsOf(model).map(({ name }) => name)).toEqual(["other"]);
    expect(findingOf(model, "mesh-dropped").message).toMatch(/"wire".*all the objects under it/);
  });

  it("cuts a primitive with too many vertices, and loses no triangle", async () => {
    const model = await load(
      glb((add) => {
        const shape = sheet(260);
        const primitive = gltfPrimitive(add, shape);
        primitive.attributes.NORMAL = add(
          shape.positions.map((_, at) => Number(at % 3 === 2)),
          3,
        );
        return { nodes: [{ mesh: 0 }], meshes: [{ primitives: [primitive] }] };
      }),
    );
    expect(primsOf(model)).toMatchObject([{ faces: 2, triangles: 2 * 260 * 260 }]);
    expect(model.meshes[0].faces[0].positions.length / 3 - 65_525).toBeOneOf([0, 1, 2]);
    expect(codesOf(model)).toEqual(["face-cut"]);
  });

  it("reads data beside the file", async () => {
    const { data } = gltfParts(described());
    expect((await load(asText("my%20box.bin"), (path) => (path === "my box.bin" ? data : null))).prims).toHaveLength(1);
  });

  it("says what a model upload leaves out", async () => {
    const model = await loadBox({ animations: [{}] }, { targets: [{}] });
    expect(findingOf(model, "features-dropped").message).toBe(
      "A model upload leaves out its shape keys and animations.",
    );
  });
});

describe("a glTF file that the viewer refuses", () => {
  it.each([
    ["gltf-extension", { extensionsRequired: ["KHR_draco_mesh_compression"] }],
    ["gltf-embedded", { images: [{ uri: "data:image/png;base64,AAAA" }] }],
    ["gltf-version", { asset: { version: "1.0" } }],
    ["no-scene", { scenes: undefined }],
    ["model-empty", { nodes: [{}] }],
  ])("gets the error %s", async (code, more) => {
    expect((await loadBox(more)).findings).toMatchObject([{ code, severity: "error" }]);
  });

  it("is one whose data is missing, but not one that needs an extension that the viewer knows", async () => {
    expect((await load(asText("box.bin"))).findings).toMatchObject([
      { code: "gltf-data-missing", message: expect.stringContaining("box.bin") },
    ]);
    expect(codesOf(await loadBox({ extensionsRequired: ["KHR_texture_transform"] }))).toEqual([]);
  });

  it("throws for an index out of range, and for too many triangles", async () => {
    const withShape = (shape, copies) =>
      load(
        glb((add) => {
          const primitive = gltfPrimitive(add, shape);
          return { nodes: [{ name: "box", mesh: 0 }], meshes: [{ primitives: Array(copies).fill(primitive) }] };
        }),
      );
    await expect(withShape({ ...BOX, indices: [0, 1, 8] }, 1)).rejects.toThrow('"box" refers to vertex 8, but has 8');
    await expect(withShape({ ...BOX, indices: Array(3000).fill(0) }, 4001)).rejects.toMatchObject({
      code: "limit-exceeded",
    });
  });
});

describe("a glTF rig", () => {
  /** Each joint is a child of the mesh's node. `weigh` gives the four joints and the four weights of a corner of the box. */
  const riggedFile = (joints, weigh, inverseBinds = joints.flatMap(() => IDENTITY)) =>
    glb((add) => {
      const primitive = gltfPrimitive(add);
      const corners = Array.from({ length: 8 }, (_, corner) => weigh(corner));
      primitive.attributes.JOINTS_0 = add(
        corners.flatMap(([four]) => four),
        4,
        true,
      );
      primitive.attributes.WEIGHTS_1 = add(
        corners.flatMap(([, , more = [0, 0, 0, 0]]) => more),
        4,
      );
      primitive.attributes.WEIGHTS_0 = add(
        corners.flatMap(([, four]) => four),
        4,
      );
      const numbers = joints.map((_, at) => at + 1);
      const nodes = [{ name: "vest", mesh: 0, skin: 0, children: numbers }, ...joints];
      return {
        nodes,
        meshes: [{ primitives: [primitive] }],
        skins: [{ joints: numbers, inverseBindMatrices: add(inverseBinds, 16) }],
      };
    });
  const rigged = (joints, weigh, inverseBinds?) => load(riggedFile(joints, weigh, inverseBinds));
  const on = (joint) => [
    [joint, 0, 0, 0],
    [1, 0, 0, 0],
  ];

  it("drops unknown joints, and gives a vertex without weight that of its nearest neighbour", async () => {
    const joints = [{ name: "Root" }, { name: "hip" }, { name: "mTorso" }];
    const model = await rigged(
      joints,
      (corner) =>
        [
          [
            [0, 1, 2, 0],
            [0.5, 0.125, 0.375, 0],
          ],
          on(1),
          on(0),
          on(2),
        ][corner] ?? on(1),
    );
    const [mesh] = model.meshes;
    expect(mesh.skin.joints).toEqual(["mPelvis", "mTorso"]);
    expect(weightsAt(mesh, [0, 0, 0])).toEqual([
      ["mTorso", 0.75],
      ["mPelvis", 0.25],
    ]);
    expect(weightsAt(mesh, [1, 0, 2])).toEqual([["mTorso", 1]]);
    expect(findingOf(model, "rig-joints-dropped").message).toContain('"Root"');
    expect(findingOf(model, "weights-missing").part.points).toEqual([0.5, 0.5, 0.5]);
  });

  it("says which vertices have a second set of weights", async () => {
    const model = await rigged([{ name: "hip" }], (corner) => (corner === 0 ? [...on(0), [0.1, 0, 0, 0]] : on(0)));
    expect(findingOf(model, "weights-past-four").message).toMatch(/has 1 vertex with more than four/);
  });

  it("places a collision volume from the last of the first skeleton's bones above it", async () => {
    const [spine, volume] = [
      { name: "mSpine1", translation: [0, 2, 0] },
      { name: "BELLY", translation: [0, 3, 0] },
    ];
    const under = (parent) =>
      skeleton.map((joint) =>
        joint.name === "BELLY" ? { ...joint, parent: skeleton.findIndex(({ name }) => name === parent) } : joint,
      );
    const { meshes } = await loadModel(
      riggedFile([spine, volume], () => on(0)),
      { skeleton: under("mSpine1") },
    );
    expect(near(meshes[0].skin.jointPositions[1])).toEqual([0, 0, 1.933]);
  });

  it("is lost if no joint is known", async () => {
    const model = await rigged([{ name: "Bone" }], () => on(0));
    expect([model.meshes[0].skin, codesOf(model)]).toEqual([null, ["rig-unknown-joint"]]);
  });

  it("is moved onto the viewer's joints, which keep their own rotation and scale", async () => {
    const turn = [0, 0, Math.SQRT1_2, Math.SQRT1_2];
    const joints = [
      { name: "mPelvis", translation: [0, 1.067, 0], rotation: turn },
      { name: "BELLY", translation: [0.028, 1.291, 0] },
    ];
    const inverseBinds = [
      0,
      -1,
      0,
      0,
      1,
      0,
      0,
      0,
      0,
      0,
      1,
      0,
      -1.067,
      0,
      0,
      1,
      ...IDENTITY.with(12, -0.028).with(13, -1.291),
    ];
    const model = await rigged(joints, (corner) => on(corner % 2), inverseBinds);
    const { skin } = model.meshes[0];
    const [pelvis, belly] = skin.inverseBindMatrices;
    expect(near(pelvis)).toEqual(IDENTITY.with(14, -1.067));
    const { scale } = skeleton.find(({ name }) => name === "BELLY");
    expect(near(transformPoints(Float32Array.of(0.028 + scale[0], 0, 1.291), belly))).toEqual([1, 0, 0]);
    expect(jointOffsets(skin, skeleton).map(({ joint, distance }) => [joint, near([distance])])).toEqual([
      ["BELLY", [0.1]],
    ]);
    expect(codesOf(model)).toContain("rig-volumes-shifted");
  });

  it("of the whole skeleton keeps the joints in use, and then those of the same parts of the body", async () => {
    const joints = skeleton.map(({ name }) => ({ name }));
    const model = await rigged(joints, () => on(joints.findIndex(({ name }) => name === "mKneeLeft")));
    const kept = model.meshes[0].skin.joints;
    expect([kept[0], new Set(kept.map(groupOf)), kept.length]).toEqual(["mKneeLeft", new Set(["Legs", "Torso"]), 11]);
    expect(weightsAt(model.meshes[0], [0, 0, 0])).toEqual([["mKneeLeft", 1]]);
  });

  it("is turned by a quarter if both shoulders look turned", async () => {
    const turned = [0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1];
    const joints = [{ name: "mShoulderLeft" }, { name: "rShldr" }];
    expect(primsOf(await rigged(joints, () => on(0), [...turned, ...turned]))[0].size).toEqual([4, 1, 2]);
    expect(primsOf(await rigged(joints, () => on(0), [...turned, ...IDENTITY]))[0].size).toEqual([1, 4, 2]);
  });

  it.skipIf(!hasCorpus)("counts each joint to the group that the viewer's skeleton gives it", () => {
    const text = readFileSync(corpusPath("character", "avatar_skeleton.xml"), "utf8");
    const listed = [...text.matchAll(/group="(\w+)" name="(\w+)"/g)];
    expect(listed).toHaveLength(skeleton.length);
    expect(listed.map(([, , name]) => groupOf(name))).toEqual(listed.map(([, group]) => group));
  });
});
