// Files as earlier releases wrote them. They are never made again: a new version gets a new sample beside them.
import { readFixture } from "@gridlens/testing";
import { expect, test } from "vitest";
import { describeShape, readShapeFile, writeShapeFile } from "../src/index.ts";
import { slidersOf, valuesOf } from "./shapes.ts";

test.each([
  ["shape-1.json", "xml", { name: "Dancer", wearable: null, textures: [] }, 83],
  [
    "shape-1-shirt.json",
    "wearable",
    { name: "Green shirt", wearable: "shirt", textures: [{ te: 1, uuid: "55555555-0000-4000-8000-00000000000e" }] },
    28,
  ],
])("%s opens whole, and gives back its original", (name, to, fields, count) => {
  const bytes = readFixture("stored", name);
  const { archetypes, source } = JSON.parse(bytes.toString());
  const file = readShapeFile(bytes);
  expect(file).toMatchObject({ format: "json", shapes: [fields], warnings: [] });
  expect(file.shapes[0].params).toHaveLength(count);
  expect(valuesOf(file.shapes[0])).toEqual(valuesOf(archetypes[0]));
  expect(writeShapeFile(file, { to })).toBe(source.text);
});

test("shape-1.csv opens whole", () => {
  const bytes = readFixture("stored", "shape-1.csv");
  const rows = bytes.toString().trim().split("\n").slice(1);
  const file = readShapeFile(bytes);
  expect(file).toMatchObject({ format: "csv", shapes: [{ name: "Dancer", wearable: "shape" }], warnings: [] });
  expect(rows).toHaveLength(142);
  expect(valuesOf(file.shapes[0])).toEqual(
    Object.fromEntries(rows.map((row) => row.split(",")).map(([, , , value, id]) => [id, Number(value)])),
  );
  expect(describeShape(file.shapes[0])).toMatchObject({ sex: "female", height: { body: 1.7912 } });
});

test("card-1-de.txt opens whole", () => {
  const file = readShapeFile(readFixture("stored", "card-1-de.txt"));
  expect(file).toMatchObject({ format: "card", warnings: [] });
  expect(slidersOf(file.shapes[0])).toEqual({ 80: 100, 33: 70, 2: 20, 692: 60 });
});
