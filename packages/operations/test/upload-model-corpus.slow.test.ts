// `expected.jsonl` holds what the viewer's own loaders made of each real model.
import { readFileSync } from "node:fs";
import { corpusPath, hasCorpus } from "@gridlens/testing";
import { describe, expect, it } from "vitest";
import { uploadCheck } from "../src/upload/check.ts";
import { perform } from "./host.ts";

const lines = hasCorpus ? readFileSync(corpusPath("uploads", "expected.jsonl"), "utf8").trim().split("\n") : [];
const models = lines.map((line) => JSON.parse(line)).filter(({ kind }) => kind === "model");

const countsOf = ({ name, faces, vertices, triangles, joints }) => ({ name, faces, vertices, triangles, joints });
const total = (prims, figure) => prims.reduce((sum, prim) => sum + figure(prim), 0);

describe.skipIf(!hasCorpus)("real models", () => {
  it("are 39", () => expect(models).toHaveLength(39));

  it.each(models)("$path becomes what the viewer makes of it", async ({ path, accepted, prims }) => {
    const { records } = await perform(uploadCheck, [[corpusPath("uploads", path)]], { jobs: 1, as: "model" });
    const record = records.find(({ kind }) => kind === "model");
    expect(record.accepted).toBe(accepted);
    if (!accepted) return;
    const own = record.model.prims;
    expect(own.map(countsOf)).toEqual(prims.map(countsOf));
    for (const [at, { size }] of prims.entries()) {
      for (const [axis, side] of size.entries()) expect(own[at].size[axis]).toBeCloseTo(side, 3);
    }
    const errorOf = (figure) => Math.abs(total(own, figure) / total(prims, figure) - 1);
    // For a face without normals the viewer writes whatever its memory holds, which cannot be matched.
    const lacksNormals = record.findings.some(({ code }) => code === "normals-missing");
    expect(errorOf(({ lodBytes }) => lodBytes[0])).toBeLessThan(lacksNormals ? 0.15 : 0.015);
    expect(errorOf(({ lodTriangles }) => lodTriangles[3])).toBeLessThan(0.01);
    expect(errorOf(({ downloadWeight }) => downloadWeight)).toBeLessThan(0.05);
  });
});
