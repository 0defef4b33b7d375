import { deflateSync } from "node:zlib";
import { readMeshLevel } from "@gridlens/assets/internal";
import { loadModel } from "@gridlens/model/internal";
import { checkModel } from "@gridlens/model-upload/internal";
import { standardAvatar } from "@gridlens/shape";
import { readFixture } from "@gridlens/testing";
import { binaryLlsd } from "@gridlens/testing/assets";
import {
  collada,
  colladaGeometry,
  colladaNode,
  colladaOf,
  colladaSkin,
  glb,
  gltfPrimitive,
  IDENTITY,
  meshAssetFace,
} from "@gridlens/testing/models";
import type { FuzzTarget } from "./target.ts";

const skeleton = standardAvatar().joints;

function colladaSamples(): Uint8Array[] {
  const box = colladaGeometry({ name: "a" });
  const faces = `<polygons material="a">INPUTS<p>0 1 2 3</p><p>4 5 6</p></polygons>
    <polylist material="b">INPUTS<vcount>4 3</vcount><p>0 1 2 3 4 5 6</p></polylist>`;
  const transforms = "<translate>1 2 3</translate><rotate>0 0 1 45</rotate><scale>1 2 1</scale>";
  const shared = `<library_nodes><node id="n">${colladaNode("a", transforms)}</node></library_nodes>`;
  const weights = Array.from({ length: 8 }, (_, at): [number, number][] => [
    [at % 2, 0.75],
    [2, 0.25],
  ]);
  const joint =
    '<node id="j" sid="hip"><translate>0 0 1</translate><instance_controller><skeleton>#j</skeleton></instance_controller></node>';
  return [
    readFixture("cases", "models", "mirrored.dae"),
    colladaOf({ name: "a", faces }),
    collada(
      box + shared,
      '<node id="m"><instance_node url="#n"/></node><instance_node url="#m"/>',
      '<unit meter="0.5"/>',
    ),
    collada(box + colladaSkin("a", ["hip", "mTorso", "BELLY"], weights), joint),
  ];
}

function riggedGlb(): Uint8Array {
  return glb((add) => {
    const primitive = gltfPrimitive(add);
    primitive.attributes.JOINTS_0 = add(Array(8).fill([0, 1, 2, 0]).flat(), 4, true);
    primitive.attributes.WEIGHTS_0 = add(Array(8).fill([0.5, 0.25, 0.25, 0]).flat(), 4);
    return {
      nodes: [
        { mesh: 0, skin: 0, children: [1] },
        { name: "hip", children: [2, 3] },
        { name: "BELLY" },
        { name: "Root", mesh: 0 },
      ],
      meshes: [{ primitives: [primitive, { ...gltfPrimitive(add), mode: 5 }] }],
      skins: [{ joints: [1, 2, 3], inverseBindMatrices: add([...IDENTITY, ...IDENTITY, ...IDENTITY], 16) }],
    };
  });
}

const loading: Pick<FuzzTarget, "tested" | "parse" | "exercise"> = {
  tested: 1000,
  parse: (bytes) => loadModel(bytes, { skeleton }),
  exercise(bytes) {
    const file = { path: "model", bytes };
    return checkModel([file, null, file, null, file], skeleton);
  },
};

const targets: FuzzTarget[] = [
  { name: "COLLADA", samples: colladaSamples, ...loading },
  { name: "glTF model", runs: 200_000, samples: () => [riggedGlb()], ...loading },
  {
    name: "mesh level",
    runs: 200_000,
    tested: 1000,
    // A change to packed bytes would seldom get past the unpacking, so the level is changed before it is packed.
    samples: () => [binaryLlsd([meshAssetFace(), { NoGeometry: true }])],
    parse(level) {
      const bytes = deflateSync(level);
      return readMeshLevel(bytes, { name: "high_lod", offset: 0, bytes: bytes.length, present: true });
    },
  },
];
export default targets;
