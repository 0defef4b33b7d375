import { expect, test } from "vitest";
import { LIMITS } from "../src/index.ts";
import { parseXml, XmlReader } from "../src/xml/index.ts";

const DOCUMENT = `<?xml version="1.0"?>\r\n<!-- a <b> -->\r\n<a x=' 1 '>\r\n<b y="&#233;&amp;lt; & <3">t&lt;<![CDATA[&lt;]]></b><?pi x="1"?>\r\n<toString/></a>\r\n`;

test("gives elements with their text, attributes and places", () => {
  const root = parseXml(DOCUMENT);
  expect(root).toMatchObject({ name: "a", attributes: { x: " 1 " }, line: 3 });
  expect(root.children).toMatchObject([
    { name: "b", attributes: { y: "é&lt; & <3" }, text: "t<&lt;", line: 4 },
    { name: "toString", line: 5 },
  ]);
  expect(root.children.map(({ start, end }) => DOCUMENT.slice(start, end).slice(-6))).toEqual(["]></b>", "ring/>"]);
});

test("every proper prefix is cut short", () => {
  for (let length = 1; length < DOCUMENT.trimEnd().length; length++) {
    expect(() => parseXml(DOCUMENT.slice(0, length))).toThrow(expect.objectContaining({ code: "truncated" }));
  }
});

test.each([
  ["", "empty", undefined],
  ["hello <a/>", "wrong-format", 1],
  ["<a>\n<b></a>", "malformed", 2],
  ["<a/>\n<b/>", "malformed", 2],
  ["<a/>\n\ntext", "malformed", 3],
  ['<a>\n<b x="1" x="2"/></a>', "malformed", 2],
  ["<a>\n<b x=1/></a>", "malformed", 2],
  ['<a>\n<b x="1/>\n<b x="2"/></a>', "malformed", 3],
  ["<a><__proto__/></a>", "unsupported", undefined],
  ['<!DOCTYPE a [<!ENTITY x "xx"><!ENTITY y "&x;&x;">]><a>&y;</a>', "limit-exceeded", 1],
])("refuses %j as %s", (text, code, line) => {
  expect(() => parseXml(text)).toThrow(expect.objectContaining({ code, line }));
});

test("reads up to the limits of depth and size, and no further", () => {
  const nested = (depth) => "<a>".repeat(depth) + "</a>".repeat(depth);
  const past = expect.objectContaining({ code: "limit-exceeded" });
  expect(parseXml(nested(LIMITS.depth)).children).toHaveLength(1);
  expect(() => parseXml(nested(LIMITS.depth + 1))).toThrow(past);
  expect(() => parseXml(`<a>${"<b/>".repeat(LIMITS.xmlNodes)}</a>`)).toThrow(past);
});

test("a DOCTYPE that only names a DTD is passed over", () => {
  expect(parseXml('<!DOCTYPE a SYSTEM "a.dtd"><a>&x;</a>').text).toBe("&x;");
});

test("an instruction with an unpaired quote hides no element", () => {
  expect(parseXml("<a><?pi '?><b/><?pi '?></a>").children).toMatchObject([{ name: "b" }]);
});

test("long text and long tags read as short ones do", () => {
  const [typed, count] = ["é&amp;\r\n\t&#65;x", 9000];
  const long = typed.repeat(count);
  const root = parseXml(`<a>1<b k="${long}"${" ".repeat(2000)}>${long}</b${" ".repeat(2000)}><!---->2<c z="1"/></a>`);
  expect(root.text).toBe("12");
  expect(root.children).toMatchObject([
    { attributes: { k: "é&  Ax".repeat(count) }, text: "é&\n\tAx".repeat(count) },
    { name: "c", attributes: { z: "1" }, line: 2 * count + 1 },
  ]);
});

test("the lenient mode reads what OpenSimulator writes", () => {
  const text = '<a xmlns:xmlns:xsi="1" xmlns:xmlns:xsi="2">Ears&#x0;&#x1;</a>\0left over';
  expect(parseXml(text, { lenient: true })).toMatchObject({ attributes: { "xmlns:xmlns:xsi": "2" }, text: "Ears\x01" });
  expect(() => parseXml(text)).toThrow(expect.objectContaining({ code: "malformed" }));
});

const PRIM = `<Part><Prim at="1 > 0">\r\n<Name>Zoë 😀 &lt;<![CDATA[<]]></Name><!-- <Prim> --><Prim/></Prim></Part>`;
const LINK_SET = `<?xml version="1.0" encoding="utf-16"?>\n<Group><Empty/>${PRIM.repeat(3000)}</Group>`;

test.each(["utf8", "utf16le"])("a reader gives the elements that parseXml does, across chunks of %s", (encoding) => {
  const reader = new XmlReader(Buffer.from(`\ufeff${LINK_SET}`, encoding));
  const prims = Array.from(reader.descendants("Prim"), () => reader.element());
  expect(prims).toHaveLength(3000);
  expect(prims).toEqual(parseXml(LINK_SET).children.flatMap(({ children }) => children));
});

test("a reader enters an element once, and passes over those that are not entered", () => {
  const reader = new XmlReader(Buffer.from('<a><b><c/></b><d k="&lt;">x<e>y</e>z</d><f/></a>'));
  const seen = Array.from(reader.children(), (name) => (name === "b" ? name : [reader.attribute("k"), reader.text()]));
  expect(seen).toEqual(["b", ["<", "xz"], [undefined, ""]]);
  expect(() => reader.text()).toThrow(expect.objectContaining({ code: "invalid-argument" }));
});

test("a reader delivers what stands before a cut, and has read no further than it needs", () => {
  const bytes = Buffer.from(LINK_SET.slice(0, -40));
  let furthest = 0;
  const read = (offset, length) => {
    furthest = Math.max(furthest, offset + length);
    return bytes.subarray(offset, offset + length);
  };
  const reader = new XmlReader({ size: bytes.length, read });
  const reached = [];
  expect(() => {
    for (const _ of reader.descendants("Prim")) reached.push(furthest);
  }).toThrow(expect.objectContaining({ code: "truncated", line: 3002 }));
  expect(reached).toHaveLength(3000);
  expect(reached[0]).toBeLessThan(bytes.length / 3);
});
