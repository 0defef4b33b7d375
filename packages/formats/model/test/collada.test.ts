import {
  BOX,
  collada,
  colladaGeometry,
  colladaNode,
  colladaOf,
  colladaSkin,
  IDENTITY,
  sheet,
} from "@gridlens/testing/models";
import { describe, expect, it } from "vitest";
import { parseNumbers } from "../src/collada/numbers.ts";
import { jointOffsets, transformPoints, vertexCount } from "../src/internal.ts";
import { codesOf, findingOf, load, near, primsOf, skeleton, weightsAt } from "./load.ts";

const box = colladaGeometry({ name: "box" });
const edited = (from, to) => Buffer.from(colladaOf({ name: "box" }).toString().replace(from, to), "latin1");
const sizeOf = async (transforms, asset?) =>
  primsOf(await load(collada(box, colladaNode("box", transforms), asset)))[0].size;

describe("the faces of a COLLADA file", () => {
  it("are scaled into the unit cube, and their normals follow", async () => {
    const model = await load(edited(/(box-n"><float_array>)0 0 1/, "$11 1 0"));
    expect(primsOf(model)).toEqual([{ name: "box", faces: 1, triangles: 12, size: [1, 2, 4] }]);
    expect(near(model.meshes[0].faces[0].positions.subarray(0, 6))).toEqual([-0.5, -0.5, -0.5, 0.5, 0.5, -0.5]);
    expect(near(model.meshes[0].faces[0].normals.subarray(0, 3))).toEqual([0.4472, 0.8944, 0]);
    expect(model.findings).toEqual([]);
  });

  it("reads numbers as the viewer does", () => {
    const numbers = parseNumbers(" -1.25\n+3 1e-2\t.5 0,01 0.12345678901234567 x NaN", new Float32Array(8));
    expect([...numbers]).toEqual([-1.25, 3, 0.01, 0.5, 0, 0.12345678901234566, 0, Number.NaN].map(Math.fround));
  });

  it("makes fans of polygons, and leaves strips out", async () => {
    const faces = `<polygons material="c">INPUTS<p>0 1 2 3 4</p></polygons><tristrips>INPUTS<p>0 1 2 3</p></tristrips>
      <polylist material="B">INPUTS<vcount>4 3</vcount><p>0 1 2 3 4 5 6</p></polylist>`;
    const model = await load(colladaOf({ name: "box", faces }));
    expect(model.meshes[0].faces.map(({ material, indices }) => [material, [...indices]])).toEqual([
      ["B", [0, 1, 2, 0, 2, 3, 4, 5, 6]],
      ["c", [0, 1, 2, 0, 2, 3, 0, 3, 4]],
    ]);
    expect(codesOf(model)).toEqual(["shapes-ignored"]);
  });

  it("merges vertices that are equal, and counts a side without length as 1", async () => {
    const positions = [0, 0, 0, 3, 0, 0, 3, 2, 0, 0, 0, 0, 3, 2, 0, 0, 2, 0];
    const model = await load(colladaOf({ name: "flat", positions, indices: [0, 1, 2, 3, 4, 5] }));
    expect([vertexCount(model.meshes[0]), primsOf(model)[0].size]).toEqual([4, [3, 2, 1]]);
  });

  it("takes normals that differ by a hair for the same", async () => {
    const verticesWith = async (normal) => {
      const text = colladaOf({
        name: "a",
        positions: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0],
        indices: [0, 1, 2, 3, 2, 1],
      }).toString();
      return vertexCount((await load(Buffer.from(text.replace(/(a-n"><float_array>)0/, `$1${normal}`)))).meshes[0]);
    };
    expect([await verticesWith("0.000009"), await verticesWith("0.00002")]).toEqual([3, 4]);
  });

  it.each([
    ["triangles", 1],
    ["polygons", 0],
  ])("takes the texture coordinates of %s from set %i", async (tag, set) => {
    const second = '<input semantic="TEXCOORD" source="#box-n" offset="0" set="1"/>';
    const { meshes } = await load(colladaOf({ name: "box", faces: `<${tag}>INPUTS${second}<p>2 1 0</p></${tag}>` }));
    expect([...meshes[0].faces[0].uvs.subarray(0, 2)]).toEqual(
      [
        [1, 2],
        [0, 1],
      ][set],
    );
  });

  it("counts the first position towards the box, though no triangle uses it", async () => {
    const model = await load(
      colladaOf({
        name: "box",
        positions: [-9, 0, 0, ...BOX.positions, 99, 0, 0],
        indices: BOX.indices.map((index) => index + 1),
      }),
    );
    expect(primsOf(model)[0].size).toEqual([10, 2, 4]);
  });

  it("makes a prim of every eight materials, in the order of their names whatever their case", async () => {
    const model = await load(colladaOf({ name: "totem_LOD2", materials: [..."iHgFeDcBa"] }));
    expect(model.meshes.map(({ name, faces }) => [name, faces.map((face) => face.material).join("")])).toEqual([
      ["totem", "aBcDeFgH"],
      ["totemb", "i"],
    ]);
  });

  it("drops the faces for which a file of many meshes has no prims left", async () => {
    const others = Array.from({ length: 768 }, (_, at) => ({ name: `part${at}` }));
    const model = await load(colladaOf({ name: "totem", materials: [..."abcdefghi"] }, ...others));
    expect(model.prims).toHaveLength(769);
    expect(findingOf(model, "faces-dropped").message).toMatch(/"totem" loses 1 face.*"i"/);
  });

  it("cuts a polylist at 21,844 triangles, and triangles only at 65,532 vertices", async () => {
    const { positions, indices } = sheet(105);
    const faces = `<polylist material="a">INPUTS<vcount>${"3 ".repeat(22_050)}</vcount><p>${indices.join(" ")}</p></polylist>`;
    const model = await load(
      colladaOf(
        { name: "list", positions, faces },
        { name: "plain", positions, indices },
        { name: "wide", ...sheet(256) },
      ),
    );
    expect(model.meshes.map((mesh) => mesh.faces.length)).toEqual([2, 1, 2]);
    expect(model.meshes[0].faces.map((face) => face.indices.length / 3)).toEqual([21_844, 206]);
    expect(model.meshes[2].faces[0].positions.length / 3).toBe(65_532);
    expect(codesOf(model)).toEqual(["face-cut", "face-cut"]);
  });

  it("names a material as Blender does, and puts underscores for spaces", async () => {
    const library = `${colladaGeometry({ name: "old lamp", materials: ["brass_001-material"] })}
      <library_materials><material id="brass_001-material" name="brass.001"/></library_materials>`;
    const binding = '<instance_material symbol="brass_001-material" target="#brass_001-material"/>';
    const { meshes } = await load(
      collada(library, `<node><instance_geometry url="#old lamp">${binding}</instance_geometry></node>`),
    );
    expect([meshes[0].name, meshes[0].faces[0].materialName]).toEqual(["old_lamp", "brass.001"]);
  });

  it.each([
    ["uvs-damaged", 'count="8" stride="2"', 'count="8" stride="3"'],
    ["uvs-damaged", /(box-t"><float_array>0 0)[^<]*/, "$1"],
    ["uvs-missing", /<input semantic="TEXCOORD"[^>]*>/, ""],
    ["normals-missing", /<input semantic="NORMAL"[^>]*>/, ""],
    ["size-zero", "<asset>", '<asset><unit meter="0,01"/>'],
  ])("says %s", async (code, from, to) => {
    expect(codesOf(await load(edited(from, to)))).toEqual([code]);
  });
});

describe("the scene of a COLLADA file", () => {
  it("goes by the unit and by each node's scale", async () => {
    expect(await sizeOf("<scale>2 3 1</scale>", '<unit meter="0.5"/>')).toEqual([1, 3, 2]);
    expect(await sizeOf("<scale>2 1 1</scale><rotate>0 0 1 90</rotate>")).toEqual([1, 4, 4]);
  });

  it.each([
    ["", [0.5, -2, 1]],
    ["<up_axis>Z_UP</up_axis>", [0.5, 1, 2]],
    ["<up_axis>X_UP</up_axis>", [2, 1, -0.5]],
  ])("turns the model upright for the asset %j", async (asset, middle) => {
    const { prims } = await load(collada(box, colladaNode("box"), asset));
    expect(near(prims[0].matrix.subarray(12, 15))).toEqual(middle);
  });

  it("makes a prim each time that it reaches a mesh, and warns of one that it never reaches", async () => {
    const library = `${box}${colladaGeometry({ name: "spare" })}<library_nodes><node id="n">${colladaNode("box")}</node></library_nodes>`;
    const model = await load(collada(library, '<node><instance_node url="#n"/></node>'.repeat(3)));
    expect([model.prims.length, codesOf(model)]).toEqual([3, ["mesh-unused"]]);
  });

  it("is refused for a matrix that mirrors, by the name of that node, but not for a negative scale", async () => {
    const mirror = `<matrix>${IDENTITY.with(0, -1).join(" ")}</matrix>`;
    const model = await load(collada(box, `<node name="outer">${mirror}${colladaNode("box")}</node>`));
    expect(model.findings).toMatchObject([{ code: "mesh-mirrored", severity: "error", where: "node outer" }]);
    expect(codesOf(await load(collada(box, colladaNode("box", mirror + mirror))))).toEqual([]);
    expect(codesOf(await load(collada(box, colladaNode("box", "<scale>-1 1 1</scale>"))))).toEqual(["scale-unsigned"]);
  });

  it("takes nodes that nest deeper than other XML may", async () => {
    const model = await load(collada(box, `${"<node>".repeat(100)}${colladaNode("box")}${"</node>".repeat(100)}`));
    expect(model.prims).toHaveLength(1);
  });
});

describe("a COLLADA file that the viewer refuses", () => {
  it.each([
    ["collada-version", "2005/11", "2008/03"],
    ["collada-syntax", /^/, "\n"],
    ["collada-syntax", "box-node", "this & that"],
    ["collada-encoding", "box-node", "caf\xe9"],
    ["mesh-missing", 'url="#box"', 'url="other.dae#box"'],
    ["no-scene", /<visual_scene .*<\/visual_scene>/, ""],
    ["model-empty", /<instance_geometry[^>]*>/, ""],
  ])("gets the error %s", async (code, from, to) => {
    expect((await load(edited(from, to))).findings).toMatchObject([{ code, severity: "error" }]);
  });

  it("is one in UTF-16", async () => {
    const bytes = Buffer.from(`\ufeff${colladaOf({ name: "box" })}`, "utf16le");
    expect(codesOf(await load(bytes))).toEqual(["collada-encoding"]);
  });

  it.each([
    [/ xmlns="[^"]*"/, ""],
    ["<asset>", "<!-- this & that --><asset>"],
    [/utf-8(.*)box-node/s, "ISO-8859-1$1caf\xe9"],
  ])("is not one with %s changed", async (from, to) => {
    expect(codesOf(await load(edited(from, to)))).toEqual([]);
  });
});

describe("a damaged or enormous COLLADA file", () => {
  it.each([
    ["<p>0 2 1", "<p>0 8 1", /"paint" of "box" refers to normal 8, but its list has 8/],
    ["<p>0 2 1", "<p>0 -1 1", /refers to normal -1/],
    [/(box-p"><float_array>0 0 0)[^<]*/, "$1", /refers to position 2, but its list has 1/],
    ["<p>0 2 1", "<p>2 1", /cut short/],
    ["<float_array>0 0 0", "<float_array>0 NaN 0", /not a number/],
    ['source="#box-p"', 'source="#gone"', /has no positions/],
    ['<node name="box-node">', '<node id="a" name="loop"><instance_node url="#a"/>', /cycle: the node "loop"/],
  ])("with %s as %s gets a clear error", async (from, to, message) => {
    await expect(load(edited(from, to))).rejects.toMatchObject({
      code: "malformed",
      message: expect.stringMatching(message),
      line: expect.any(Number),
    });
  });

  it("stops a scene that doubles at every step", async () => {
    const nodes = Array.from(
      { length: 40 },
      (_, at) => `<node id="n${at}">${`<instance_node url="#n${at + 1}"/>`.repeat(2)}</node>`,
    );
    const bytes = collada(`<library_nodes>${nodes.join("")}</library_nodes>`, '<instance_node url="#n0"/>');
    await expect(load(bytes)).rejects.toMatchObject({ code: "limit-exceeded" });
  });

  it.each([
    ["", "empty"],
    ["solid cube", "wrong-format"],
    ["<svg/>", "wrong-format"],
    ["<COLLADA><asset>", "truncated"],
  ])("%j is %s", (text, code) => expect(load(Buffer.from(text))).rejects.toMatchObject({ code }));
});

describe("a COLLADA rig", () => {
  const onPelvis = Array.from({ length: 8 }, () => [[0, 1]]);
  const rigged = (joints, weights = onPelvis, bindShape?, scene = "") =>
    load(collada(box + colladaSkin("box", joints, weights, bindShape), scene));

  it("keeps the four largest weights under the viewer's names, and says which vertices lose some or have none", async () => {
    const many = [
      [0, 0.1],
      [1, 0.4],
      [2, 0.05],
      [3, 0.2],
      [4, 0.3],
    ];
    const model = await rigged(
      ["hip", "avatar_mTorso", "mChest", "BELLY", "Left_Hand"],
      onPelvis.with(1, many).with(2, []),
    );
    const [mesh] = model.meshes;
    expect(weightsAt(mesh, [1, 0, 0])).toEqual([
      ["mTorso", 0.4],
      ["Left Hand", 0.3],
      ["BELLY", 0.2],
      ["mPelvis", 0.1],
    ]);
    expect(weightsAt(mesh, [1, 2, 0])).toEqual([]);
    expect(findingOf(model, "weights-past-four").part.points).toEqual([0.5, -0.5, -0.5]);
    expect(findingOf(model, "weights-missing").message).toMatch(/1 vertex without weight/);
    expect(mesh.skin.inverseBindMatrices.map((matrix) => matrix[14])).toEqual([-1, -2, -3, -4, -5]);
  });

  it("gives vertices at one place the weights of the last of them", async () => {
    const geometry = colladaGeometry({ name: "box", positions: [...BOX.positions, 0, 0, 0] });
    const { meshes } = await load(
      collada(geometry + colladaSkin("box", ["mPelvis", "mHead"], [...onPelvis, [[1, 1]]]), ""),
    );
    expect(weightsAt(meshes[0], [0, 0, 0])).toEqual([["mHead", 1]]);
  });

  it("leads from the unit cube through the bind shape", async () => {
    const { meshes } = await rigged(["mPelvis"], onPelvis, IDENTITY.with(3, 10));
    expect(near(transformPoints(Float32Array.of(0.5, 0.5, 0.5), meshes[0].skin.bindShapeMatrix))).toEqual([11, 2, 4]);
  });

  it("finds joint offsets over 0.1 mm", async () => {
    const joint = (name, z, inner = "") =>
      `<node id="${name}" sid="${name}" name="${name}"><translate>0 0 ${z}</translate>${inner}</node>`;
    const scene = joint("mPelvis", 1.06705, joint("mTorso", 0.184));
    for (const root of ["", "<node><instance_controller><skeleton>#mPelvis</skeleton></instance_controller></node>"]) {
      const model = await rigged(["mPelvis", "mTorso"], onPelvis, IDENTITY, scene + root);
      expect(jointOffsets(model.meshes[0].skin, skeleton).map((offset) => offset.joint)).toEqual(["mTorso"]);
      expect(findingOf(model, "joint-offsets").message).toMatch(/by 100.0 mm/);
    }
  });

  it("is lost for the whole file by one unknown joint", async () => {
    const library =
      box +
      colladaGeometry({ name: "belt" }) +
      colladaSkin("box", ["mPelvis"], onPelvis) +
      colladaSkin("belt", ["mPelvis", "mpelvis"], onPelvis);
    const model = await load(collada(library, ""));
    expect(model.meshes.map(({ skin, jointCount }) => [skin, jointCount])).toEqual([
      [null, 2],
      [null, 1],
    ]);
    expect(model.findings).toMatchObject([{ code: "rig-unknown-joint", where: "object belt, joint mpelvis" }]);
  });

  it("may list 110 joints and no more", async () => {
    const names = skeleton.map(({ name }) => name);
    expect((await rigged(names.slice(0, 110))).meshes[0].skin.joints).toHaveLength(110);
    expect((await rigged(names.slice(0, 111))).meshes[0].skin).toBeNull();
  });

  it("warns of a bind shape that turns the mesh or is missing", async () => {
    expect(codesOf(await rigged(["mPelvis"], onPelvis, [0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]))).toContain(
      "rig-turned",
    );
    expect(codesOf(await rigged(["mPelvis"], onPelvis, null))).toContain("rig-no-bind-shape");
    expect(codesOf(await rigged(["mPelvis"]))).toEqual(["joint-offsets"]);
  });

  it("refuses weights that do not fit the mesh or the joints", async () => {
    expect(codesOf(await rigged(["mPelvis"], onPelvis.slice(1)))).toEqual(["skin-damaged"]);
    await expect(rigged(["mPelvis"], onPelvis.with(3, [[1, 1]]))).rejects.toThrow(
      /vertex 3 of a skin refers to a joint/,
    );
  });
});
