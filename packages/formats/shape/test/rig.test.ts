import { WebIO } from "@gltf-transform/core";
import { hasCorpus } from "@gridlens/testing";
import { validateBytes } from "gltf-validator";
import { describe, expect, test } from "vitest";
import { writeGlb, writeRigGlb } from "../src/figure/glb.ts";
import { buildFigure } from "../src/figure/index.ts";
import { standardAvatar } from "../src/index.ts";
import { corpusCharacter, fixtureShape } from "./shapes.ts";

const AXES = [0, 1, 2];
/** The loader's `coord_system_rotation`. */
const loaded = ([x, y, z]) => [x, -z, y];
const fromFigure = ([left, up, forward]) => [forward, left, up];
const open = async (bytes) => (await new WebIO().readBinary(bytes)).getRoot();

const jointsIn = (root, { joints }) =>
  root
    .listSkins()[0]
    .listJoints()
    .map((node) => joints.find(({ name }) => name === node.getName()));

/** The furthest that a vertex lies from the figure's, when `place` moves it for each of its joints. */
function worstGap(root, figure, place) {
  const gaps = root.listMeshes().flatMap((mesh, index) => {
    const [primitive] = mesh.listPrimitives();
    const get = (name, vertex, from = primitive) => from?.getAttribute(name).getElement(vertex, []) ?? [0, 0, 0];
    return Array.from({ length: primitive.getAttribute("POSITION").getCount() }, (_, vertex) => {
      const delta = get("POSITION", vertex, primitive.listTargets()[0] ?? null);
      const morphed = get("POSITION", vertex).map((part, k) => part + delta[k]);
      const [weights, places] = [
        get("WEIGHTS_0", vertex),
        get("JOINTS_0", vertex).map((joint) => place(morphed, joint)),
      ];
      const expected = fromFigure(figure.meshes[index].positions.subarray(3 * vertex));
      return Math.hypot(
        ...AXES.map((k) => places.reduce((sum, each, slot) => sum + weights[slot] * each[k], 0) - expected[k]),
      );
    });
  });
  return Math.max(...gaps);
}

/** Where node and bind matrix agree, the loader binds a vertex at its node, and the wearer's joint then scales it. */
function wornGap(root, figure, toViewer = loaded) {
  const joints = jointsIn(root, figure);
  const nodes = root
    .listSkins()[0]
    .listJoints()
    .map((node) => toViewer(node.getWorldTranslation()));
  return worstGap(root, figure, (vertex, joint) => {
    const [position, scale] = [joints[joint].position, joints[joint].scale].map(fromFigure);
    return AXES.map((k) => position[k] + scale[k] * (toViewer(vertex)[k] - nodes[joint][k]));
  });
}

async function expectSoundRig(shape, model, volumes = false) {
  const [bytes, figure] = [await writeRigGlb(shape, model, { volumes }), buildFigure(shape, model)];
  expect((await validateBytes(bytes)).issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
  const root = await open(bytes);
  const [skin] = root.listSkins();
  const nodes = skin.listJoints();
  const binds = nodes.map((_, joint) => skin.getInverseBindMatrices().getElement(joint, []).slice(12, 15));
  const near = (vector) => vector.map((part) => expect.closeTo(part, 5));
  const usual = jointsIn(root, standardAvatar());
  nodes.forEach((node, joint) => {
    // These are the loader's joint overrides, and must be none.
    expect(loaded(node.getTranslation())).toEqual(near(usual[joint].position));
    expect(binds[joint]).toEqual(near(node.getWorldTranslation().map((part) => -part)));
  });
  expect(wornGap(root, figure)).toBeLessThan(1e-5);

  // Collision volumes carry the fat themselves, so with them it must not be in the body that clothes are fitted to.
  expect([nodes.length, root.listMeshes()[0].getWeights()]).toEqual(volumes ? [159, [0]] : [133, [1]]);
  expect(root.listAnimations().map((animation) => animation.getName())).toEqual(["Rest", "Shape"]);

  for (const channel of root.listAnimations()[1].listChannels()) {
    const key = channel.getSampler().getOutput().getElement(0, []);
    channel.getTargetNode()[channel.getTargetPath() === "scale" ? "setScale" : "setTranslation"](key);
  }
  const posed = nodes.map((node) => node.getWorldMatrix());
  const inPose = (vertex, joint) =>
    loaded(AXES.map((k) => posed[joint][12 + k] + posed[joint][5 * k] * (vertex[k] + binds[joint][k])));
  expect(worstGap(root, figure, inPose)).toBeLessThan(1e-5);
}

test.each([false, true])("the mannequin's rig is valid, and gives the shape posed and worn (volumes: %s)", (volumes) =>
  expectSoundRig(fixtureShape("dancer.xml"), standardAvatar(), volumes),
);

describe.skipIf(!hasCorpus)("corpus", () => {
  test("so does the body's, where the model for looking at is scaled twice", async () => {
    const [shape, character] = [fixtureShape("smith-dump.xml"), corpusCharacter()];
    await expectSoundRig(shape, character);
    const figure = buildFigure(shape, character);
    expect(wornGap(await open(await writeGlb(figure)), figure, fromFigure)).toBeGreaterThan(0.02);
  });
});
