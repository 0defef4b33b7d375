import { readFixture } from "@gridlens/testing";
import { comment, mainHeader, withComments } from "@gridlens/testing/codestream";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatWikiComments, inspectTexture, parseStamp } from "../src/index.ts";

const AGENT = "abbee3b5-fbe0-4cfa-8d15-323d6800448e";

test("reads the wiki's example", () => {
  const { stamp, warnings } = parseStamp(`a=${AGENT}&h=480&w=640&z=20081118204138&c=26961aff`);
  expect(stamp).toMatchObject({
    uploader: AGENT,
    uploadedAt: "2008-11-18T20:41:38Z",
    originalWidth: 640,
    originalHeight: 480,
  });
  expect(stamp.color).toEqual({ raw: "26961aff", candidates: ["#26961aff"] });
  expect(warnings).toEqual([]);
});

test("every key is optional, and unknown ones are kept", () => {
  const { stamp } = parseStamp("x=a+b%21&z=20100101000000&__proto__=1");
  expect(stamp).toMatchObject({ uploader: null, color: null, uploadedAt: "2010-01-01T00:00:00Z" });
  expect(Object.entries(stamp.fields)).toEqual([
    ["x", "a b!"],
    ["z", "20100101000000"],
    ["__proto__", "1"],
  ]);
});

test.each([
  ["z", "20081318204138", "uploadedAt"],
  ["z", "20090229000000", "uploadedAt"],
  ["w", "0", "originalWidth"],
  ["w", "1000000", "originalWidth"],
  ["h", "4.5", "originalHeight"],
  ["a", "someone", "uploader"],
])("%s=%s is a warning, and its text is kept", (key, raw, field) => {
  const { stamp, warnings } = parseStamp(`${key}=${raw}`);
  expect([stamp[field], stamp.fields[key]]).toEqual([null, raw]);
  expect(warnings).toEqual([expect.stringContaining(`${key}=${raw}`)]);
});

test.each(["LL_RGBHM", "", "Kdu-Layer-Info: log_2{Delta-D/Delta-L}, L(bytes)\n-192.0, 6.0e+002", "quality=high"])(
  "%j is no stamp",
  (text) => expect(parseStamp(text)).toBeNull(),
);

describe("a colour whose channels are not padded", () => {
  test.each([
    ["0000", 4, ["#00000000"]],
    ["000FF", 3, ["#000000ff"]],
    ["BBBFF", 3, ["#0b0b0bff"]],
    ["4622FF", 3, ["#460202ff", "#046202ff", "#040622ff"]],
  ])("%s with %i components", (raw, components, candidates) => {
    expect(parseStamp(`c=${raw}`, components).stamp.color).toEqual({ raw, candidates });
  });

  test("is always among its candidates, and each candidate spells it", () => {
    const channel = fc.oneof(fc.nat(17), fc.nat(255));
    const spell = (channels) => channels.map((value) => value.toString(16).toUpperCase()).join("");
    fc.assert(
      fc.property(fc.tuple(channel, channel, channel, channel), (channels) => {
        const { candidates } = parseStamp(`c=${spell(channels)}`, 4).stamp.color;
        expect(candidates).toContain(`#${Buffer.from(channels).toString("hex")}`);
        for (const hex of candidates) expect(spell([...Buffer.from(hex.slice(1), "hex")])).toBe(spell(channels));
      }),
    );
  });
});

test.each([
  [[], "None"],
  [[{ encoding: "latin1", text: "a=x&h=&w=1&w=it's" }], `{'a': ['x'], 'w': ['1', "it's"]}`],
  [[{ encoding: "latin1", text: "Kakadu-v7.8" }], "Kakadu-v7.8"],
  [[{ encoding: "binary", text: "a=x" }], "<binary>"],
  [
    [
      { encoding: "unknown", text: "" },
      { encoding: "latin1", text: "a\nb" },
    ],
    "['<unknown>', 'a\\nb']",
  ],
  [[{ encoding: "latin1", text: "in a tile", tile: 0 }], "None"],
])("comments %j print as the wiki's script prints them", (comments, printed) => {
  expect(formatWikiComments(comments)).toBe(printed);
});

test("a day ends at 23:59:59", () => {
  const timeOf = (time) => parseStamp(`z=20081118${time}`).stamp.uploadedAt;
  expect(["235959", "240000", "236000", "235960"].map(timeOf)).toEqual(["2008-11-18T23:59:59Z", null, null, null]);
});

test.each([1, 3])("a texture of %i components has no alpha, which settles a short colour", (components) => {
  expect(parseStamp("c=123ff", components).stamp.color.candidates).toEqual(["#010203ff"]);
});

test("a comment in a tile's header is no stamp", () => {
  const bare = withComments(readFixture("textures", "marble-lossless.j2c"));
  const { sot } = mainHeader(bare);
  const inTile = comment(`a=${AGENT}`);
  const bytes = Buffer.concat([bare.subarray(0, sot + 12), inTile, bare.subarray(sot + 12)]);
  bytes.writeUInt32BE(bare.readUInt32BE(sot + 6) + inTile.length, sot + 6);
  expect(inspectTexture(bytes)).toMatchObject({ comments: [{ text: `a=${AGENT}`, tile: 0 }], stamp: null });
});
