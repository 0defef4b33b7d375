import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { corpusFiles, hasCorpus } from "@gridlens/testing";
import { binaryLlsd, makeMesh } from "@gridlens/testing/assets";
import { meshAssetFace } from "@gridlens/testing/models";
import { describe, expect, it } from "vitest";
import { summarizeAsset } from "../dist/index.js";
import { readBindShape, readMeshLevel } from "../dist/internal.js";

const highOf = (bytes) =>
  readMeshLevel(
    bytes,
    summarizeAsset(bytes).blocks.find(({ name }) => name === "high_lod"),
  );
const alone = (bytes) => [bytes, { offset: 0, bytes: bytes.length }];

describe("a level of a mesh asset", () => {
  it("gives its faces across their domain, with the size that it was uploaded at", () => {
    const { faces, size } = highOf(makeMesh({ faces: [{ NoGeometry: true }, meshAssetFace()] }));
    expect([faces.map(({ indices }) => indices.length), size]).toEqual([
      [0, 36],
      [1, 2, 4],
    ]);
    expect([...faces[1].positions.subarray(0, 6)]).toEqual([-0.5, -0.5, -0.25, 0.5, -0.5, -0.25]);
  });

  it("is refused for an index out of range, for damage, and for unpacking to too much", () => {
    expect(() => highOf(makeMesh({ faces: [meshAssetFace([0, 1, 8])] }))).toThrow(/vertex that is not there/);
    expect(() => readMeshLevel(...alone(Buffer.alloc(40, 0xff)))).toThrow(/cannot be unpacked/);
    expect(() => readMeshLevel(...alone(deflateSync(Buffer.alloc(40 << 20))))).toThrow(/the limit is/);
  });

  it("has a bind shape only if that is whole", () => {
    const bindShapeOf = (numbers) => readBindShape(...alone(deflateSync(binaryLlsd({ bind_shape_matrix: numbers }))));
    expect([bindShapeOf(Array(16).fill(2)), bindShapeOf([1, 2])]).toEqual([Array(16).fill(2), null]);
  });

  it.skipIf(!hasCorpus)("of a real mesh lies in the unit cube", () => {
    const meshes = corpusFiles("assets").filter((path) => path.endsWith(".llmesh"));
    expect(meshes.length).toBeGreaterThan(0);
    for (const path of meshes) {
      const [{ positions, indices }] = highOf(readFileSync(path)).faces;
      expect(indices.length).toBeGreaterThan(0);
      expect(positions.every((value) => Math.abs(value) < 0.501)).toBe(true);
    }
  });
});
