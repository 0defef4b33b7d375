import { NULL_UUID } from "@gridlens/core";
import { readFixture } from "@gridlens/testing";
import { expect, test } from "vitest";
import {
  checkShapeFile,
  describeShape,
  listOverriddenEdits,
  listUnmerged,
  mendShapeFile,
  parseEdit,
  readShapeFile,
  scrubShapeFile,
  setSliders,
  slidersIn,
  writeShapeFile,
} from "../src/index.ts";
import { archetypeXml, caseShape, edited, failure, fixtureShape, fixtureText, shapeOf, slidersOf } from "./shapes.ts";

const bytesOf = (name) => readFixture("cases", "shapes", name);
const codesOf = (text) => checkShapeFile(Buffer.from(text)).findings.map(({ code }) => code);
const scrubbed = (text) => writeShapeFile(scrubShapeFile(readShapeFile(text)));

test.each([
  ["sex-word.csv", { 80: 100, 33: 55 }],
  ["male-1.csv", { 80: 100, 33: 55, 678: 80 }],
  ["style-card.txt", { 682: 55, 647: 20, 690: 41 }],
  ["no-header.csv", { 682: 55, 647: 20 }],
  ["slider-value.csv", { 682: 55, 647: 20 }],
  ["sections.csv", { 682: 55, 647: 20, 690: 40 }],
])("%s is read whole", (name, sliders) => {
  const { shapes, warnings } = readShapeFile(bytesOf(name));
  expect([slidersOf(shapes[0]), warnings]).toEqual([sliders, []]);
});

test("a remark beside a heading leaves it a heading, and a slider beside one still needs its number", () => {
  const { shapes } = readShapeFile("label,slider,Remarks\nNOSE,,checked\nNose Size,55,checked\n");
  expect(slidersOf(shapes[0])).toEqual({ 2: 55 });
  expect(() => readShapeFile("label,slider,Remarks\nNose Size,,55\n")).toThrow(/has no value/);
});

test("a step in a table is refused", () => {
  expect(() => caseShape("plus-five.csv")).toThrow(failure("ambiguous", { line: 2 }));
});

test("an avatar archive has its appearance under Body", () => {
  expect(caseShape("avatar-archive.aa").params).toEqual(caseShape("npc.txt").params);
});

test("an NPC's height follows its sliders, and a stale one is found and fixed", () => {
  const short = edited(bytesOf("npc.txt").toString(), "height=10");
  expect(Number(/<real>(.*)</.exec(short)[1])).toBeCloseTo(1.537, 2);
  expect(Number(/Text length (\d+)/.exec(short)[1])).toBe(short.indexOf("</llsd>") + 7 - short.indexOf("<llsd>"));
  const stale = short.replace(/<real>.*</, "<real>1.7440<");
  expect([codesOf(short), codesOf(stale), mendShapeFile(Buffer.from(stale))]).toEqual([[], ["stale-height"], short]);
});

test("positions in the place of values are named, and fixed as positions", () => {
  const bytes = bytesOf("positions-as-values.xml");
  expect(codesOf(bytes)).toEqual(["slider-position", "slider-position"]);
  expect(slidersOf(readShapeFile(mendShapeFile(bytes)).shapes[0])).toEqual({ 33: 55, 682: 40 });
});

test("a merge names what it cannot take", () => {
  const [base, dump] = [fixtureShape("dancer.bodypart"), fixtureShape("smith-dump.xml")];
  expect(listUnmerged(base, dump, { take: ["nose", "eyebrows"] })).toEqual([
    expect.stringContaining("5 sliders of eyebrows"),
  ]);
  expect(listUnmerged(dump, base, { take: ["nose", "hair"] })).toEqual([expect.stringContaining("no sliders of hair")]);
});

test("scrubbing drops owners and the inventory path, and keeps the creator", () => {
  const id = "12345678-1234-4234-8234-123456789abc";
  const wearable = scrubbed(fixtureText("dancer.bodypart").replace(/(_id\t).*/g, `$1${id}`));
  expect(wearable.match(/(?<=_id\t).*/g)).toEqual([id, NULL_UUID, NULL_UUID, NULL_UUID]);
  expect(scrubbed(archetypeXml('<meta path="Secret/Shapes" name="a"/>'))).toContain('<meta path="" name="a"/>');
});

test("sliders go by the editor's labels, and the eyes wearable has a name of its own", () => {
  const edits = ["Hair: Front=1", "Breast Mass=2", "Inner Shadow Color=3", "Butt Sway Gain=4"].map((edit) =>
    parseEdit(edit),
  );
  expect(slidersOf(setSliders(shapeOf({}), edits))).toEqual({ 133: 1, 10000: 2, 712: 3, 10027: 4 });
  expect([...slidersIn(["eyes_wearable"])]).toEqual([99, 98]);
});

test("an edit that undoes another is named, and a step is not", () => {
  const warningsOf = (...edits) =>
    listOverriddenEdits(
      shapeOf({}),
      edits.map((edit) => parseEdit(edit)),
    );
  expect([warningsOf("height=70", "33=20").length, warningsOf("height=70", "33=+2").length]).toEqual([1, 0]);
});

test("shoes are told apart from the height", () => {
  expect(describeShape(caseShape("heels.xml")).height).toEqual({ body: 1.8385, firestorm: 2.0335, shoes: 0.15 });
});
