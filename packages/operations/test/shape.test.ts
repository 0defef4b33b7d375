import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, scratchFolder } from "@gridlens/testing";
import { expect, test } from "vitest";
import { shapeCheck } from "../src/shape/check.ts";
import { shapeConvert } from "../src/shape/convert.ts";
import { shapeDiff } from "../src/shape/diff.ts";
import { shapeMerge } from "../src/shape/merge.ts";
import { shapeNew } from "../src/shape/new.ts";
import { shapeSet } from "../src/shape/set.ts";
import { shapeShow } from "../src/shape/show.ts";
import { perform } from "./host.ts";

const [DANCER, DUMP] = ["dancer.xml", "smith-dump.xml"].map((name) => fixturePath("shapes", name));

function scratch(name, text) {
  const path = join(scratchFolder(), name);
  if (text !== undefined) writeFileSync(path, text);
  return path;
}

test("text that has no file to go to is in the outcome", async () => {
  const { details, files } = await perform(shapeNew, [], { sex: "male", name: "Sam", to: "card" });
  expect([details.text, files]).toEqual([expect.stringContaining("Name: Sam\nSex: male\n"), []]);
});

test("a height may be a number or a text", async () => {
  for (const height of [1.8, "180", "1.80 metres"]) {
    const out = scratch("tall.xml");
    await perform(shapeSet, [DANCER], { height, out });
    expect((await perform(shapeShow, [out])).records[0].height.firestorm).toBeCloseTo(1.8, 2);
  }
});

test.each([
  [shapeSet, [DANCER, ["height=5"]], { out: "a.xml", inPlace: true }, /not both/],
  [shapeSet, [DANCER], { height: "tall", out: "a.xml" }, /a length in metres/],
  [shapeNew, [], { out: "a.xlsx" }, /writes no \.xlsx/],
  [shapeShow, [DANCER], { jointOffsets: true }, /goes with `wear`/],
  [shapeMerge, [[DANCER, DUMP], DUMP], { take: ["head"], out: "a.xml" }, /names a folder/],
])("wrong usage %# is refused", async (operation, args, options, message) => {
  await expect(perform(operation, args, options)).rejects.toMatchObject({
    code: "invalid-argument",
    message: expect.stringMatching(message),
  });
});

test("two cards are not called the same while a setting of one is not understood", async () => {
  const verdictOf = async (text) =>
    (await perform(shapeDiff, [scratch("a.txt", "Height 5\nBody Fat 9"), scratch("b.txt", text)])).verdict;
  expect(await verdictOf("Body Fat 9\nHeight 5")).toBe("clear");
  expect(await verdictOf("Body Fat 9\nHeight 6")).toBe("found");
  expect(await verdictOf("Body Fat 9\nHeight 5\nEye Sise 80")).toBe("incomplete");
});

test("a file of another kind is told what it is", async () => {
  const packed = scratch("shapes.7z", Buffer.from(`377abcaf271c0004${"00".repeat(40)}`, "hex"));
  const message = expect.stringMatching(/^this is not a shape: .*7z/);
  expect((await perform(shapeShow, [packed])).errors).toMatchObject([{ error: { message } }]);
  await expect(perform(shapeDiff, [DANCER, packed])).rejects.toMatchObject({ message, path: packed });
});

test("a check gives each finding its place, and fails until the file is fixed", async () => {
  const path = scratch("a.xml", readFileSync(DANCER, "utf8").replace('"yes"', '"true"'));
  expect(await perform(shapeCheck, [path])).toMatchObject({
    verdict: "found",
    ok: false,
    records: [{ findings: [{ code: "declaration", path, where: "line 1" }], fixed: null }],
  });
  expect(await perform(shapeCheck, [path], { fix: true, inPlace: true })).toMatchObject({ ok: true, files: [path] });
  expect(await perform(shapeCheck, [path])).toMatchObject({ verdict: "clear", coverage: { full: 1 } });
});

test("a card of a full dump says in one line what it leaves out", async () => {
  const { notes } = await perform(shapeConvert, [DUMP], { to: "card" });
  expect(notes.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^this form leaves out .*hair \(with the eyebrows\).*shoes.*the skeleton/),
  ]);
});

test("a batch that is stopped writes no more", async () => {
  const [folder, out, stop] = [scratchFolder(), scratchFolder(), new AbortController()];
  for (const name of "abc") copyFileSync(DANCER, join(folder, `${name}.xml`));
  const controls = { signal: stop.signal, onProgress: ({ stage }) => stage === "Writing" && stop.abort("enough") };
  await expect(perform(shapeConvert, [folder], { to: "csv", out }, controls)).rejects.toBe("enough");
  expect(readdirSync(out)).toEqual(["a.csv"]);
});
