import { sourceOf } from "@gridlens/core";
import { csvLine } from "@gridlens/core/csv/internal";
import { readFixture } from "@gridlens/testing";
import { madeUuid } from "@gridlens/testing/texture-cache";
import { expect, test } from "vitest";
import { CHUNK_BYTES } from "../src/content.ts";
import { compareEntries } from "../src/diff/change.ts";
import { holdsUuid, parseList } from "../src/lists/parse.ts";

const UUID = "abcdef01-2345-4000-8000-00000000000a";

test("a cell that a spreadsheet would work out stays text", () => {
  expect(csvLine(["=1+1", "+1+1", "-1+1", "@A1", "Chair"])).toBe("'=1+1,'+1+1,'-1+1,'@A1,Chair\n");
});

test("a difference far into an asset is given by its place in the whole", () => {
  const entryOf = (bytes) => ({ record: { uuid: UUID, state: "complete" }, open: (action) => action(sourceOf(bytes)) });
  const before = new Uint8Array(CHUNK_BYTES + 10);
  const change = compareEntries(entryOf(before), entryOf(before.with(CHUNK_BYTES + 4, 1)), false);
  expect(change).toMatchObject({ change: "changed", message: "its content differs from byte 1,048,580 on" });
});

test("a list may spell a UUID without its dashes", () => {
  const { values } = parseList(Buffer.from(UUID.replaceAll("-", "").toUpperCase()));
  expect([holdsUuid(values, UUID), holdsUuid(values, UUID.replace(/a$/, "b"))]).toEqual([true, false]);
});

test.each(["#N/A", "#DIV/0!", "#NAME?", "#NV", "#ЗНАЧ!"])(
  "a row that starts with %s is read, and a comment is not",
  (error) => {
    const other = UUID.replace(/a$/, "b");
    expect([...parseList(Buffer.from(`${error};${UUID}\n#${other}\n# old!,${other}`)).values]).toEqual([UUID]);
  },
);

test.each(["array.json", "files.csv", "inch.csv", "label.txt", "lsl.txt", "slash.csv", "spaces.txt"])(
  "the list %s gives all its UUIDs",
  (name) => {
    const { values } = parseList(readFixture("cases", "lists", name));
    expect([0, 1, 3].map((n) => holdsUuid(values, madeUuid(n)))).toEqual([true, true, true]);
  },
);

test.each([
  ["typo-col.csv", 2],
  ["typo-first.txt", 1],
])("the mistyped value in %s is named by its line", (name, line) => {
  expect(() => parseList(readFixture("cases", "lists", name))).toThrow(
    expect.objectContaining({ code: "malformed", line }),
  );
});

test("a remark, and the name of a hashed file, add no value; a row that may be a comment is named", () => {
  const [hash, other] = ["ab".repeat(16), madeUuid(1)];
  const text = `${UUID} # was ${other}\n${hash}  ${other}.j2c\n#1 Jeans,${other}\n// old,${other}`;
  expect(parseList(Buffer.from(text))).toEqual({ values: new Set([UUID, hash]), unreadLines: [3] });
});

test("cells of every kind are quoted only where they must be", () => {
  const cells = ["a b", 'say "hi"', "a,b", "é", 1.5, null, true, ["x", "y"], [], { a: 1 }, "C:\\x"];
  expect(csvLine(cells)).toBe('a b,"say ""hi""","a,b",é,1.5,,true,x; y,,"{""a"":1}",C:\\x\n');
});
