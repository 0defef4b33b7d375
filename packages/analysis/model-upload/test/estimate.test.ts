import { describe, expect, it } from "vitest";
import { describeSaving, estimate } from "../src/estimate/internal.ts";
import { animatedWeight, levelWeights, sum } from "../src/estimate/weights.ts";

/** The bytes that the viewer reckons as these numbers of triangles. */
const bytesFor = (...triangles) => triangles.map((count) => 384 + 16 * count);
const prim = (side, triangles, withWeights = null) => ({
  size: [side, side, side],
  lodTriangles: triangles,
  lodBytes: bytesFor(...triangles),
  withWeights,
});
const modelOf = (...prims) => ({ size: prims[0].size, prims });

describe("the download weight", () => {
  it("is 0.06 for the smallest mesh, and for each triangle that is seen from everywhere", () => {
    expect(sum(levelWeights([200, 200, 200, 200], [1, 1, 1]))).toBeCloseTo(0.06, 9);
    expect(sum(levelWeights(bytesFor(100, 100, 100, 100), [3, 2, 1]))).toBeCloseTo(6, 9);
  });

  it("counts each level by the area from which it is seen", () => {
    // A radius of 2.4 m shows High within 10 m, Medium within 40 m and Low within 80 m.
    const areas = [100, 1500, 4800].map((square) => Math.PI * square);
    const expected = [...areas, 102_944 - sum(areas)].map((area) => (area / 102_944) * 60);
    for (const [level, weight] of levelWeights(bytesFor(1000, 1000, 1000, 1000), [4.8, 0, 0]).entries())
      expect(weight).toBeCloseTo(expected[level], 6);
  });

  it("of an animated mesh charges a lower level only beyond half of the one above", () => {
    expect(animatedWeight(bytesFor(8000, 4000, 2000, 1000))).toBeCloseTo(12);
    expect(animatedWeight(bytesFor(8000, 5000, 2000, 1500))).toBeCloseTo(14.25);
    expect(animatedWeight(bytesFor(100, 64, 64, 64))).toBeCloseTo(0.15);
  });
});

describe("an estimate", () => {
  const statue = modelOf(prim(6, [3000, 1000, 300, 10]));

  it("gives the distances, the costliest level and the land impact", () => {
    const { levels, costliestLevel, landImpact, downloadWeight, animatedLandImpact } = estimate(statue);
    expect(levels.map(({ from }) => from)).toEqual([0, 21.65, 86.6, 173.21]);
    expect([costliestLevel, downloadWeight, landImpact, animatedLandImpact]).toEqual(["Medium", 27.86, 28, null]);
  });

  it("names a size that is just small enough for one less", () => {
    const { saving, landImpact } = estimate(statue);
    expect(estimate(statue, saving.scale).landImpact).toBe(landImpact - 1);
    expect(estimate(statue, saving.scale + 0.01).landImpact).toBe(landImpact);
  });

  it("names a count of triangles that is enough for one less", () => {
    const { saving, landImpact } = estimate(statue);
    expect(estimate(modelOf(prim(6, [3000, saving.triangles, 300, 10]))).landImpact).toBe(landImpact - 1);
    expect(describeSaving(estimate(statue))).toMatch(
      /^Medium costs most. For a land impact of 27, bring it from 1,000 to about 9\d\d triangles, or scale/,
    );
  });

  it("offers no smaller size where Lowest is all that counts", () => {
    expect(estimate(modelOf(prim(0.01, [900, 300, 100, 100]))).saving).toMatchObject({ scale: null });
  });

  it("goes by the number of prims where they are light", () => {
    const result = estimate(modelOf(...Array(7).fill(prim(1, [1, 1, 1, 1]))));
    expect([result.serverWeight, result.landImpact, result.saving.prims]).toEqual([3.5, 4, 6]);
  });

  it("has nothing to save at 1, and stops growing at the viewer's largest size", () => {
    expect(estimate(modelOf(prim(1, [1, 1, 1, 1]))).saving).toBeNull();
    expect(estimate(statue, 100)).toMatchObject({ shrink: 0.1065, size: [63.9, 63.9, 63.9] });
  });
});
