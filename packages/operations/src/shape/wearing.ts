// Reads a user's rigged model for a figure to wear. The command and the editor both wear models through here.
import { countOf, GridlensError } from "@gridlens/core";
import {
  type Face,
  jointOffsets,
  listNames,
  loadModel,
  type Model,
  type ReadReference,
  type Skin,
} from "@gridlens/model/internal";
import type { Avatar, Shape, Vector } from "@gridlens/shape";
import { describeShape } from "@gridlens/shape";
import {
  attachmentJoints,
  defeatedSliders,
  disputedJoints,
  dressFigure,
  idleSliders,
  multiply,
  normalsOf,
  offsetsOf,
  type RiggedMesh,
  type RiggedModel,
  sizeOf,
} from "@gridlens/shape/figure/internal";
import { type Remark, warning } from "./remarks.ts";

/** A model file, ready to be worn. */
export interface WearableModel extends RiggedModel {
  path: string;
  /** What makes it look other than its maker may expect. */
  remarks: Remark[];
}

/** What `shape show` says of a model on one shape. */
export interface WornRecord {
  path: string;
  /** Its depth, width and height in the T pose, in metres. */
  size: Vector;
  /** How many joints the file has away from their usual place. They are moved only with the option `jointOffsets`. */
  jointOffsets: number;
  /** The ids of the shape's sliders that do nothing to it. */
  idleSliders: number[];
  /** With the option `jointOffsets`, the sliders that can no longer move one of its joints. */
  defeatedSliders: number[];
}

/** The findings of an upload that bear on how a model is worn. */
const ABOUT_WEARING = /^rig-(?!turned)|^(?:weights-missing|mesh-dropped|faces-dropped|face-cut)$/;

function riggedFace(face: Face, joints: string[], binds: RiggedMesh["binds"]): RiggedMesh {
  const { positions, indices } = face;
  const slots = (4 * positions.length) / 3;
  const skinWeights = face.weights?.slice() ?? new Float32Array(slots);
  const skinJoints = new Uint16Array(slots);
  skinJoints.set(face.joints ?? []);
  for (let slot = 0; slot < slots; slot += 4) {
    // A viewer gives a vertex without weights to the first joint of the list.
    if (skinWeights[slot] === 0) [skinJoints[slot], skinWeights[slot]] = [0, 1];
  }
  const normals = face.normals ?? normalsOf(positions, indices);
  return { positions, normals, indices, skinJoints, skinWeights, joints, binds };
}

function riggedFaces(faces: Face[], { joints, inverseBindMatrices, bindShapeMatrix }: Skin): RiggedMesh[] {
  const binds = inverseBindMatrices.map((inverse) => multiply(inverse, bindShapeMatrix));
  return faces.map((face) => riggedFace(face, joints, binds));
}

function refusalOf({ findings }: Model): GridlensError {
  const cause =
    findings.find(({ severity }) => severity === "error") ?? findings.find(({ code }) => ABOUT_WEARING.test(code));
  const reason = cause
    ? [cause.message, cause.advice].filter(Boolean).join(" ")
    : "It is not rigged. Export it together with its armature and its weights.";
  return new GridlensError("unsupported", `this model cannot be worn. ${reason}`);
}

function remarksOn({ findings, prims }: Model): Remark[] {
  const remarks = findings.flatMap(({ severity, code, message }) => {
    if (severity === "error") return warning(code, `a viewer would refuse to upload it: ${message}`);
    return ABOUT_WEARING.test(code) ? warning(code, message) : [];
  });
  const rigid = new Set(prims.flatMap(({ mesh }) => (mesh.skin ? [] : mesh.name)));
  if (rigid.size === 0) return remarks;
  const message = `${countOf(rigid.size, "mesh has", "meshes have")} no rig, and ${rigid.size === 1 ? "is" : "are"} left out: ${listNames(rigid)}`;
  return [...remarks, warning("not-rigged", message)];
}

/** Reads a COLLADA or glTF file as a viewer would upload it. `read` gives the files that a `.gltf` refers to. */
export async function readWearableModel(
  path: string,
  bytes: Uint8Array,
  avatar: Avatar,
  read: ReadReference,
): Promise<WearableModel> {
  const model = await loadModel(bytes, { skeleton: avatar.joints, read });
  // A rig takes no notice of where its prim stands, so a mesh that several prims share is worn once.
  const rigged = [...new Set(model.prims.map(({ mesh }) => mesh))].flatMap(({ faces, skin }) =>
    skin ? { faces, skin } : [],
  );
  if (rigged.length === 0) throw refusalOf(model);
  const skeleton = [...avatar.joints, ...attachmentJoints()];
  const offsets = rigged.flatMap(({ skin }) => jointOffsets(skin, skeleton));
  return {
    path,
    meshes: rigged.flatMap(({ faces, skin }) => riggedFaces(faces, skin)),
    offsets: new Map(offsets.map(({ joint, position }) => [joint, position])),
    remarks: remarksOn(model),
  };
}

/** A warning where two models put one joint in different places, which only an upload can decide. */
export function remarksOnOffsets(models: readonly RiggedModel[]): Remark[] {
  const disputed = new Set(disputedJoints(models));
  if (disputed.size === 0) return [];
  const message = `the models give different offsets to ${listNames(disputed, 3)}; the last model's count here, and a viewer may take another's`;
  return [warning("offsets-disagree", message)];
}

/** What each model comes to when all of them are worn on a shape. */
export function describeWorn(
  shape: Shape,
  models: readonly WearableModel[],
  usesOffsets: boolean,
  avatar: Avatar,
): WornRecord[] {
  const outfit = { models, jointOffsets: usesOffsets, hidesBody: true };
  const { worn } = dressFigure(shape, avatar, outfit);
  const sex = describeShape(shape, avatar).sex ?? "female";
  const isOfShape = (id: number): boolean => avatar.params.get(id)?.wearable === "shape";
  return models.map((model, index) => ({
    path: model.path,
    size: sizeOf(worn[index] ?? []).map((length) => Number(length.toFixed(4))) as Vector,
    jointOffsets: model.offsets.size,
    idleSliders: idleSliders([model], offsetsOf(outfit), avatar, sex).filter(isOfShape),
    defeatedSliders: usesOffsets ? defeatedSliders(model.offsets, avatar, sex).filter(isOfShape) : [],
  }));
}
