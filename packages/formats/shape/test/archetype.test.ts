import fc from "fast-check";
import { expect, test } from "vitest";
import {
  keepShape,
  listLosses,
  pickShape,
  readShapeFile,
  scrubShapeFile,
  standardAvatar,
  writeShapeFile,
} from "../src/index.ts";
import { archetypeXml, failure, fixtureShape, fixtureText, valuesOf } from "./shapes.ts";

const TERSE = fixtureText("dancer.xml").replace("Dancer", "Zoë & Renée");
const convert = (input, options) => writeShapeFile(readShapeFile(input), options);

test.each([
  ["UTF-8 under US-ASCII", Buffer.from(TERSE)],
  ["a byte-order mark", Buffer.from(`\ufeff${TERSE}`)],
  ["Windows-1252", Buffer.from(TERSE, "latin1")],
  ["UTF-16", Buffer.from(`\ufeff${TERSE}`, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(TERSE, "utf16le").swap16()],
  ["UTF-8 under UTF-16", Buffer.from(TERSE.replace("US-ASCII", "UTF-16"))],
  ["references", TERSE.replace("ë &", "&#235; &amp;").replace("é", "&#xE9;")],
  ["CRLF", TERSE.replaceAll("\n", "\r\n")],
  ["stray CRs", TERSE.replaceAll("\n", "\r\r\n")],
  ["a blank line first", `\n${TERSE}`],
  ["no declaration", TERSE.replace(/.*\n/, "")],
  ['standalone="true"', TERSE.replace('"yes"', '"true"')],
  ["single quotes", TERSE.replaceAll('"', "'")],
  ["decimal commas", TERSE.replace(/(value="-?\d+)\./g, "$1,")],
  ["exponents", TERSE.replace(/value="(.*?)"/g, (_, value) => `value="${Number(value).toExponential()}"`)],
])("reads %s, and writes US-ASCII", (_, input) => {
  for (const file of [readShapeFile(input), readShapeFile(convert(input))]) {
    expect(file.shapes[0].name).toBe("Zoë & Renée");
    expect(valuesOf(file.shapes[0])).toEqual(valuesOf(fixtureShape("dancer.xml")));
    expect(file.warnings).toEqual([]);
  }
  expect(convert(input)).toMatch(/^<\?xml version="1.0" encoding="US-ASCII" standalone="yes"\?>\s+<linden[\s -~]*$/);
  expect(convert(input)).toContain("Zo&#235; &amp; Ren&#");
  expect(convert(input)).not.toMatch(/value="[^"]*,/);
});

test("root version 2.0 is read with a warning, and an unknown one is refused", () => {
  const withVersion = (version) => TERSE.replace('genepool version="1.0"', `genepool version="${version}"`);
  expect(readShapeFile(withVersion("2.0")).warnings).toEqual([expect.stringContaining('"2.0"')]);
  expect(() => readShapeFile(withVersion("7.0"))).toThrow(failure("unsupported", { line: 2 }));
});

test.each([
  [archetypeXml('<param id="33" value="tall"/>'), "malformed", 4],
  [archetypeXml('<param id="33" value="1e999"/>'), "malformed", 4],
  [archetypeXml('<param id="33" value=""/>'), "malformed", 4],
  [archetypeXml('\n<param value="1"/>'), "malformed", 5],
  [archetypeXml('<texture te="1" uuid="x"/>'), "malformed", 4],
  [TERSE.slice(0, 300), "truncated", 8],
  ['<linden_genepool version="1.0"/>', "malformed", 1],
  [`<linden_genepool version="1.0">${"<archetype/>".repeat(1001)}</linden_genepool>`, "limit-exceeded", undefined],
  ["<html/>", "wrong-format", 1],
  ["a letter", "wrong-format", undefined],
  [" \n", "empty", undefined],
])("refuses bad input %#", (text, code, line) => {
  expect(() => readShapeFile(text)).toThrow(failure(code, { line }));
});

test("what gridlens does not know survives XML and JSON", () => {
  const text = archetypeXml(
    `<!-- mine --><x:y a=' 1 '>t<![CDATA[<&]]></x:y>\n<param  value="-0.000" id="9999" loc="2" /><?pi?>`,
  );
  expect(convert(text, { to: "xml" })).toBe(text);
  expect(convert(convert(text, { to: "json" }), { to: "xml" })).toBe(text);
  expect(listLosses(readShapeFile(text), readShapeFile(convert(text, { to: "csv" })))).toEqual([
    '1 <x:y> element, 1 "loc" attribute, 1 comment',
  ]);
});

test("writes each dialect, and the sliders alone", () => {
  const [dump, line] = [fixtureText("smith-dump.xml"), (text) => /<param id="33".*/.exec(text)[0]];
  expect(line(convert(dump, { dialect: "terse" }))).toBe('<param id="33" name="height" value="-0.365"/>');
  expect(line(convert(dump, { dialect: "ssa" }))).toBe(
    '<param id="33" name="height" value="-0.365" u8="114" type="param_skeleton" wearable="shape"/>',
  );
  expect(convert(TERSE, { dialect: "full" }).match(/<param |<bone |<collision_volume /g)).toHaveLength(672 + 159);
  expect(convert(dump, { dialect: "full" })).toBe(dump);
  expect(convert(dump, { to: "sliders" }).match(/<param /g)).toHaveLength(83);
  expect(convert(dump, { to: "sliders", only: ["head"] }).match(/<param /g)).toHaveLength(55);
});

test("picks and keeps one of several archetypes", () => {
  const file = readShapeFile(fixtureText("both.xml"));
  expect([pickShape(file, "SMITH").name, pickShape(file, 1).name]).toEqual(["Smith", "Dancer"]);
  expect(() => pickShape(file)).toThrow(failure("ambiguous"));
  expect(() => pickShape(file, 3)).toThrow(failure("not-found"));
  expect(readShapeFile(writeShapeFile(keepShape(file, file.shapes[1]))).shapes.map(({ name }) => name)).toEqual([
    "Smith",
  ]);
});

test.each(["xml", "json"])("a scrubbed dump has no place and no UUID as %s", (to) => {
  const file = readShapeFile(fixtureText("smith-dump.xml"));
  const secrets = /128\.25|44444444|66666666/g;
  expect(new Set(writeShapeFile(file, { to }).match(secrets)).size).toBe(3);
  const scrubbed = writeShapeFile(scrubShapeFile(file), { to });
  expect(scrubbed).not.toMatch(secrets);
  expect(valuesOf(readShapeFile(scrubbed).shapes[0])).toEqual(valuesOf(file.shapes[0]));
});

const anyShape = fc.record({
  name: fc.string({ unit: "grapheme" }),
  wearable: fc.constant(null),
  params: fc.array(
    fc.record({
      id: fc.oneof(fc.constantFrom(...standardAvatar().params.keys()), fc.nat(40_000)),
      value: fc.integer({ min: -3000, max: 3000 }).map((thousandths) => thousandths / 1000),
    }),
  ),
  textures: fc.array(fc.record({ te: fc.nat(44), uuid: fc.uuid() })),
});

test.each(["xml", "json"])("any shapes survive %s", (to) => {
  fc.assert(
    fc.property(fc.array(anyShape, { minLength: 1, maxLength: 3 }), (shapes) => {
      expect(readShapeFile(writeShapeFile({ format: to, shapes, source: null, warnings: [] })).shapes).toMatchObject(
        shapes,
      );
    }),
  );
});

test("XML can be made to hold any other shape", () => {
  const sorted = ({ name, params, textures }) => [
    name,
    params.map(({ id, value }) => `${id} ${value}`).sort(),
    textures.map(({ te, uuid }) => te + uuid).sort(),
  ];
  fc.assert(
    fc.property(anyShape, anyShape, (first, second) => {
      const file = readShapeFile(writeShapeFile({ format: "xml", shapes: [first], source: null, warnings: [] }));
      expect(sorted(readShapeFile(writeShapeFile({ ...file, shapes: [second] })).shapes[0])).toEqual(sorted(second));
    }),
  );
});
