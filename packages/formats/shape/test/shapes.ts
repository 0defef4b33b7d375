import { readFileSync } from "node:fs";
import { corpusFiles, corpusPath, readFixture } from "@gridlens/testing";
import { expect } from "vitest";
import { CHARACTER_FILES, parseCharacter } from "../src/figure/index.ts";
import { describeShape, parseEdit, readShapeFile, setSliders, writeShapeFile } from "../src/index.ts";

export const fixtureText = (name) => readFixture("shapes", name).toString();
export const fixtureShape = (name) => readShapeFile(fixtureText(name)).shapes[0];
export const failure = (code, more = {}) => expect.objectContaining({ code, ...more });

export const shapeOf = (values) => ({
  name: null,
  wearable: null,
  params: Object.entries(values).map(([id, value]) => ({ id: Number(id), value })),
  textures: [],
});

export const valuesOf = (shape) => Object.fromEntries(shape.params.map(({ id, value }) => [id, value]));
export const slidersOf = (shape) =>
  Object.fromEntries(describeShape(shape).params.map(({ id, slider }) => [id, slider]));

export const archetypeXml = (body) =>
  `<?xml version="1.0" encoding="US-ASCII" standalone="yes"?>\n<linden_genepool version="1.0">\n<archetype name="a">\n${body}\n</archetype>\n</linden_genepool>\n`;

/** The text of a file after edits typed as on the command line. */
export function edited(text, ...edits) {
  const file = readShapeFile(text);
  const shape = setSliders(
    file.shapes[0],
    edits.map((edit) => parseEdit(edit)),
  );
  return writeShapeFile({ ...file, shapes: file.shapes.with(0, shape) });
}

/** The lines of `after` that `before` lacks. */
export function newLines(before, after) {
  const old = new Set(before.split("\n"));
  return after.split("\n").filter((line) => !old.has(line));
}

export const caseShape = (name) => readShapeFile(readFixture("cases", "shapes", name)).shapes[0];
export const corpusShapes = () => corpusFiles("shapes").flatMap((path) => readShapeFile(readFileSync(path)).shapes);
export const corpusCharacter = () =>
  parseCharacter(
    Object.fromEntries(CHARACTER_FILES.map((name) => [name, readFileSync(corpusPath("character", name))])),
  );
