import { hasCorpus, readFixture } from "@gridlens/testing";
import { describe, expect, test } from "vitest";
import {
  detectShapeFormat,
  diffShapes,
  mergeShapes,
  readShapeFile,
  sliderTabs,
  writeCardOfChanges,
  writeShapeFile,
} from "../src/index.ts";
import { caseShape, corpusShapes, edited, failure, fixtureShape, slidersOf } from "./shapes.ts";

const shapeIn = (text) => readShapeFile(text).shapes[0];
const read = (text) => slidersOf(shapeIn(text));
const cardOf = (shape, only) =>
  writeShapeFile({ format: "xml", shapes: [shape], source: null, warnings: [] }, { to: "card", only });
const ALL = { take: ["all"] };

test.each([
  "HEAD SIZE 55\nhead stretch: 20",
  "• Head Size ........ 55\r\n• Head Stretch … 20",
  "1. Head Size - 55 2. Head Stretch – 20",
  "Head Size=55;Head Stretch=20",
  "Head Size -55\nHead Stretch -20",
  "| Head_Size | 55% |\n|---|---|\n| HeadStretch | 20/100 |",
  "<< Mia >>\n== HEAD ==\nSize 55, Stretch 20",
  "Head: Size 55 Stretch 20",
  "Head Size\n55\n\nHead Stretch\n20",
  "Set your Head Size to 55 (or 50) and head stretch to 20.",
  "Ｈｅａｄ Ｓｉｚｅ：５５\nHead\u00a0Stretch\t20",
  "Slider,Value\nHead Size,55\nHead Stretch,20",
  "label,slider\nHEAD,\nSize,55\nHead Stretch,20",
  "Linden text version 2\n{\nLLEmbeddedItems version 1\n{\ncount 0\n}\nText length 28\nHead Size 55\nHead Stretch 20}\n",
])("%j is read, in UTF-16 too", (text) => {
  expect(read(text)).toEqual({ 682: 55, 647: 20 });
  expect(read(Buffer.from(`\ufeff${text}`, "utf16le"))).toEqual({ 682: 55, 647: 20 });
});

test.each([
  ["Height 1.85", /whole number/],
  ["Height: 6'1\"", /unit/],
  ["Height 2 m", /unit/],
  ["Height 185", /above 100/],
  ["Height +5", /step/],
  ["Height -5", /minus/],
  ["Height 50-60", /several numbers/],
  ["Height 50 or 60", /several numbers/],
  ["Height 50\nHeight 60", /as 50 and as 60/],
  ["Rainbow Color 5", /"Skin color" or "Hair color"/],
  ["Thickness 5", /several tabs/],
  ["Hover Height 50", /"Hover Height 50" is not used/],
  ["Eyes\nShoes worn:\nSize 7", /"Size 7" is not used/],
  ["Sex: male\nSex: female", /both sexes/],
])("%j is named and not used", (lines, doubt) => {
  const { shapes, warnings } = readShapeFile(`Foot Size 0\n${lines}`);
  expect([slidersOf(shapes[0]), warnings.join("\n")]).toEqual([{ 515: 0 }, expect.stringMatching(doubt)]);
});

test("a heading settles a shared label", () => {
  const text =
    "Skin\nRainbow Color 1\nHair\nRainbow Colour 2\nNose\nThickness 3\nJacket: Sleeve Length 4\nButt Sway\nGain 5";
  expect(read(text)).toEqual({ 108: 1, 112: 2, 20: 3, 606: 4, 10027: 5 });
});

test.each(["Torso Muscles 80", "label,slider\nTorso Muscles,80", "Torso Muscles 80\nPectorals 30"])(
  "%j takes the sex of the shape that it is merged onto",
  (text) => {
    const [him, her] = [caseShape("male.xml"), caseShape("heels.xml")].map((base) =>
      slidersOf(mergeShapes(base, shapeIn(text), ALL)),
    );
    expect([him[80], him[678], him[649], her[80], her[649]]).toEqual([100, 80, undefined, undefined, 80]);
  },
);

test("prose and scripts are no shape", () => {
  expect(() => readShapeFile("Dear Sam,\nsee you at 5")).toThrow(failure("wrong-format"));
  for (const text of ["width 5 height 7 hover 2", "// Head Size 5, Eye Size 4\ndefault { }"])
    expect(detectShapeFormat(Buffer.from(text))).toBeNull();
});

test("every label of the shape helps to tell a card", () => {
  const labels = sliderTabs().flatMap(({ wearable, sliders }) =>
    wearable === "shape" ? sliders.map(({ label }) => label) : [],
  );
  const unknown = labels.filter(
    (label) => !detectShapeFormat(Buffer.from(`${label} 5\n${label === "Eye Pop" ? "Ear Size" : "Eye Pop"} 5`)),
  );
  expect(unknown).toEqual([]);
});

test("a written card has the editor's order and one sex, and version 1 opens whole", () => {
  const dancer = fixtureShape("dancer.xml");
  expect(cardOf(dancer)).toMatch(/Name: Dancer\nSex: female\n\nBody\nHeight: 62\n.*\nHead\n.*Breast Size.*\nLegs\n/s);
  expect(cardOf(dancer)).not.toMatch(/Pectorals|Package/);
  const stored = readShapeFile(readFixture("stored", "card-1.txt"));
  expect([stored.warnings, stored.shapes[0].name, stored.shapes[0].params.length]).toEqual([[], "Dancer", 80]);
  expect(slidersOf(dancer)).toMatchObject(slidersOf(stored.shapes[0]));
  expect(() => readShapeFile("Style card (gridlens, version 2)\nHeight: 5")).toThrow(failure("unsupported"));
});

test("a card of changes has only those", () => {
  const smith = fixtureShape("smith-dump.xml");
  const changed = mergeShapes(smith, shapeIn("Torso Muscles 3, Eye Size 4"), ALL);
  const card = writeCardOfChanges(smith, changed);
  expect(card).toMatch(/\)\n\nEyes\nEye Size: 4\n\nTorso\nTorso Muscles: 3\n$/);
  expect(diffShapes(mergeShapes(smith, shapeIn(card), ALL), changed)).toEqual([]);
  expect(writeCardOfChanges(smith, smith)).toBeNull();
});

test("an edit keeps the rest of a card or a table", () => {
  expect(edited("By Mia\r\nHeight ... 5 (tall)\r\n", "height=70", "eye size=4")).toBe(
    "By Mia\r\nHeight ... 70 (tall)\r\n\r\nEyes\r\nEye Size: 4\r\n",
  );
  const table = "My shape\n\nlabel;slider;note\nBODY;;\nHeight;5;tall\nTotal\n";
  expect(edited(table, "height=70", "eye size=4")).toBe(`${table.replace(";5;", ";70;")}Eye Size;4;\n`);
  expect(read(edited("label,slider\nTorso Muscles,80\n", "sex=male"))).toEqual({ 80: 100, 678: 80 });
  expect(() => edited("Foot Size 0\nHeight 5\nHeight 6", "height=7")).toThrow(failure("ambiguous"));
});

describe.skipIf(!hasCorpus)("corpus", () => {
  test("every slider of every wearable comes back from a card", () => {
    for (const shape of corpusShapes()) {
      const card = cardOf(shape, ["all"]);
      const { shapes, warnings } = readShapeFile(card);
      expect([warnings, shapes[0].params.length]).toEqual([[], card.match(/^(?!Name).*: (\d+|male|female)$/gm).length]);
      expect(slidersOf(shape)).toMatchObject(slidersOf(shapes[0]));
    }
  });
});
