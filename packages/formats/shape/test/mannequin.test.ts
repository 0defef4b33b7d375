import { describe, expect, test } from "vitest";
import { buildFigure, measureShape } from "../src/figure/index.ts";
import { poseFigure } from "../src/figure/internal.ts";
import { newShapeFile, parseEdit, setSliders } from "../src/index.ts";

const shapeOf = (sex, ...edits) => setSliders(newShapeFile({ sex }).shapes[0], edits.map(parseEdit));
const pointsOf = ({ meshes: [{ positions }] }) =>
  Array.from({ length: positions.length / 3 }, (_, vertex) => positions.subarray(3 * vertex, 3 * vertex + 3));
const placeOf = ({ joints }, name) => joints.find((joint) => joint.name === name).position;
const furthest = (points, axis, sign = 1) =>
  sign * points.reduce((most, point) => Math.max(most, sign * point[axis]), -9);

/** How far forward the skin reaches at the height of a joint, and this far to the side. */
function frontAt(figure, joint, aside) {
  const [, height] = placeOf(figure, joint);
  return furthest(
    pointsOf(figure).filter(([x, y]) => Math.abs(y - height) < 0.02 && Math.abs(x - aside) < 0.01),
    2,
  );
}

describe.each(["female", "male"])("the %s mannequin", (sex) => {
  const figure = buildFigure(shapeOf(sex));
  const [{ indices, normals }] = figure.meshes;
  const points = pointsOf(figure);

  test("is one closed surface, with no hole and no loose part", () => {
    const edges = new Map();
    const neighbours = points.map(() => []);
    indices.forEach((from, corner) => {
      const to = indices[corner - (corner % 3) + ((corner + 1) % 3)];
      const key = Math.min(from, to) * 65536 + Math.max(from, to);
      edges.set(key, (edges.get(key) ?? 0) + Math.sign(to - from));
      neighbours[from].push(to);
    });
    expect([...edges.values()].filter((balance) => balance !== 0)).toEqual([]);
    const reached = new Set([0]);
    for (const vertex of reached) for (const next of neighbours[vertex]) reached.add(next);
    expect(reached.size).toBe(points.length);
  });

  test("stands on the floor, faces outwards, and has the measures that are reported for it", () => {
    const { stature, armSpan } = measureShape(shapeOf(sex));
    expect(furthest(points, 1, -1)).toBeCloseTo(0, 2);
    expect(furthest(points, 1)).toBeCloseTo(stature, 2);
    expect(furthest(points, 0) - furthest(points, 0, -1)).toBeCloseTo(armSpan, 1);
    const top = furthest(points, 1);
    expect(normals[3 * points.findIndex(([, y]) => y === top) + 1]).toBeGreaterThan(0.9);
  });

  test("follows a slider alike on both sides", () => {
    const fat = pointsOf(buildFigure(shapeOf(sex, "Body Fat=100", "Arm Length=0")));
    const hips = (all) => all.filter(([, y]) => y > 0.9 && y < 1.1);
    expect(furthest(hips(fat), 0)).toBeGreaterThan(furthest(hips(points), 0) + 0.03);
    expect(furthest(fat, 0)).toBeCloseTo(-furthest(fat, 0, -1), 2);
  });
});

test("only the female has breasts, and they follow their slider", () => {
  const bust = (...shape) => {
    const figure = buildFigure(shapeOf(...shape));
    return frontAt(figure, "LEFT_PEC", 0.07) - frontAt(figure, "LEFT_PEC", 0);
  };
  expect(bust("male")).toBeLessThan(0);
  expect(bust("female")).toBeGreaterThan(0.015);
  expect(bust("female", "Breast Size=100")).toBeGreaterThan(bust("female") + 0.015);
});

test("a pose turns a limb about its joint, and shifts the whole by the pelvis", () => {
  const figure = buildFigure(shapeOf("female"));
  const pose = new Map([
    // A quarter turn about the forward axis lifts the left arm.
    ["mShoulderLeft", { rotation: [Math.SQRT1_2, 0, 0, Math.SQRT1_2] }],
    ["mPelvis", { position: [0.5, 0, 0] }],
  ]);
  const posed = poseFigure(figure, pose);
  const [[x, y, z], [wrist]] = [placeOf(figure, "mShoulderLeft"), placeOf(figure, "mWristLeft")];
  expect(placeOf(posed, "mWristLeft")).toEqual([x, y + wrist - x, z + 0.5].map((part) => expect.closeTo(part, 5)));
  expect(furthest(pointsOf(posed), 1)).toBeCloseTo(y + furthest(pointsOf(figure), 0) - x, 3);
});

test("a place that a pose gives to a joint is stretched by the scale of its parent", () => {
  // An animation that repeats the skeleton's own offset leaves a long thigh as long as it is.
  const figure = buildFigure(shapeOf("female", "Leg Length=100"));
  const posed = poseFigure(figure, new Map([["mKneeLeft", { position: [-0.001, -0.046, -0.491] }]]));
  expect(placeOf(posed, "mKneeLeft")).toEqual(placeOf(figure, "mKneeLeft").map((part) => expect.closeTo(part, 3)));
});
