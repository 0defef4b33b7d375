import {
  type Accessor,
  Document,
  type GLTF,
  type Material,
  type Node,
  type TypedArray,
  WebIO,
} from "@gltf-transform/core";
import type { Figure } from "./figure.ts";
import { combine, type FigureMesh } from "./geometry.ts";

/** The first three columns of a matrix that only moves. */
const UNTURNED = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];

function addAccessor(document: Document, type: GLTF.AccessorType, array: ArrayBufferView): Accessor {
  const [buffer = document.createBuffer()] = document.getRoot().listBuffers();
  return document
    .createAccessor()
    .setType(type)
    .setArray(array as TypedArray)
    .setBuffer(buffer);
}

/** glTF would pass a scale on to the children, and the viewer does not, so the nodes only move and keep it in `extras`. */
function addSkeleton(document: Document, { joints }: Figure, armature: Node): Node[] {
  const nodes: Node[] = [];
  for (const { name, parent, position, scale } of joints) {
    const origin = joints[parent]?.position ?? [0, 0, 0];
    const node = document.createNode(name).setTranslation(combine((axis) => position[axis] - origin[axis]));
    (nodes[parent] ?? armature).addChild(node.setExtras({ viewerScale: scale }));
    nodes.push(node);
  }
  return nodes;
}

function materialFor(document: Document, name: string): Material {
  const material = document.createMaterial(name).setMetallicFactor(0).setRoughnessFactor(0.7);
  return material.setBaseColorFactor(name.endsWith("_eye") ? [0.9, 0.9, 0.9, 1] : [0.6, 0.56, 0.52, 1]);
}

function addMesh(document: Document, mesh: FigureMesh): Node {
  const primitive = document
    .createPrimitive()
    .setIndices(addAccessor(document, "SCALAR", mesh.indices))
    .setAttribute("POSITION", addAccessor(document, "VEC3", mesh.positions))
    .setAttribute("NORMAL", addAccessor(document, "VEC3", mesh.normals))
    .setAttribute("JOINTS_0", addAccessor(document, "VEC4", mesh.skinJoints))
    .setAttribute("WEIGHTS_0", addAccessor(document, "VEC4", mesh.skinWeights))
    .setMaterial(materialFor(document, mesh.name));
  if (mesh.uvs) primitive.setAttribute("TEXCOORD_0", addAccessor(document, "VEC2", mesh.uvs));
  return document.createNode(mesh.name).setMesh(document.createMesh(mesh.name).addPrimitive(primitive));
}

/** A figure as binary glTF: its meshes skinned to its skeleton, with the shaped pose as the rest pose. */
export async function writeGlb(figure: Figure): Promise<Uint8Array> {
  const document = new Document();
  const armature = document.createNode("Avatar");
  const scene = document
    .createScene(figure.name ?? "")
    .addChild(armature)
    .setExtras({ height: figure.height });
  document.getRoot().setDefaultScene(scene);

  const inverses = figure.joints.flatMap(({ position: [x, y, z] }) => [...UNTURNED, -x, -y, -z, 1]);
  const skin = document
    .createSkin("Avatar")
    .setInverseBindMatrices(addAccessor(document, "MAT4", Float32Array.from(inverses)));
  for (const node of addSkeleton(document, figure, armature)) skin.addJoint(node);
  for (const mesh of figure.meshes) scene.addChild(addMesh(document, mesh).setSkin(skin));
  return new WebIO().writeBinary(document);
}
