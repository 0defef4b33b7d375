import { expect, test } from "vitest";
import {
  checkShapeFile,
  computeHeight,
  diffShapes,
  mergeShapes,
  parseEdit,
  readShapeFile,
  setHeight,
  setSliders,
  slidersIn,
  writeShapeFile,
} from "../src/index.ts";
import { computeJoints } from "../src/maths/joints.ts";
import {
  archetypeXml,
  edited,
  failure,
  fixtureShape,
  fixtureText,
  newLines,
  shapeOf,
  slidersOf,
  valuesOf,
} from "./shapes.ts";

const [dancer, smith] = readShapeFile(fixtureText("both.xml")).shapes;
const set = (shape, ...edits) =>
  setSliders(
    shape,
    edits.map((edit) => parseEdit(edit)),
  );

test.each(["dancer.xml", "smith-dump.xml", "dancer.bodypart", "dancer.json", "dancer.csv", "smith-params.txt"])(
  "all 101 positions of every shape slider survive set, write and read in %s",
  (name) => {
    const file = readShapeFile(fixtureText(name));
    const ids = [...slidersIn(["shape"])];
    expect(ids).toHaveLength(83);
    for (let amount = 0; amount <= 100; amount++) {
      const shape = setSliders(
        file.shapes[0],
        ids.map((param) => ({ param, mode: "to", amount })),
      );
      const sliders = slidersOf(readShapeFile(writeShapeFile({ ...file, shapes: [shape] })).shapes[0]);
      expect(
        ids.filter((id) => sliders[id] !== amount),
        `position ${amount}`,
      ).toEqual([]);
    }
  },
);

test("finds a slider by name, label or id, and moves it to, by or raw", () => {
  expect(slidersOf(set(dancer, "BODY_FAT=+5", "nose size=-8", "big_brow=3", "33=70%"))).toMatchObject({
    637: 17,
    2: 10,
    1: 3,
    33: 70,
  });
  expect(valuesOf(setSliders(dancer, [parseEdit("height=-0,5", { raw: true })]))[33]).toBe(-0.5);
});

test("the sex decides which torso muscles, even when it changes in the same edit", () => {
  expect(slidersOf(set(dancer, "torso muscles=7"))).toMatchObject({ 649: 7, 678: 50 });
  expect(slidersOf(set(dancer, "torso muscles=7", "sex=male"))).toMatchObject({ 649: 50, 678: 7 });
});

test.each([
  ["height=101", /cannot go to 101/],
  ["height=+50", /is at 62 and cannot go to 112/],
  ["height=0.5", /raw value/],
  ["height=1.8m", /not a stature/],
  ["height", /NAME=VALUE/],
  ["hieght=5", /did you mean "Height"/],
  ["sleeve length=5", /several params; give an id/],
  ["30002=5", /follows "Nose Size"/],
])("refuses %s", (edit, message) => {
  expect(() => set(dancer, edit)).toThrow(message);
});

test("refuses a raw value out of range, and a slider that the wearable cannot hold", () => {
  expect(() => setSliders(dancer, [{ param: 33, mode: "raw", amount: 2.5 }])).toThrow(/-2.3 to 2/);
  expect(() => set(fixtureShape("shirt.clothing"), "height=5")).toThrow(/no part of a shirt/);
});

test("an edit of a dump brings its u8, driven params and bones along, and touches nothing else", () => {
  const dump = fixtureText("smith-dump.xml");
  const text = edited(dump, "nose size=100");
  const lines = newLines(dump, text);
  expect(lines[0]).toContain('id="2" name="nose_big_out" display="Nose Size" value="2.500" u8="255"');
  expect(lines.filter((line) => !/nose/i.test(line))).toEqual([]);
  expect(checkShapeFile(Buffer.from(text)).findings).toEqual([]);
  const { scale } = computeJoints(readShapeFile(text).shapes[0]).find(({ name }) => name === "mFaceNoseCenter");
  expect(lines.find((line) => line.includes("mFaceNoseCenter"))).toContain(
    scale.map((part) => part.toFixed(6)).join(" "),
  );
  expect(edited(text, "nose size=52")).toBe(dump);
});

test("a missing slider is added in the manner of its neighbours", () => {
  const text = archetypeXml("  <param id='1' value='0'/>\n  <param id='80' value='0' />").replaceAll("\n", "\r\n");
  expect(edited(text, "height=100", "sex=male")).toContain(
    `value='0'/>\r\n  <param id="33" value="2.000"/>\r\n  <param id='80' value='1.000' />`,
  );
  expect(
    valuesOf(
      readShapeFile(edited('<linden_genepool version="1.0"><archetype/></linden_genepool>', "height=100")).shapes[0],
    ),
  ).toEqual({ 33: 2 });
});

test.each(["firestorm", "body"])("finds the nearest position for a stature by the measure %s", (measure) => {
  const heights = [...Array(101).keys()].map((slider) => computeHeight(set(smith, `height=${slider}`))[measure]);
  for (const metres of [1.75, 1.85, 1.93]) {
    const miss = Math.abs(computeHeight(setHeight(smith, metres, measure))[measure] - metres);
    expect(miss).toBe(Math.min(...heights.map((height) => Math.abs(height - metres))));
  }
  expect(() => setHeight(smith, 2.9, measure)).toThrow(/reaches/);
});

test("a head on a body is the same from either side", () => {
  const merged = mergeShapes(dancer, smith, { take: ["head"] });
  expect(slidersOf(merged)).toMatchObject({ 33: 62, 80: 0, 2: 52, 17: 85, 35: 47 });
  expect(diffShapes(merged, mergeShapes(smith, dancer, { take: ["body"] }))).toEqual([]);
});

test("merges one tab, blends, and leaves what the other shape does not give", () => {
  expect(diffShapes(dancer, mergeShapes(dancer, smith, { take: ["Nose"], blend: 0.5 }))).toMatchObject([
    { id: 2, a: 18, b: 35, change: 17 },
  ]);
  expect(diffShapes(dancer, mergeShapes(dancer, shapeOf({ 2: 2.5 }), { take: ["head"] }))).toMatchObject([
    { id: 2, b: 100 },
  ]);
  expect(slidersOf(mergeShapes(dancer, smith, { take: ["body"], blend: 0.4 }))[80]).toBe(0);
  for (const options of [{ take: ["tail"] }, { take: ["hair"] }, { take: ["head"], blend: 2 }]) {
    expect(() => mergeShapes(dancer, smith, options)).toThrow(failure("invalid-argument"));
  }
});

test("a diff takes a missing slider at its default, and skips wearables that one side lacks", () => {
  expect(diffShapes(shapeOf({ 33: 2, 99: 1 }), shapeOf({}))).toMatchObject([{ id: 33, a: 100, b: 53, valueB: null }]);
});
