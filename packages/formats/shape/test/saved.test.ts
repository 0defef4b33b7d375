// Files as people and their tools save them: each is read rightly, or says what is wrong.
import { LIMITS } from "@gridlens/core";
import { expect, test } from "vitest";
import { checkShapeFile, detectShapeFormat, mendShapeFile, readShapeFile } from "../src/index.ts";
import { archetypeXml, failure, fixtureShape, fixtureText, valuesOf } from "./shapes.ts";

const JSON_TEXT = fixtureText("dancer.json");

test.each([
  ["in other letter case", '<Param id="33" value="1"/>'],
  ["inside another element", '<group><param id="33" value="1"/></group>'],
])("a param %s is not passed over in silence", (_, body) => {
  const text = archetypeXml(`<param id="1" value="0"/>\n${body}`);
  expect(readShapeFile(text).warnings).toEqual([expect.stringMatching(/^1 param is not read, from line 5/)]);
  expect(checkShapeFile(Buffer.from(text)).findings).toMatchObject([{ code: "misplaced-param", line: 5 }]);
});

test.each([[["source", "archetypes", "version", "format"]], [["archetypes", "format", "source", "version"]]])(
  "JSON with its keys as %s is recognised and read",
  (keys) => {
    const document = JSON.parse(JSON_TEXT);
    const bytes = Buffer.from(JSON.stringify(Object.fromEntries(keys.map((key) => [key, document[key]]))));
    expect(detectShapeFormat(bytes)).toBe("json");
    expect(valuesOf(readShapeFile(bytes).shapes[0])).toEqual(valuesOf(fixtureShape("dancer.json")));
  },
);

test.each([
  [JSON_TEXT.replace('"value": -0.206', '"value": NaN'), 22],
  [`\n// mine\n${JSON_TEXT}`, 2],
])("an unexpected token in JSON has its line %#", (text, line) => {
  expect(() => readShapeFile(text)).toThrow(failure("malformed", { line }));
});

test.each([
  ["label,slider\nTorso Muscles,70\nTorso Muscles,50\n", /also on line 2/, 3],
  ["archetype,id,slider\nA,33,70\nB,33,50\n", /second archetype/, 3],
  ["name,value\nBody Fat,0\nHeight,62\n", /call the column "slider"/, 3],
])("an ambiguous table is refused: %j", (text, message, line) => {
  expect(() => readShapeFile(text)).toThrow(failure("ambiguous", { line, message: expect.stringMatching(message) }));
});

test("a table says which of its columns are not read", () => {
  const { shapes, warnings } = readShapeFile("name,value,Sliders\nHeight,1,70\n");
  expect([valuesOf(shapes[0]), warnings]).toEqual([{ 33: 1 }, [expect.stringContaining('"Sliders"')]]);
});

test("a name in another code page than Windows-1252 gets a warning", () => {
  const warningsFor = (name) =>
    readShapeFile(Buffer.from(fixtureText("dancer.xml").replace("Dancer", name), "latin1")).warnings;
  expect(warningsFor("Zo\xe9 Cr\xe9\xe9e")).toEqual([]);
  expect(warningsFor("\xd4\xee\xf0\xec\xe0")).toEqual([expect.stringContaining("Windows-1252")]);
});

test("a form feed beside a number is fixed without losing the param", () => {
  const fixed = mendShapeFile(Buffer.from(archetypeXml('<param id="\v33" value="0.50\f"/>')));
  expect(valuesOf(readShapeFile(fixed).shapes[0])).toEqual({ 33: 0.5 });
  expect(checkShapeFile(Buffer.from(fixed)).findings).toEqual([]);
});

test("padding cannot carry a shape past the limits", () => {
  const padded = archetypeXml("\n".repeat(LIMITS.shapeCharacters));
  const json = JSON.stringify({ ...JSON.parse(JSON_TEXT), source: { format: "xml", text: padded } });
  const crowded = ["<![CDATA[]]>", "&"].map((piece) => archetypeXml(piece.repeat(LIMITS.xmlNodes)));
  for (const text of [padded, json, ...crowded]) expect(() => readShapeFile(text)).toThrow(failure("limit-exceeded"));
});
