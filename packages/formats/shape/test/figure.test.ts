import { WebIO } from "@gltf-transform/core";
import { hasCorpus } from "@gridlens/testing";
import { tinyCharacter } from "@gridlens/testing/character";
import { validateBytes } from "gltf-validator";
import { describe, expect, test } from "vitest";
import { writeGlb } from "../src/figure/glb.ts";
import { buildFigure, parseCharacter } from "../src/figure/index.ts";
import { standardAvatar } from "../src/index.ts";
import { corpusCharacter, failure, fixtureShape, shapeOf } from "./shapes.ts";

function extent({ meshes }, axis) {
  const values = meshes.flatMap(({ positions }) => [...positions].filter((_, index) => index % 3 === axis));
  return [Math.min(...values), Math.max(...values)];
}

async function validGlb(figure) {
  const bytes = await writeGlb(figure);
  const { issues } = await validateBytes(bytes);
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
  return (await new WebIO().readBinary(bytes)).getRoot();
}

test("the mannequin is a valid GLB that stands upright, in metres, facing +z", async () => {
  const figure = buildFigure(fixtureShape("dancer.xml"));
  const root = await validGlb(figure);
  const place = (name) =>
    root
      .listNodes()
      .find((node) => node.getName() === name)
      .getWorldTranslation();
  expect(root.listSkins()[0].listJoints()).toHaveLength(159);
  expect(place("mFootLeft")[1]).toBeCloseTo(0, 1);
  expect(place("mWristLeft")[0]).toBeGreaterThan(0.5);
  expect(place("mEyeLeft")[2]).toBeGreaterThan(place("mHead")[2]);
  expect(extent(figure, 1)[1]).toBeCloseTo(figure.height.firestorm, 1);
});

test("a vertex follows its morph and its joints", () => {
  const character = parseCharacter(tinyCharacter());
  const [rest, shaped] = [{}, { 1: 1, 33: 1 }].map(
    (values) => buildFigure(shapeOf(values), character).meshes[0].positions,
  );
  const moved = [...shaped].map((value, index) => Number((value - rest[index]).toFixed(4)));
  // The third corner is bound half to the head, which rises by 0.25, and half to the pelvis, which stretches it by 0.5.
  expect(moved).toEqual([0, 0.25, 0.25, 0, 0.25, 0, 0, 0.375, 0]);
});

test.each([
  ["avatar_head.llm", (bytes) => bytes.subarray(0, 300), "truncated"],
  ["avatar_eye.llm", () => Buffer.from("not a mesh"), "wrong-format"],
  ["avatar_lad.xml", () => Buffer.from("<html/>"), "wrong-format"],
  ["avatar_skeleton.xml", () => undefined, "not-found"],
])("a bad %s is named", (path, damage, code) => {
  const files = tinyCharacter();
  expect(() => parseCharacter({ ...files, [path]: damage(files[path]) })).toThrow(failure(code, { path }));
});

describe.skipIf(!hasCorpus)("corpus", () => {
  test("the built-in table is that of the viewer's files", () => {
    expect(corpusCharacter().avatar).toEqual(standardAvatar());
  });

  test.each(["dancer.xml", "smith-dump.xml"])("the body of %s is a valid GLB with UVs, of its height", async (name) => {
    const figure = buildFigure(fixtureShape(name), corpusCharacter());
    const root = await validGlb(figure);
    expect(root.listMeshes().map((mesh) => mesh.listPrimitives()[0].getAttribute("TEXCOORD_0").getCount())).toEqual([
      1132, 2211, 977, 145, 145,
    ]);
    const [sole, crown] = extent(figure, 1);
    expect(sole).toBeCloseTo(0, 2);
    expect(crown).toBeCloseTo(figure.height.firestorm, 1);
  });

  test("body fat deepens the body", () => {
    const character = corpusCharacter();
    const [thin, fat] = [0, 1].map((value) =>
      extent({ meshes: [buildFigure(shapeOf({ 637: value }), character).meshes[1]] }, 2),
    );
    expect(fat[1] - fat[0]).toBeGreaterThan(thin[1] - thin[0] + 0.03);
  });
});
