// The body against a second calculation, which reads avatar_lad.xml and the .llm files itself and shares no code with it.
import { readFileSync } from "node:fs";
import { corpusPath, hasCorpus } from "@gridlens/testing";
import { describe, expect, test } from "vitest";
import { buildFigure } from "../src/figure/index.ts";
import { caseShape, corpusCharacter, corpusShapes, valuesOf } from "./shapes.ts";

const MESHES = [
  ["headMesh", "head"],
  ["upperBodyMesh", "upper_body"],
  ["lowerBodyMesh", "lower_body"],
  ["eyeBallLeftMesh", "eye"],
  ["eyeBallRightMesh", "eye"],
];

const elements = (text, name) =>
  [...text.matchAll(new RegExp(`<${name}(\\s[^>]*?)(?:/>|>(.*?)</${name}>)`, "gs"))].map(([, tag, body = ""]) => ({
    ...Object.fromEntries([...tag.matchAll(/(\w+)\s*=\s*"([^"]*)"/g)].map(([, key, value]) => [key, value])),
    body,
  }));
const limit = (value, { value_min = 0, value_max = 1 }) =>
  Math.min(Number(value_max), Math.max(Number(value_min), value));
const initial = (param) => (param.value_default === undefined ? 0 : limit(Number(param.value_default), param));

function weightsFrom(params, given) {
  const first = new Map(params.toReversed().map((param) => [param.id, param]));
  const weights = new Map(
    [...first].map(([id, param]) => [
      id,
      param.group !== "1" && id in given ? limit(given[id], param) : initial(param),
    ]),
  );
  for (const driver of first.values()) {
    const [x, low, high] = [weights.get(driver.id), Number(driver.value_min ?? 0), Number(driver.value_max ?? 1)];
    for (const link of elements(driver.body, "driven")) {
      const [a, b, c, d] = [link.min1 ?? low, link.max1 ?? high, link.max2 ?? high, link.min2 ?? high].map(Number);
      const share =
        x <= a
          ? Number(a === b && a <= low)
          : x <= b
            ? (x - a) / (b - a)
            : x <= c
              ? 1
              : x <= d
                ? (d - x) / (d - c)
                : Number(c >= high);
      const { value_min = 0, value_max = 1 } = first.get(link.id) ?? {};
      weights.set(link.id, Number(value_min) + share * (value_max - value_min));
    }
  }
  return weights;
}

function readLlm(bytes) {
  const count = bytes.readUInt16LE(63);
  const positions = Array.from({ length: 3 * count }, (_, at) => bytes.readFloatLE(65 + 4 * at));
  let at = 65 + count * (bytes[24] ? 48 : 44);
  at += 2 + 6 * bytes.readUInt16LE(at);
  if (bytes[24]) at += 2 + 64 * bytes.readUInt16LE(at);
  const morphs = new Map();
  for (;;) {
    const name = bytes.toString("latin1", at, bytes.indexOf(0, at));
    if (name === "End Morphs") return { positions, morphs };
    const starts = Array.from({ length: bytes.readInt32LE(at + 64) }, (_, index) => at + 68 + 48 * index);
    morphs.set(
      name,
      starts.map((start) => [bytes.readUInt32LE(start), ...[4, 8, 12].map((to) => bytes.readFloatLE(start + to))]),
    );
    at += 68 + 48 * starts.length;
  }
}

describe.skipIf(!hasCorpus)("corpus", () => {
  test("every mesh of every shape is morphed as avatar_lad.xml says", () => {
    const lad = readFileSync(corpusPath("character", "avatar_lad.xml"), "utf8").replace(/<!--.*?-->/gs, "");
    const [params, meshes] = [elements(lad, "param"), elements(lad, "mesh")];
    // With no joint changed, and each at its pivot, what is left of a figure is its morphs.
    const { avatar, parts } = corpusCharacter();
    const joints = avatar.joints.map((joint) => ({ ...joint, position: joint.pivot }));
    const still = {
      parts,
      avatar: { joints, params: new Map([...avatar.params].map(([id, param]) => [id, { ...param, changes: [] }])) },
    };
    const files = MESHES.map(([, name]) => readLlm(readFileSync(corpusPath("character", `avatar_${name}.llm`))));
    for (const shape of corpusShapes()) {
      const [weights, figure] = [weightsFrom(params, valuesOf(shape)), buildFigure(shape, still)];
      const sex = weights.get("80") > 0.5 ? "male" : "female";
      MESHES.forEach(([type], index) => {
        const expected = [...files[index].positions];
        for (const param of elements(meshes.find((mesh) => mesh.type === type && mesh.lod === "0").body, "param")) {
          // A masked morph acts only under clothing, which a bare body lacks.
          if (lad.includes(`morph_name="${param.name}"`)) continue;
          const weight = param.sex && param.sex !== sex ? initial(param) : weights.get(param.id);
          for (const [vertex, ...delta] of files[index].morphs.get(param.name) ?? [])
            for (const axis of [0, 1, 2]) expected[3 * vertex + axis] += weight * delta[axis];
        }
        const actual = figure.meshes[index].positions;
        const gaps = expected.map((value, at) => actual[at - (at % 3) + ((at + 2) % 3)] - value);
        expect(Math.max(...gaps.map((gap, at) => Math.abs(gap - gaps[at % 3]))), `${shape.name} ${type}`).toBeLessThan(
          1e-5,
        );
      });
    }
  });

  test("small eyes are 32.2 mm wide", () => {
    const across = buildFigure(caseShape("small-eyes.xml"), corpusCharacter()).meshes[3].positions.filter(
      (_, at) => at % 3 === 0,
    );
    expect(Math.max(...across) - Math.min(...across)).toBeCloseTo(0.0322, 4);
  });
});
