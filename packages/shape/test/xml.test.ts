import { LIMITS } from "@gridlens/core";
import { expect, test } from "vitest";
import { parseXml } from "../src/xml/index.ts";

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
  ["<a><?pi '?><b/><?pi '?></a>", "unsupported", 1],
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
