import { hasCorpus } from "@gridlens/testing";
import { describe, expect, test } from "vitest";
import { describeFit, fitShape, measureShape } from "../src/figure/index.ts";
import { computeHeight, diffShapes } from "../src/index.ts";
import { caseShape, corpusCharacter, corpusShapes, fixtureShape, shapeOf } from "./shapes.ts";

const dancer = fixtureShape("dancer.xml");

test("shoes change no measure", () => {
  expect(measureShape(caseShape("heels.xml"))).toEqual(measureShape(shapeOf({})));
});

test("a height is reached with the proportions kept", () => {
  const { shape, stoppedBy } = fitShape(dancer, { height: 1.75 });
  const [before, after] = [measureShape(dancer), measureShape(shape)];
  expect(computeHeight(shape).firestorm).toBeCloseTo(1.75, 2);
  expect(after.headsTall / before.headsTall).toBeCloseTo(1, 1.6);
  expect(after.legShare).toBeCloseTo(before.legShare, 2);
  expect(after.armSpan / after.stature).toBeCloseTo(before.armSpan / before.stature, 2);
  expect(stoppedBy).toEqual([]);
});

test("a measure is reached at the same height, without a slider that is held", () => {
  const { shape } = fitShape(dancer, { headsTall: 8, armSpan: 1.85 }, undefined, [33]);
  expect(measureShape(shape)).toMatchObject({ headsTall: expect.closeTo(8, 1), armSpan: expect.closeTo(1.85, 2) });
  expect(computeHeight(shape).firestorm).toBeCloseTo(computeHeight(dancer).firestorm, 2);
  expect(diffShapes(dancer, shape).map(({ id }) => id)).not.toContain(33);
});

test("what cannot be reached is said, with what stopped it", () => {
  expect(describeFit(fitShape(dancer, { headsTall: 4 })).missed.join("\n")).toMatch(
    /where 4\.00 was asked for.*Head Size at 100/s,
  );
});

describe.skipIf(!hasCorpus)("corpus", () => {
  test("the estimates lie near the measures of the body", () => {
    const character = corpusCharacter();
    const pairs = corpusShapes().map((shape) => [measureShape(shape), measureShape(shape, character)]);
    const worst = (key) => Math.max(...pairs.map(([estimate, body]) => Math.abs(estimate[key] - body[key])));
    expect([worst("stature") < 0.02, worst("armSpan") < 0.02, worst("headsTall") < 0.2]).toEqual([true, true, true]);
    expect(pairs[0].map(({ measuredOn }) => measuredOn)).toEqual(["skeleton", "body"]);
  });
});
