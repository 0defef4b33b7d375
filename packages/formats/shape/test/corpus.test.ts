import { readFileSync } from "node:fs";
import { corpusFiles, corpusPath, hasCorpus } from "@gridlens/testing";
import { readIndex } from "@gridlens/vfs";
import { describe, expect, test } from "vitest";
import {
  checkShapeFile,
  computeHeight,
  describeShape,
  diffShapes,
  readShapeFile,
  standardAvatar,
  writeShapeFile,
} from "../src/index.ts";
import { computeJoints } from "../src/maths/joints.ts";
import { parseXml } from "../src/xml/index.ts";
import { edited, valuesOf } from "./shapes.ts";

const convert = (input, options) => writeShapeFile(readShapeFile(input), options);
const textOf = (name) => readFileSync(corpusPath("shapes", name), "utf8");
const DUMPS = [
  "DefaultSystemFemale.xml",
  "DefaultSystemMale.xml",
  "Ruth2-v3-Shape-Slim.xml",
  "Ruth2-v4-Shape-1.75m.xml",
];
const WITH_BONES = [...DUMPS, "archetypeF.xml", "archetypeM.xml"];

/** The largest distance between a dumped joint and the one that the sliders alone give. */
function worstJointError(text) {
  const [shape] = readShapeFile(text).shapes;
  const params = shape.params.filter(({ id }) => standardAvatar().params.get(id).isSlider);
  const { children } = parseXml(text).children[0];
  const errors = computeJoints({ ...shape, params }).flatMap((joint) => {
    const { attributes } = children.find(
      ({ name, attributes }) => name !== "joint_rig_info" && attributes.name === joint.name,
    );
    const keys = joint.name === "mPelvis" ? ["scale"] : ["position", "scale"];
    return keys.flatMap((key) => attributes[key].split(" ").map((part, axis) => Math.abs(part - joint[key][axis])));
  });
  expect(errors).toHaveLength(159 * 6 - 3);
  return Math.max(...errors);
}

function wearables() {
  const [index, data] = ["index", "data"].map((part) =>
    readFileSync(corpusPath("vfs", "static-2010", `static_${part}.db2`)),
  );
  const stored = readIndex(index).records.filter(({ typeId }) => typeId === 5 || typeId === 13);
  return [
    ...corpusFiles("wearables").map((path) => readFileSync(path)),
    ...stored.map(({ offset, size }) => data.subarray(offset, offset + size)),
  ];
}

describe.skipIf(!hasCorpus)("corpus", () => {
  test.each([...WITH_BONES, "genepool.xml"])("%s is shown, passes the check, and comes back byte for byte", (name) => {
    const text = textOf(name);
    const infos = readShapeFile(text).shapes.map((shape) => describeShape(shape));
    expect(infos.flatMap(({ params }) => params.filter(({ label }) => label !== null))).toHaveLength(
      text.match(/<param /g).length,
    );
    expect(checkShapeFile(Buffer.from(text)).findings.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(convert(text, { to: "xml" })).toBe(text);
    expect(convert(convert(text, { to: "json" }), { to: "xml" })).toBe(text);
  });

  test.each(WITH_BONES)("the sliders of %s give its bones, also after an edit", (name) => {
    expect(worstJointError(textOf(name))).toBeLessThan(1e-4);
    const text = edited(textOf(name), "height=90", "body fat=60", "head size=10", "sex=male");
    expect(worstJointError(text)).toBeLessThan(1e-4);
    expect(checkShapeFile(Buffer.from(text)).ok).toBe(true);
  });

  test.each(DUMPS)("the params of %s are written afresh as the viewer wrote them", (name) => {
    const lines = (text) => text.replaceAll('"-0.000"', '"0.000"').match(/<param .*/g);
    const fresh = writeShapeFile({ ...readShapeFile(textOf(name)), source: null }, { dialect: "full" });
    expect(lines(fresh)).toEqual(lines(textOf(name)));
  });

  test("heights", () => {
    const heightOf = (name) => computeHeight(readShapeFile(textOf(name)).shapes[0]);
    expect([heightOf("DefaultSystemFemale.xml").body, heightOf("DefaultSystemMale.xml").body]).toEqual([
      1.6885, 1.7733,
    ]);
    expect(heightOf("Ruth2-v4-Shape-1.75m.xml").firestorm).toBeCloseTo(1.751, 3);
  });

  test("every wearable passes the check and survives each form", () => {
    expect(wearables()).toHaveLength(107);
    for (const bytes of wearables()) {
      const [shape] = readShapeFile(bytes).shapes;
      expect(checkShapeFile(bytes).findings.filter(({ severity }) => severity === "error")).toEqual([]);
      expect(convert(bytes, { to: "wearable" })).toBe(bytes.toString());
      expect(convert(convert(bytes, { to: "json" }), { to: "wearable" })).toBe(bytes.toString());
      for (const to of ["xml", "csv"]) {
        const [back] = readShapeFile(convert(convert(bytes, { to }), { to: "wearable" })).shapes;
        expect(valuesOf(back)).toMatchObject(valuesOf(shape));
        expect([back.wearable, diffShapes(shape, back)]).toEqual([shape.wearable, []]);
      }
    }
  });
});
