import {
  BOX,
  collada,
  colladaGeometry,
  colladaNode,
  colladaOf,
  colladaSkin,
  glb,
  gltfPrimitive,
  sheet,
} from "@gridlens/testing/models";
import { describe, expect, it } from "vitest";
import { drawUpload, prepareUpload } from "../src/check.ts";
import { isDegenerate } from "../src/physics.ts";
import { packDrawing, unpackDrawing } from "../src/preview/drawing.ts";
import { check, codesOf, skeleton } from "./check.ts";

const half = BOX.indices.slice(0, 18);
const boxes = (...names) => colladaOf(...names.map((name) => ({ name })));
const triangles = ({ facts }) => facts.prims.map(({ lodTriangles }) => lodTriangles);
const riggedBox = collada(colladaGeometry({ name: "a" }) + colladaSkin("a", ["Skull"], Array(8).fill([[0, 1]])), "");

describe("levels that the viewer makes", () => {
  it("have a third, a ninth and a twenty-seventh of the triangles, and ever fewer bytes", async () => {
    const { facts } = await check({ high: colladaOf({ name: "hill", ...sheet(27) }) });
    const [{ lodTriangles, lodBytes }] = facts.prims;
    for (const [level, aim] of [1458, 486, 162, 54].entries()) expect(aim - lodTriangles[level]).toBeOneOf([0, 1, 2]);
    expect(lodBytes).toEqual(lodBytes.toSorted((a, b) => b - a));
    expect(facts.lodFiles).toEqual(["high", null, null, null]);
  });

  it("weigh what the viewer's own writer makes of a plain triangle", async () => {
    const high = glb((add) => ({
      nodes: [{ mesh: 0 }],
      meshes: [{ primitives: [{ attributes: { POSITION: add([0, 0, 0, 1, 0, 0, 0, 1, 0], 3) } }] }],
    }));
    expect((await check({ high })).facts.prims[0].lodBytes).toEqual([188, 188, 188, 188]);
  });

  it("fall back on the sloppy way, which overshoots, for a mesh that is shaded flat", async () => {
    const high = glb((add) => ({ nodes: [{ mesh: 0 }], meshes: [{ primitives: [gltfPrimitive(add, sheet(27))] }] }));
    const [counts] = triangles(await check({ high }));
    for (const [at, aim] of [486, 162, 54].entries())
      expect(counts[at + 1] / aim).toSatisfy((share) => share > 0.25 && share < 1);
  });

  it("give each triangle to one face", async () => {
    const { positions, indices } = sheet(27);
    const faces = [indices.slice(0, 2187), indices.slice(2187)].map(
      (own, at) => `<triangles material="${at}">INPUTS<p>${own.join(" ")}</p></triangles>`,
    );
    const { assets } = await prepareUpload(
      [{ path: "high", bytes: colladaOf({ name: "a", positions, faces: faces.join("") }) }],
      skeleton,
    );
    const counts = [...assets.values()][0].levels[1].faces.map((face) => face.indices.length / 3);
    expect(486 - counts[0] - counts[1]).toBeOneOf([0, 1, 2]);
    expect(Math.min(...counts)).toBeGreaterThan(150);
  });

  it("come from High, also below a level that has a file", async () => {
    const result = await check({
      high: colladaOf({ name: "a", ...sheet(27) }),
      medium: colladaOf({ name: "a", ...sheet(3) }),
    });
    expect(triangles(result)[0].slice(0, 2)).toEqual([1458, 18]);
    expect(triangles(result)[0][2]).toBeGreaterThan(150);
    expect(result.findings.find(({ code }) => code === "level-heavier")).toMatchObject({ path: "medium" });
  });

  it("weigh skin weights beside the plain figures", async () => {
    const { facts } = await check({ high: riggedBox });
    const [{ lodBytes, withWeights }] = facts.prims;
    expect(lodBytes).toEqual((await check({ high: boxes("a") })).facts.prims[0].lodBytes);
    for (const [level, bytes] of lodBytes.entries()) expect(withWeights.lodBytes[level]).toBeGreaterThan(bytes);
    expect([facts.uploaded.levels[0].bytes, facts.uploaded.animatedLandImpact]).toEqual([withWeights.lodBytes[0], 15]);
  });
});

describe("levels from files", () => {
  it("pair by name, in any order", async () => {
    const result = await check({
      high: boxes("a", "b"),
      lowest: colladaOf({ name: "b_LOD0", indices: half }, { name: "a_LOD0", indices: half.slice(0, 12) }),
    });
    expect(triangles(result).map((counts) => counts[3])).toEqual([4, 6]);
  });

  it("pair by order where no name fits", async () => {
    const result = await check({
      high: boxes("a", "b"),
      medium: colladaOf({ name: "y", indices: half }, { name: "x" }),
    });
    expect([triangles(result).map((counts) => counts[1]), codesOf(result)]).toEqual([
      [12, 6],
      ["level-paired-by-order"],
    ]);
  });

  it("take the level above for a mesh without a partner", async () => {
    const result = await check({ high: boxes("a", "b"), medium: colladaOf({ name: "a", indices: half }) });
    expect([triangles(result).map((counts) => counts[1]), codesOf(result)]).toEqual([[6, 12], ["level-mesh-count"]]);
  });

  const withMaterials = (materials) => colladaOf({ name: "a", materials: [...materials] });
  it.each([
    [
      "level-unpaired",
      "error",
      boxes("a", "b"),
      boxes("a", "c"),
      /"c" of Medium pairs with no mesh.*"b" without a partner/,
    ],
    ["level-material", "error", withMaterials("ab"), withMaterials("aB"), /has the material "B", which High lacks/],
    ["level-faces", "error", withMaterials("ab"), withMaterials("aab"), /has 3 faces, and High has 2/],
    ["level-faces", "error", withMaterials("abcdefghi"), withMaterials("abc"), /needs 0 extra prims.*High needs 1/],
    [
      "level-materials-shifted",
      "warning",
      withMaterials("abc"),
      withMaterials("ac"),
      /"c" will show the texture of "b"/,
    ],
    ["level-unrigged", "warning", riggedBox, boxes("a"), /has no rig/],
    ["model-unreadable", "error", boxes("a"), boxes("a").subarray(0, 300), /cut short/],
    ["model-empty", "error", boxes("a"), collada("", ""), /nothing to upload/],
  ])("get %s, under their own path", async (code, severity, high, medium, message) => {
    const { findings } = await check({ high, medium });
    expect(findings.find((each) => each.code === code)).toMatchObject({
      severity,
      path: "medium",
      message: expect.stringMatching(message),
    });
  });

  it("of COLLADA may move a material from High's extra prim into the first", async () => {
    expect(
      codesOf(await check({ high: withMaterials("abcdefghij"), medium: withMaterials("bcdefghij") })),
    ).not.toContain("level-material");
  });

  it("may leave out the last materials", async () => {
    expect(codesOf(await check({ high: withMaterials("abc"), medium: withMaterials("ab") }))).not.toContain(
      "level-materials-shifted",
    );
  });

  it.each([
    [1.01, []],
    [0.9, ["note"]],
    [0.5, ["warning"]],
    [2, ["warning"]],
    [0, []],
  ])("with a height of %f times High's are said to be stretched as %j", async (factor, severities) => {
    const positions = BOX.positions.map((value, at) => (at % 3 === 2 ? value * factor : value));
    const { findings } = await check({ high: boxes("a"), medium: colladaOf({ name: "a", positions }) });
    expect(findings.map(({ severity }) => severity)).toEqual(severities);
  });
});

describe("a physics shape", () => {
  it("is degenerate where a triangle is thin and small, or tiny", () => {
    const withSides = (x, y) => isDegenerate([0, 0, 0], [x, 0, 0], [0, y, 0]);
    // The cross product of the halved edges is x * y / 4, against the square roots of 1e-7 and 1e-11.
    expect([withSides(1, 0.0012), withSides(1, 0.0013)]).toEqual([true, false]);
    expect([withSides(0.0035, 0.0035), withSides(0.0036, 0.0036)]).toEqual([true, false]);
  });

  it("serves every mesh under the default name, and is missed where there is none", async () => {
    const shared = await check({ high: boxes("a", "b", "c"), physics: boxes("a", "default_physics_shape") });
    expect([shared.facts.physics, codesOf(shared)]).toEqual([{ path: "physics", triangles: 36 }, []]);
    expect(codesOf(await check({ high: boxes("a", "b"), physics: boxes("a_PHYS") }))).toEqual(["physics-unpaired"]);
  });

  it("is drawn with its degenerate triangle marked, which a record leaves out", async () => {
    const files = [boxes("a"), null, null, null, colladaOf({ name: "hull", indices: [...BOX.indices, 1, 2, 2] })];
    const upload = await prepareUpload(
      files.map((bytes) => bytes && { path: "file", bytes }),
      skeleton,
    );
    const drawing = drawUpload(upload);
    expect(unpackDrawing(packDrawing(drawing).buffer)).toEqual(drawing);
    expect(drawing.meshes[0].levels.map((faces) => faces.length)).toEqual([1, 1, 1, 1, 1]);
    expect(drawing.marks).toEqual([
      { code: "physics-degenerate", mesh: "a", level: 4, points: [0.5, -0.5, -0.5, 0.5, 0.5, -0.5, 0.5, 0.5, -0.5] },
    ]);
    const [finding] = (await check({ high: files[0], physics: files[4] })).findings;
    expect([finding.where, finding.part]).toEqual(["object hull, triangle 13", { mesh: "a", level: 4 }]);
  });
});

describe("a large model", () => {
  it("is scaled down for its longest prim, and keeps the file's size in its prims", async () => {
    const { facts, findings } = await check({ high: boxes("a") }, 20);
    expect([facts.prims[0].size, facts.uploaded.size[2]]).toEqual([[20, 40, 80], 63.9]);
    expect(findings).toMatchObject([{ code: "scaled-down", part: { mesh: "a" } }]);
  });

  it("is scaled down for its whole width", async () => {
    const high = collada(
      colladaGeometry({ name: "a" }),
      colladaNode("a") + colladaNode("a", "<translate>479 0 0</translate>"),
    );
    const { facts, findings } = await check({ high });
    expect([facts.uploaded.shrink, facts.uploaded.size]).toEqual([0.5, [240, 1, 2]]);
    expect(findings[0].message).toMatch(/The model is 480 m long/);
  });

  it("has a fault of many objects told a few times, and then counted", async () => {
    const names = Array.from({ length: 30 }, (_, at) => `part${at}`);
    const high = collada(
      names.map((name) => colladaGeometry({ name })).join(""),
      names.map((name) => colladaNode(name, "<scale>-1 1 1</scale>")).join(""),
    );
    const { findings } = await check({ high });
    expect(findings).toHaveLength(6);
    expect(findings[5].message).toMatch(/^The same holds in 25 more places: "part5"/);
  });
});
