import { expect, test } from "vitest";
import { checkShapeFile, mendShapeFile } from "../src/index.ts";
import { archetypeXml, fixtureText, newLines } from "./shapes.ts";

const SOUND = archetypeXml('<param id="33" value="-0.150" u8="127"/>');
const withParams = (...params) => archetypeXml(params.map((attributes) => `<param ${attributes}/>`).join("\n"));
const findingsOf = (input) =>
  checkShapeFile(Buffer.from(input)).findings.map(({ severity, code, line }) => `${severity} ${code} ${line}`);

test.each([
  ["error out-of-range 4", withParams('id="33" value="9"')],
  ["warning out-of-range 4", withParams('id="151" value="-0.1"')],
  ["error repeated-id 4", withParams('id="33" value="1"', 'id="33" value="2"')],
  ["warning repeated-id 4", withParams('id="33" value="1"', 'id="33" value="1"')],
  ["error wrong-u8 4", SOUND.replace("127", "128")],
  ["error wrong-u8 4", SOUND.replace("127", "300")],
  ["error stale-driven 5", withParams('id="2" value="1"', 'id="30002" value="0"')],
  ["warning unclear-sex 4", withParams('id="80" value="0.3"', 'id="32" value="0.3"')],
  ["error unreadable-element 5", withParams('id="33" value="1"', 'id="34"')],
  [
    "warning unknown-texture null",
    SOUND.replace("<param", '<texture te="45" uuid="00000000-0000-0000-0000-000000000000"/>$&'),
  ],
  ["error decimal-comma 4", SOUND.replace("-0.150", "-0,150")],
  ["error declaration 1", SOUND.replace('"yes"', '"true"')],
  ["error declaration 2", `\n${SOUND}`],
  ["error encoding 3", SOUND.replace('"a"', '"é"')],
  ["error encoding 1", SOUND.replace("US-ASCII", "UTF-16")],
  ["error encoding 1", Buffer.from(`\ufeff${SOUND}`, "utf16le")],
  ["error unescaped 3", SOUND.replace('"a"', '"a & b"')],
  ["error unescaped 3", SOUND.replace('"a"', '"<3"')],
  ["error unescaped 3", SOUND.replace('"a"', '"\x01"')],
  ["error unescaped 4", SOUND.replace("<param", "<!-- a -- b --->$&")],
  ["error root-version 2", SOUND.replace('pool version="1.0"', 'pool version="2.0"')],
  ["error root-version 2", SOUND.replace('pool version="1.0"', 'pool version="9"')],
  ["error root-version 2", SOUND.replace('pool version="1.0"', "pool")],
  ["error metaversion 2", SOUND.replace("pool ", 'pool metaversion="1.0" ')],
  ["error decimal-comma 51", fixtureText("dancer.bodypart").replace("33 .37", "33 0,37")],
  ["error encoding 1", `\ufeff${fixtureText("dancer.bodypart")}`],
])("finds and fixes %s", (finding, input) => {
  expect(findingsOf(input)).toEqual([finding]);
  expect(findingsOf(mendShapeFile(Buffer.from(input)))).toEqual([]);
});

test.each([
  ["a sound file", SOUND],
  ["a byte that the unrounded value could give", withParams('id="682" value="0.502" u8="127"')],
  ["a byte-order mark", `\ufeff${SOUND}`],
  ["UTF-8 that says so", SOUND.replace("US-ASCII", "utf-8").replace('"a"', '"é"')],
  [
    "Singularity's export",
    SOUND.replace("pool ", 'pool metaversion="1.0" ').replace("<param", '<meta path="" name="" description=""/>$&'),
  ],
])("accepts %s", (_, input) => {
  expect(findingsOf(input)).toEqual([]);
});

test("warnings that cannot be fixed leave a file ok", () => {
  expect(checkShapeFile(Buffer.from(withParams('id="5555" value="1"')))).toMatchObject({
    ok: true,
    findings: [{ code: "unknown-id", id: 5555, fixable: false }],
  });
  expect(checkShapeFile(Buffer.from(fixtureText("both.xml")))).toMatchObject({
    ok: true,
    findings: [{ code: "several-archetypes" }],
  });
});

test("fixing keeps the value that importers take, and every sound line", () => {
  const text = withParams('id="33" value="1"', "id='34'  value='0.1' mine='x'", 'id="33" value="9"');
  const fixed = mendShapeFile(Buffer.from(text));
  expect(newLines(text, fixed)).toEqual(['<param id="33" value="2.000"/>']);
  expect(fixed.match(/<param/g)).toHaveLength(2);
});

test("damage in the source that JSON carries is refused, since fixing would keep it", () => {
  const text = fixtureText("dancer.json").replace("<param id=", "<param di=");
  expect(() => checkShapeFile(Buffer.from(text))).toThrow(/"source" is damaged/);
});
