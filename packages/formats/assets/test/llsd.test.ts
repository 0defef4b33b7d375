import { parseLlsd, parseNameCache } from "@gridlens/assets";
import { LIMITS } from "@gridlens/core";
import { binaryLlsd, makeNameCache } from "@gridlens/testing/assets";
import fc from "fast-check";
import { expect, test } from "vitest";

const UUID = "00112233-4455-6677-8899-aabbccddeeff";
const binary = (bytes) => Buffer.concat([Buffer.from("<? LLSD/Binary ?>\n"), bytes]);
const notation = (text) => Buffer.from(`<? llsd/notation ?>\n${text}`);
const failsWith = (code) => expect.objectContaining({ code });

test("binary LLSD gives back what was written", () => {
  fc.assert(
    fc.property(
      fc.jsonValue(),
      (value) => JSON.stringify(parseLlsd(binary(binaryLlsd(value)))) === JSON.stringify(value),
    ),
  );
});

test("notation has every type", () => {
  const text = `{ 'a': [i-1, r-4e-005, rinf, !, true, F, 1], "é\\x41\\n": u${UUID.toUpperCase()}, s(2)"é": [b64"YQ==", b16"61", b(1)"a"], 'd': d"2020" }`;
  const { é, ...rest } = parseLlsd(notation(text));
  expect(rest).toEqual({ a: [-1, -4e-5, Number.POSITIVE_INFINITY, null, true, false, true], "éA\n": UUID, d: "2020" });
  expect(é.map((bytes) => [...bytes])).toEqual([[97], [97], [97]]);
});

test("XML has every type, and may declare UTF-16 over UTF-8", () => {
  const values = `<integer>3</integer><real/><boolean>true</boolean><undef/><uuid/><string> é&amp; </string><binary>YQ==</binary>`;
  const xml = `<?xml version="1.0" encoding="utf-16"?><llsd><map><key>k</key><array>${values}</array></map></llsd>\0`;
  expect(parseLlsd(Buffer.from(xml)).k).toEqual([
    3,
    0,
    true,
    null,
    UUID.replace(/\w/g, "0"),
    " é& ",
    Uint8Array.of(97),
  ]);
});

test("a key cannot reach the prototype", () => {
  const map = parseLlsd(notation("{'__proto__':{'polluted':1}}"));
  expect([Object.keys(map), map.polluted]).toEqual([["__proto__"], undefined]);
});

test.each([
  ["binary", (depth) => binary(Buffer.from(`${"[\0\0\0\x01".repeat(depth - 1)}!${"]".repeat(depth - 1)}`))],
  ["notation", (depth) => notation(`${"[".repeat(depth - 1)}!${"]".repeat(depth - 1)}`)],
  ["XML", (depth) => Buffer.from(`<llsd>${"<array>".repeat(depth - 1)}${"</array>".repeat(depth - 1)}</llsd>`)],
])("%s may be nested up to the limit", (_, nested) => {
  expect(parseLlsd(nested(LIMITS.depth))).toBeInstanceOf(Array);
  expect(() => parseLlsd(nested(LIMITS.depth + 1))).toThrow(failsWith("limit-exceeded"));
  expect(() => parseLlsd(nested(100_000))).toThrow(failsWith("limit-exceeded"));
});

test.each([
  ["truncated", binary(Buffer.from("[\xff\xff\xff\xff!", "latin1"))],
  ["malformed", binary(Buffer.from("?"))],
  ["truncated", notation("{'a':'b")],
  ["malformed", notation("{'a' 1}")],
  ["malformed", Buffer.from("<llsd><map><integer/></map></llsd>")],
])("bad LLSD %# is refused as %s", (code, bytes) => expect(() => parseLlsd(bytes)).toThrow(failsWith(code)));

test("a display name never stands without its username", () => {
  expect(parseNameCache(makeNameCache({ [UUID]: ["A <B>", "a.b"] })).get(UUID)).toBe("A <B> (a.b)");
  const legacy = `<llsd><map><key>agents</key><map><key>${UUID}</key><map><key>first</key><string>A</string><key>last</key><string>B</string></map></map></map></llsd>`;
  expect(parseNameCache(Buffer.from(legacy)).get(UUID)).toBe("A B");
});

test("a name cache may hold more than one XML document's worth of nodes", () => {
  const uuidOf = (index) => UUID.slice(0, -8) + index.toString(16).padStart(8, "0");
  const count = LIMITS.xmlNodes / 5;
  const agents = Array.from({ length: count }, (_, index) => [uuidOf(index), ["Zoë", `user.${index}`]]);
  const names = parseNameCache(makeNameCache(Object.fromEntries(agents)));
  expect([names.size, names.get(uuidOf(count - 1))]).toEqual([count, `Zoë (user.${count - 1})`]);
}, 60_000);

test("binary values are decoded through spaces, and refused where they are not valid", () => {
  fc.assert(
    fc.property(fc.uint8Array(), fc.constantFrom("base64", "hex"), (bytes, base) => {
      const spaced = Buffer.from(bytes).toString(base).replace(/.../g, "$& \n");
      expect(parseLlsd(notation(`b${base === "hex" ? 16 : 64}"${spaced}"`))).toEqual(bytes);
    }),
  );
  for (const bad of ['b64"Y"', 'b64"Y=Q"', 'b64"Y*"', 'b16"611"']) {
    expect(() => parseLlsd(notation(`[${bad}]`))).toThrow(failsWith("malformed"));
  }
});

test("a binary integer has a sign, and a binary date alone is little-endian", () => {
  expect(parseLlsd(binary(Buffer.from("i\xff\xff\xff\xfe", "latin1")))).toBe(-2);
  const date = Buffer.alloc(9, "d");
  date.writeDoubleLE(1_700_000_000, 1);
  expect(parseLlsd(binary(date))).toBe("2023-11-14T22:13:20Z");
});
