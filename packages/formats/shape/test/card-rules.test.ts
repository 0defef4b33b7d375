// A card loses nothing in silence, and moves no slider that it does not mean.
import { readFixture } from "@gridlens/testing";
import { describe, expect, test } from "vitest";
import { detectShapeFormat, readShapeFile, sliderTabs, writeShapeFile } from "../src/index.ts";
import { CARD_LANGUAGES } from "../src/internal.ts";
import { edited, fixtureShape, slidersOf } from "./shapes.ts";

const caseOf = (name) => readFixture("cases", "shapes", name);

function read(text) {
  const { shapes, warnings } = readShapeFile(text);
  return { sliders: slidersOf(shapes[0]), said: warnings.join("\n") };
}

test.each([
  [
    "card-lost-labels.txt",
    { 652: 50, 692: 60, 37: 40, 682: 55, 2: 20 },
    /"Butt 45".*"Butt Size".*\n.*"Feet 0".*\n.*"Eye Sise 40".*"Eye Size".*\n.*"Lip Fulness 30".*"Lip Fullness"/,
  ],
  ["card-eyebrows.txt", { 637: 10, 119: 40, 750: 20, 757: 50 }, /^$/],
  ["card-chatter.txt", { 196: 40, 15: 20 }, /"Package" runs on.*\n.*size 2.*\n.*My nose.*\n.*Size 15/],
  ["card-two-bodies.txt", { 795: 45, 33: 50 }, /^line 1: "Legacy: 40" is another number/],
  ["card-singular.txt", { 80: 0, 649: 41, 652: 57, 637: 9 }, /^$/],
  ["card-de.txt", { 33: 10, 34: 11, 36: 12, 37: 13, 842: 14, 38: 15 }, /^$/],
])("%s", (name, sliders, said) => {
  expect(read(caseOf(name))).toEqual({ sliders, said: expect.stringMatching(said) });
  if (name !== "card-chatter.txt") expect(detectShapeFormat(caseOf(name))).toBe("card");
});

test("a label without a number is listed, also beside a slider that is used", () => {
  expect(read("Head Size 55, Neck Length")).toEqual({
    sliders: { 682: 55 },
    said: 'line 1: "Neck Length" has no number, so it is not used',
  });
});

test("a slider of another tab ends the heading above it", () => {
  expect(read("Nose\nSize 20\nLeg Length 60\nWidth 30")).toEqual({
    sliders: { 2: 20, 692: 60 },
    said: 'line 4: "Width 30" is not used',
  });
});

test("the params of an avatar archive may lie beside its body", () => {
  expect(detectShapeFormat(caseOf("params-beside-body.aa"))).toBe("params");
  expect(readShapeFile(caseOf("params-beside-body.aa")).shapes[0].params.length).toBeGreaterThanOrEqual(218);
});

test.each([
  "Boots:\nHeight 50",
  "Lashes\nSize 3\nHeight 50",
  "Sandals, height 50",
  "Nose\nBought at the fair\nWidth 50",
  "Nose\nWidht 3\nSize 50",
  "Shoulders 50 look best",
  "Sex: female, age 50",
  "Muscles 50",
  "Position 50",
])("%j moves nothing, and its 50 is listed", (lines) => {
  const { shapes, unused } = readShapeFile(`${lines}\nLegs\nFoot Size 0`);
  expect(Object.keys(slidersOf(shapes[0])).filter((id) => id !== "80")).toEqual(["515"]);
  expect(unused.some(({ text }) => text.includes("50"))).toBe(true);
});

test.each([
  "MIA\nHeight 50\nFoot Size 0",
  "Settings for Mia:\nHeight 50\nFoot Size 0",
  "Height 50 Foot Size 0",
  "1. Body\n2) Height 50/100\n3. Foot Sizes 0",
])("%j is certain", (text) => expect(read(text).sliders).toEqual({ 33: 50, 515: 0 }));

describe("other languages", () => {
  const smith = fixtureShape("smith-dump.xml");
  const cardIn = (language, only) =>
    writeShapeFile({ format: "xml", shapes: [smith], source: null, warnings: [] }, { to: "card", language, only });

  test.each(CARD_LANGUAGES)(
    "a card in %s comes back whole, also as a person would copy it from the viewer",
    (language) => {
      expect(read(cardIn(language, ["all"]))).toEqual(read(cardIn("en", ["all"])));
      const typed = cardIn(language).replace(/^(?:Style card|Language).*\n| \(.*\)/gm, "");
      const withoutHeadings = typed.replace(/^[^:\n]+\n/gm, "");
      for (const text of [typed, withoutHeadings, typed.toUpperCase()]) expect(read(text)).toEqual(read(cardIn("en")));
      expect(detectShapeFormat(Buffer.from(typed))).toBe("card");
    },
  );

  test.each([
    ["Sexe : Homme\nJambes\nLongueur 70\nTête\nLongueur 20", { 80: 100, 692: 70, 773: 20 }],
    ["Ojos: tamano 40, Cadera: ancho 60", { 690: 40, 37: 60 }],
    ["Hintern, Grösse 30, Brust, Straffheit 40", { 795: 30, 507: 40 }],
    ["性別：女性\n身長：５５　脚の長さ６０", { 80: 0, 33: 55, 692: 60 }],
    ["Рост - 55\nДлина ног - 60", { 33: 55, 692: 60 }],
  ])("%j", (text, sliders) => expect(read(text)).toEqual({ sliders, said: "" }));

  test("a label of two sliders is not guessed at", () => {
    expect(read("Nase\nNasenspitze 40\nKrumme Nase 50")).toEqual({
      sliders: { 656: 50 },
      said: expect.stringContaining('write "Nose Tip Angle" or "Nose Tip Shape"'),
    });
  });

  test("an edit stays in the card's language", () => {
    expect(edited("Beinlänge 5\nFußgröße 6\n", "leg length=7", "eye size=8")).toBe(
      "Beinlänge 7\nFußgröße 6\n\nAugen\nAugengröße: 8\n",
    );
  });
});

test("every number of any card is used, or listed as not used", () => {
  let seed = 26;
  const pick = (choices) => {
    seed = (seed * 48271) % 2147483647;
    return choices[seed % choices.length];
  };
  const labels = sliderTabs().flatMap(({ wearable, sliders }) =>
    wearable === "shape" ? sliders.map(({ label }) => label) : [],
  );
  const others = [
    "Size",
    "Width",
    "Height",
    "Feet",
    "Hair by a shop, size",
    "Price",
    "(Legacy",
    "or",
    "",
    "Größe",
    "Beinlänge",
  ];
  const headings = [
    "Nose",
    "EYES:",
    "Eyebrow Shape:",
    "Boots:",
    "My nose",
    "Sex: male",
    "Name: Mia,",
    "Slider, Value",
    "Legs:",
  ];
  const words = [() => pick(labels), () => pick(labels), () => pick(labels).slice(0, -2), () => pick(others)];
  const counts = { used: 0, listed: 0 };
  for (let round = 0; round < 1500; round++) {
    // No number occurs twice, so each can be traced.
    const numbers = Array.from({ length: 12 }, (_, at) => 10 + 7 * at + pick([0, 1, 2, 3, 4, 5, 6]));
    const fields = numbers.map((number) => {
      const heading = pick([0, 0, 0, 1]) ? pick(headings) + pick(["\n", " "]) : "";
      return `${heading}${pick(words)()}${pick([" ", ": ", " = ", "\t", "\n"])}${number}${pick(["\n", "\n", ", ", " | ", " ", "% "])}`;
    });
    const text = `Hover 1\n${fields.join("")}\nHead Shape 2`;
    const { shapes, unused } = readShapeFile(text);
    const used = Object.values(slidersOf(shapes[0]));
    // A doubt that quotes one field of a line does not vouch for the others.
    const listed = unused.map(({ text, doubt }) =>
      /names no slider|another number|no heading|has no number/.test(doubt) ? doubt : text,
    );
    for (const number of numbers) {
      const fate = used.includes(number)
        ? "used"
        : [shapes[0].name, ...listed].some((each) => each?.includes(number)) && "listed";
      if (!fate) expect.fail(`${number} is lost in ${JSON.stringify(text)}`);
      counts[fate]++;
    }
  }
  expect(Math.min(counts.used, counts.listed)).toBeGreaterThan(4000);
});
