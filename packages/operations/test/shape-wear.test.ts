import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseXml } from "@gridlens/core/xml";
import { newShapeFile, parseEdit, readShapeFile, setSliders, standardAvatar, writeShapeFile } from "@gridlens/shape";
import { dressFigure, offsetsOf, slidersWithoutJoints } from "@gridlens/shape/figure/internal";
import { corpusPath, fixturePath, hasCorpus, scratchFolder } from "@gridlens/testing";
import { apron, riggedCollada, trianglesAcross } from "@gridlens/testing/rigged";
import { describe, expect, test } from "vitest";
import { shapeShow } from "../src/shape/show.ts";
import { readWearableModel } from "../src/shape/wearing.ts";
import { perform } from "./host.ts";

const avatar = standardAvatar();
const [HEIGHT, THICKNESS, FAT, HOVER, HIP_LENGTH, LEG_LENGTH, BELLY_SIZE, JOWLS] = [
  33, 34, 637, 11001, 842, 692, 157, 12,
];
const BREAST_SIZE = 105;
const shapeWith = (...edits) => setSliders(newShapeFile().shapes[0], edits.map(parseEdit));
const near = (vector) => vector.map((part) => expect.closeTo(part, 3));

async function wear(models, edits = [], options = {}) {
  const folder = scratchFolder();
  const write = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const shape = write("shape.xml", writeShapeFile({ ...newShapeFile(), shapes: [shapeWith(...edits)] }));
  const paths = models.map((text, at) => write(`${at}.dae`, text));
  const outcome = await perform(shapeShow, [shape], { wear: paths, ...options });
  return { ...outcome, worn: outcome.records.at(-1).worn };
}

async function wornPoints(bytes, shape, jointOffsets = false) {
  const model = await readWearableModel("", Buffer.from(bytes), avatar, () => null);
  const { worn, joints } = dressFigure(shape, avatar, { models: [model], jointOffsets, hidesBody: true });
  const [left, up, forward] = joints[0].position;
  // From the pelvis, in the viewer's axes.
  return worn[0].flatMap(({ positions: p, indices }) =>
    [...new Set(indices)].map((vertex) => [p[3 * vertex + 2] - forward, p[3 * vertex] - left, p[3 * vertex + 1] - up]),
  );
}

const onJoint = (joint, from = [0, 0, 0], to = [0.1, 0.2, 0.3]) =>
  riggedCollada({ points: trianglesAcross(from, to), joints: [{ at: [0, 0, 0], ...joint }] });

test("a garment on a bone takes that bone's scale, and no fat", async () => {
  expect((await wear([apron()])).worn).toMatchObject([{ size: near([0.1, 0.2, 0.3]), jointOffsets: 0 }]);
  // At 100, Body Thickness has the value 1.5, and each unit scales mTorso by 0.1 across.
  const [{ size, idleSliders }] = (await wear([apron()], ["Body Thickness=100", "Body Fat=100"])).worn;
  expect(size).toEqual(near([0.115, 0.23, 0.3]));
  expect(idleSliders).toEqual(expect.arrayContaining([FAT, LEG_LENGTH, BELLY_SIZE, JOWLS]));
  expect(idleSliders.filter((id) => [HEIGHT, THICKNESS, HOVER, HIP_LENGTH].includes(id))).toEqual([]);
});

test("a garment on a collision volume has its rotation, and follows the fat", async () => {
  const belly = onJoint({ name: "BELLY", scale: [0.09, 0.13, 0.15], local: [0.028, 0, 0.04] });
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((8 * Math.PI) / 180));
  const [{ size, idleSliders }] = (await wear([belly])).worn;
  expect(size).toEqual(near([0.1 * cos + 0.3 * sin, 0.2, 0.1 * sin + 0.3 * cos]));
  expect(idleSliders.filter((id) => id === FAT || id === BELLY_SIZE)).toEqual([]);
  expect((await wear([belly], ["Body Fat=100"])).worn[0].size[1]).toBeCloseTo((0.2 * 0.21) / 0.13, 3);
});

test("an attachment point is a turned joint on its bone, and takes no scale", async () => {
  // The skull's point is turned by a quarter about z.
  const [{ size }] = (await wear([onJoint({ name: "Skull", local: [0, 0, 0.15] })], ["Head Size=100"])).worn;
  expect(size).toEqual(near([0.2, 0.1, 0.3]));
});

test("an attachment point moves out as its bone is scaled", async () => {
  const lowest = async (joint) => {
    const points = await wornPoints(onJoint(joint), shapeWith("Head Size=100"));
    return Math.min(...points.map(([, , z]) => z));
  };
  // A garment that starts 0.15 m up the head's bone starts where the skull's point is.
  const onHead = await lowest({ name: "mHead", at: [0, 0, -0.15], local: [0, 0, 0.076] });
  expect(await lowest({ name: "Skull", local: [0, 0, 0.15] })).toBeCloseTo(onHead, 4);
});

test("a mesh without a rig is named as left out of a rigged model", async () => {
  const [geometry] = /<geometry .*<\/geometry>/s.exec(apron());
  const buckle = geometry.replace(/(id="|source="#)/g, "$1buckle-").replace("Garment", "Buckle");
  const model = apron()
    .replace(geometry, geometry + buckle)
    .replace("</visual_scene>", '<node name="Buckle"><instance_geometry url="#buckle-mesh"/></node>$&');
  const { notes, worn } = await wear([model]);
  expect(worn).toMatchObject([{ size: near([0.1, 0.2, 0.3]) }]);
  expect(notes).toContainEqual(
    expect.objectContaining({ code: "not-rigged", message: expect.stringMatching(/left out: "Buckle"/) }),
  );
});

test("a vertex without weights follows the first joint", async () => {
  const points = trianglesAcross([0, 0, 0], [0.1, 0.2, 0.3]);
  const joints = [{ name: "mPelvis", at: [0, 0, 0], local: [0, 0, 1.067] }];
  const weights = points.map(([, , z]) => (z > 0 ? [] : [[0, 1]]));
  expect((await wear([riggedCollada({ points, joints, weights })])).worn[0].size).toEqual(near([0.1, 0.2, 0.3]));
});

test("joint offsets count only when they are asked for, and then defeat the sliders that move the joint", async () => {
  const hip = onJoint({ name: "mHipLeft", local: [0.034, 0.2, -0.041] });
  const sideOf = async (width, usesOffsets) =>
    Math.min(...(await wornPoints(hip, shapeWith(`Hip Width=${width}`), usesOffsets)).map(([, y]) => y));
  expect(await sideOf(53, false)).toBeCloseTo(0.127, 2);
  expect(await sideOf(53, true)).toBeCloseTo(0.2, 2);
  expect((await wear([hip])).worn).toMatchObject([{ jointOffsets: 1, defeatedSliders: [] }]);
  expect((await wear([hip], [], { jointOffsets: true })).worn[0].defeatedSliders).toEqual([37]);
});

test("models that disagree on an offset get a warning, and the last one counts", async () => {
  const models = [0.2, 0.3].map((z) => ({ offsets: new Map([["mTorso", [0, 0, z]]]) }));
  expect(offsetsOf({ models, jointOffsets: true }).get("mTorso")).toEqual([0, 0, 0.3]);
  const codesOf = async (...models) => (await wear(models, [], { jointOffsets: true })).notes.map(({ code }) => code);
  expect(await codesOf(apron([0, 0, 0.2]), apron([0, 0, 0.3]))).toEqual(["offsets-disagree"]);
  expect(await codesOf(apron([0, 0, 0.2]), apron([0, 0, 0.2]))).toEqual([]);
});

test.each([
  [onJoint({ name: "Cape", local: [0, 0, 0] }), /cannot be worn.*does not know: "Cape"/],
  [
    apron()
      .replace(/<library_controllers>.*<\/library_controllers>/s, "")
      .replace(/<instance_controller.*controller>/, '<instance_geometry url="#mesh"/>'),
    /not rigged/,
  ],
  [readFileSync(fixturePath("shapes", "dancer.bodypart")), /not a COLLADA or glTF file/],
])("model %# cannot be worn, says why, and does not stop the others", async (model, message) => {
  const { errors, worn, ok } = await wear([model, apron()]);
  expect([ok, worn.length]).toEqual([false, 1]);
  expect(errors).toMatchObject([
    { path: expect.stringMatching(/0\.dae$/), error: { message: expect.stringMatching(message) } },
  ]);
});

test("the sliders that can move no mesh depend on the sex", () => {
  const [female, male] = ["female", "male"].map((sex) => slidersWithoutJoints(avatar, sex));
  expect(female).toContain(JOWLS);
  expect(female.filter((id) => [FAT, HOVER, BREAST_SIZE].includes(id))).toEqual([]);
  expect(male).toContain(BREAST_SIZE);
});

describe.skipIf(!hasCorpus)("corpus", () => {
  const all = (element, name) =>
    element.children.flatMap((child) => [...(child.name === name ? [child] : []), ...all(child, name)]);
  const numbers = (text) => text.trim().split(/\s+/).map(Number);
  const apply = (m, at, [x, y, z]) =>
    [0, 4, 8].map((row) => m[at + row] * x + m[at + row + 1] * y + m[at + row + 2] * z + m[at + row + 3]);

  /** Each joint as a function from its space to the pelvis's. The figures are those that a viewer wrote into its dump. */
  function jointsOfDump(dump) {
    const dumped = new Map(
      [...all(dump, "bone"), ...all(dump, "collision_volume")].map(({ attributes }) => [attributes.name, attributes]),
    );
    const joints = new Map();
    const visit = ({ attributes: { name, rot }, children }, parent) => {
      const [local, scale] = [dumped.get(name).position, dumped.get(name).scale].map(numbers);
      const place = parent ? local.map((part, k) => parent.place[k] + parent.scale[k] * part) : [0, 0, 0];
      joints.set(name, (point) => {
        const p = point.map((part, k) => part * scale[k]);
        numbers(rot).forEach((degrees, axis) => {
          const [a, b, angle] = [(axis + 1) % 3, (axis + 2) % 3, (degrees * Math.PI) / 180];
          [p[a], p[b]] = [
            p[a] * Math.cos(angle) - p[b] * Math.sin(angle),
            p[a] * Math.sin(angle) + p[b] * Math.cos(angle),
          ];
        });
        return p.map((part, k) => part + place[k]);
      });
      for (const child of children) visit(child, { place, scale });
    };
    visit(parseXml(readFileSync(corpusPath("character", "avatar_skeleton.xml"), "utf8")).children[0]);
    return joints;
  }

  /** The worn vertices, straight from the text of the file. It shares no code with the loader or the figure. */
  function expectedPoints(text, joints) {
    const arrayIn = (block, semantic) => {
      const id = new RegExp(`semantic="${semantic}"[^>]*? source="#([^"]+)"`).exec(block)[1];
      return /_array[^>]*>([^<]*)</.exec(text.slice(text.indexOf(`<source id="${id}"`)))[1];
    };
    return [...text.matchAll(/<skin source="#([^"]+)">.*?<\/skin>/gs)].flatMap(([skin, geometry]) => {
      const tag = (name) => numbers(new RegExp(`<${name}>([^<]*)<`).exec(skin)[1]);
      const points = numbers(arrayIn(text.slice(text.indexOf(`<geometry id="${geometry}"`)), "POSITION"));
      const names = arrayIn(skin, "JOINT").trim().split(/\s+/);
      const [binds, weights] = ["INV_BIND_MATRIX", "WEIGHT"].map((semantic) => numbers(arrayIn(skin, semantic)));
      const [bindShape, pairs] = [tag("bind_shape_matrix"), tag("v")];
      let next = 0;
      return tag("vcount").map((count, vertex) => {
        const listed = Array.from({ length: count }, () => [pairs[next++], weights[pairs[next++]]]);
        const kept = listed.sort((a, b) => b[1] - a[1]).slice(0, 4);
        const total = kept.reduce((sum, [, weight]) => sum + weight, 0);
        const bound = apply(bindShape, 0, points.slice(3 * vertex, 3 * vertex + 3));
        const moved = kept.map(([joint]) => joints.get(names[joint])(apply(binds, 16 * joint, bound)));
        return [0, 1, 2].map((k) => kept.reduce((sum, [, weight], at) => sum + (weight / total) * moved[at][k], 0));
      });
    });
  }

  /** The largest distance from a point to the nearest of the others. Above 2 mm it is infinite. */
  function worstGap(points, others) {
    const byHeight = new Map(others.map(([, , z]) => [Math.round(z * 500), []]));
    for (const point of others) byHeight.get(Math.round(point[2] * 500)).push(point);
    const gapOf = ([x, y, z]) =>
      Math.min(
        ...[-1, 0, 1]
          .flatMap((step) => byHeight.get(Math.round(z * 500) + step) ?? [])
          .map((p) => Math.hypot(p[0] - x, p[1] - y, p[2] - z)),
      );
    return points.reduce((worst, point) => Math.max(worst, gapOf(point)), 0);
  }

  test.each([
    ["ruth2/Ruth2v4Body.dae", "Ruth2-v3-Shape-Slim.xml"],
    ["ruth2/Ruth2v4Body.dae", "DefaultSystemMale.xml"],
    ["ruth2/Ruth2v4Head.dae", "Ruth2-v4-Shape-1.75m.xml"],
    ["ruth2/Ruth2v4Eyeballs.dae", "Ruth2-v4-Shape-1.75m.xml"],
    ["reference/female_2016_08_05.dae", "DefaultSystemFemale.xml"],
    ["reference/angel_2016_08_05.dae", "Ruth2-v3-Shape-Slim.xml"],
    ["reference/Skeleton.Male.dae", "DefaultSystemMale.xml"],
    ["reference/Raptor_Bento_90.dae", "DefaultSystemMale.xml"],
  ])("every vertex of %s on %s is within 1 mm of a separate calculation", async (model, shape) => {
    const [text, dump] = [corpusPath("uploads", "models", model), corpusPath("shapes", shape)].map((path) =>
      readFileSync(path, "utf8"),
    );
    const expected = expectedPoints(text, jointsOfDump(parseXml(dump)));
    const actual = await wornPoints(text, readShapeFile(dump).shapes[0]);
    // A file may have loose vertices, which are in no triangle and are not uploaded.
    expect(actual.length).toBeGreaterThan(0.8 * expected.length);
    expect(worstGap(actual, expected)).toBeLessThan(0.001);
  });
});
