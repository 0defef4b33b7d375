import { sourceOf } from "@gridlens/core";
import { csvLine } from "@gridlens/core/csv/internal";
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
