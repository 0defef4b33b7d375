import {
  type Accessor,
  Document,
  type GLTF,
  type Material,
  type Node,
  type TypedArray,
  WebIO,
} from "@gltf-transform/core";
import { type Avatar, standardAvatar } from "../avatar/avatar.ts";
import type { Shape } from "../shape.ts";
import type { Character } from "./character.ts";
import type { Figure } from "./figure.ts";
import { combine, type FigureMesh } from "./geometry.ts";
import { buildRig, type MorphTarget, type Rig, type RigOptions } from "./rig.ts";

/** The first three columns of a matrix that only moves. */
const UNTURNED = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];

/** The name of a rig's pose and of its morph targets. */
const SHAPE = "Shape";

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

function addMesh(document: Document, mesh: FigureMesh, morph?: MorphTarget, isMorphed = false): Node {
  const primitive = document
    .createPrimitive()
    .setIndices(addAccessor(document, "SCALAR", mesh.indices))
    .setAttribute("POSITION", addAccessor(document, "VEC3", mesh.positions))
    .setAttribute("NORMAL", addAccessor(document, "VEC3", mesh.normals))
    .setAttribute("JOINTS_0", addAccessor(document, "VEC4", mesh.skinJoints))
    .setAttribute("WEIGHTS_0", addAccessor(document, "VEC4", mesh.skinWeights))
    .setMaterial(materialFor(document, mesh.name));
  if (mesh.uvs) primitive.setAttribute("TEXCOORD_0", addAccessor(document, "VEC2", mesh.uvs));
  const made = document.createMesh(mesh.name).addPrimitive(primitive);
  if (morph) {
    const target = document
      .createPrimitiveTarget(SHAPE)
      .setAttribute("POSITION", addAccessor(document, "VEC3", morph.positions))
      .setAttribute("NORMAL", addAccessor(document, "VEC3", morph.normals));
    primitive.addTarget(target);
    made.setWeights([Number(isMorphed)]);
  }
  return document.createNode(mesh.name).setMesh(made);
}

/** A pose is an animation of one key. */
function addPose(document: Document, name: string, nodes: Node[], pose: Rig["pose"]): void {
  const animation = document.createAnimation(name);
  const time = addAccessor(document, "SCALAR", Float32Array.of(0));
  for (const [index, node] of nodes.entries()) {
    for (const path of ["translation", "scale"] as const) {
      const key = addAccessor(document, "VEC3", Float32Array.from(pose[index]?.[path] ?? []));
      const sampler = document.createAnimationSampler().setInput(time).setOutput(key).setInterpolation("STEP");
      const channel = document.createAnimationChannel().setTargetNode(node).setTargetPath(path).setSampler(sampler);
      animation.addSampler(sampler).addChannel(channel);
    }
  }
}

function write(figure: Figure, rig?: Rig): Promise<Uint8Array> {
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
  const nodes = addSkeleton(document, figure, armature);
  for (const node of nodes) skin.addJoint(node);
  for (const [at, mesh] of figure.meshes.entries())
    scene.addChild(addMesh(document, mesh, rig?.morphs[at], rig?.isMorphed).setSkin(skin));
  if (rig) {
    // Blender shows the first animation, and clothes that were fitted to the shaped pose would be scaled twice.
    const rest = nodes.map((node) => ({ translation: node.getTranslation(), scale: node.getScale() }));
    addPose(document, "Rest", nodes, rest);
    addPose(document, SHAPE, nodes, rig.pose);
  }
  return new WebIO().writeBinary(document);
}

/**
 * A figure as binary glTF, to look at: its meshes skinned to its skeleton, with the shaped pose as the rest pose.
 * Clothes that are rigged on it would be scaled twice when worn.
 *
 * @example
 * writeFileSync("dancer.glb", await writeGlb(buildFigure(shape)));
 */
export async function writeGlb(figure: Figure): Promise<Uint8Array> {
  return write(figure);
}

/**
 * A body to rig clothes on, as binary glTF: in the bind pose and the axes that the viewer's uploader expects, with the
 * shape as an animation and a morph target, both called "Shape". What is fitted to it as it opens will fit the shape.
 *
 * @example
 * writeFileSync("rig.glb", await writeRigGlb(shape, character));
 */
export async function writeRigGlb(
  shape: Shape,
  model: Character | Avatar = standardAvatar(),
  options: RigOptions = {},
): Promise<Uint8Array> {
  const rig = buildRig(shape, model, options);
  return write(rig.bind, rig);
}
