// Reads each `<skin>` as lldaeloader.cpp does, and judges its joints as llmodelloader.cpp does.
import { checkLimit, countOf, formatCount } from "@gridlens/core";
import { mat4, quat } from "gl-matrix";
import { listNames, type ModelFinding, modelFinding } from "../findings.ts";
import { fromUnitCube, identity, product, translationOf } from "../geometry/matrix.ts";
import { type Influence, WeightTable } from "../geometry/weights.ts";
import type { Matrix, Mesh, Vector } from "../model.ts";
import { MAX_JOINTS, viewerName } from "../skeleton.ts";
import { type ColladaDocument, childOf, childrenOf, damaged, type Element, matrixAt } from "./document.ts";

/** The viewer warns of a bind shape whose quaternion is further than this from no rotation. */
const TURN_TOLERANCE = 0.01;

export interface SkinnedMesh {
  skin: Element;
  /** The `<mesh>` that it belongs to, and what that became. */
  element: Element;
  meshes: Mesh[];
}

const countAttribute = (element: Element | undefined): number => Number(element?.count ?? 0);

/** The viewer refuses a whole file for a skin whose lists do not fit together. Gives the reason. */
export function skinFault(document: ColladaDocument, skin: Element): string | null {
  const geometry = document.resolve(skin.source);
  if (!geometry) return `belongs to "${skin.source ?? ""}", which is not in the file`;
  if (geometry.tag !== "geometry") return null;
  const weights = childOf(skin, "vertex_weights");
  const mesh = childOf(geometry, "mesh");
  const source = document.resolve(childOf(childOf(mesh, "vertices"), "input")?.source);
  const vertices = countAttribute(childOf(childOf(source, "technique_common"), "accessor"));
  const counts = childOf(weights, "vcount")?.integers ?? new Int32Array();
  if (counts.length !== countAttribute(weights) || (mesh && vertices !== counts.length)) {
    return `has weights for ${countOf(counts.length, "vertex", "vertices")}, and its mesh has ${formatCount(vertices)}`;
  }
  const expected = counts.reduce((sum, count) => sum + count, 0) * childrenOf(weights, "input").length;
  const isWhole = expected === (childOf(weights, "v")?.integers.length ?? 0) && counts.every((count) => count >= 0);
  return isWhole ? null : "has a list of weights of the wrong length";
}

function listedJoints(document: ColladaDocument, skin: Element): string[] {
  const source = document.sourceOf(childOf(skin, "joints"), "JOINT");
  return (childOf(source, "Name_array") ?? childOf(source, "IDREF_array"))?.words ?? [];
}

/** Where each joint's node lies in its parent. With a `<skeleton>` nodes are found by their sid, and else by name. */
function jointPositionsOf(document: ColladaDocument): Map<string, Vector> {
  const roots = new Set(document.all("skeleton").flatMap(({ words }) => document.resolve(words[0]) ?? []));
  const hasSkeleton = roots.size > 0;
  const isUnderRoot = (node: Element | null): boolean => node !== null && (roots.has(node) || isUnderRoot(node.parent));
  const positions = new Map<string, Vector>();
  for (const node of document.all("node")) {
    const joint = hasSkeleton ? isUnderRoot(node) && viewerName(node.sid) : viewerName(node.name) && node.name;
    if (!joint) continue;
    const translates = childrenOf(node, "translate");
    const translate = translates.find(({ sid }) => sid === "translate" || sid === "location") ?? translates[0];
    const matrix = childrenOf(node, "matrix").find(({ sid }) => sid === (hasSkeleton ? "transform" : "matrix"));
    const [x = 0, y = 0, z = 0] = translate?.floats ?? (matrix ? translationOf(matrixAt(matrix.floats)) : []);
    positions.set(joint, [x, y, z]);
  }
  return positions;
}

function weightsOf(document: ColladaDocument, { skin, element }: SkinnedMesh, jointCount: number): WeightTable {
  const table = new WeightTable();
  const list = childOf(skin, "vertex_weights");
  const values = childOf(document.sourceOf(list, "WEIGHT"), "float_array")?.floats;
  const positions = childOf(document.sourceOf(childOf(element, "vertices"), "POSITION"), "float_array")?.floats;
  const pairs = childOf(list, "v")?.integers;
  if (!values || !positions || !pairs) return table;
  let at = 0;
  for (const [vertex, count] of childOf(list, "vcount")?.integers.entries() ?? []) {
    if (vertex * 3 + 3 > positions.length)
      throw damaged(skin, "a skin has weights for more vertices than its mesh has");
    const influences: Influence[] = [];
    for (const end = at + 2 * count; at < end; at += 2) {
      const [joint = jointCount, weight] = [pairs[at], values[pairs[at + 1] ?? -1]];
      // Joint -1 stands for the bind shape, and the viewer passes over it.
      if (joint === -1) continue;
      if (joint < 0 || joint >= jointCount || !Number.isFinite(weight)) {
        throw damaged(skin, `vertex ${vertex} of a skin refers to a joint or a weight that is not in the file`);
      }
      influences.push([joint, weight as number]);
    }
    table.add(positions.subarray(vertex * 3, vertex * 3 + 3), influences);
  }
  return table;
}

function isTurned(matrix: Matrix): boolean {
  const [x = 0, y = 0, z = 0] = mat4.getRotation(quat.create(), matrix);
  return Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) > TURN_TOLERANCE;
}

/** The reasons for which the viewer turns skin weights off, which it then does for the whole file. */
function rigFaults(mesh: string, joints: string[]): ModelFinding[] {
  const faults: ModelFinding[] = [];
  const result = "The whole file loses its rigging, and uploads as a statue.";
  const unknown = joints.filter((joint) => !viewerName(joint));
  if (unknown.length > 0) {
    const message = `"${mesh}" lists ${countOf(unknown.length, "joint")} that the viewer does not know: ${listNames(unknown)}. ${result}`;
    faults.push(modelFinding("rig-unknown-joint", message, { mesh }, `object ${mesh}, joint ${unknown[0]}`));
  }
  if (joints.length > MAX_JOINTS) {
    const message = `"${mesh}" lists ${formatCount(joints.length)} joints, and the viewer takes ${MAX_JOINTS}. ${result}`;
    faults.push(modelFinding("rig-too-many-joints", message, { mesh }));
  }
  return faults;
}

/** Gives the meshes their rigs, unless the viewer would turn them off. */
export function applySkins(document: ColladaDocument, skinned: SkinnedMesh[], findings: ModelFinding[]): void {
  const rigs = new Map(skinned.map((each) => [each.element, { ...each, listed: listedJoints(document, each.skin) }]));
  let jointTotal = 0;
  const faults = [...rigs.values()].flatMap(({ meshes, listed }) => {
    for (const mesh of meshes) mesh.jointCount = listed.length;
    jointTotal += listed.length;
    checkLimit("modelParts", jointTotal, "joints");
    return meshes[0] ? rigFaults(meshes[0].name, listed) : [];
  });
  for (const fault of faults) findings.push(fault);
  if (faults.length > 0) return;

  const positions = jointPositionsOf(document);
  for (const rig of rigs.values()) {
    const { skin, meshes, listed } = rig;
    const [first] = meshes;
    const table = weightsOf(document, rig, listed.length);
    if (!first || table.isEmpty || listed.length === 0) continue;
    const joints = listed.map((joint) => viewerName(joint) as string);
    const binds = childOf(document.sourceOf(childOf(skin, "joints"), "INV_BIND_MATRIX"), "float_array")?.floats;
    const bindShape = childOf(skin, "bind_shape_matrix")?.floats;
    const part = { mesh: first.name };
    if (!bindShape) {
      const message = `"${first.name}" has no bind shape matrix, so when it is worn it is scaled to a cube of 1 m.`;
      findings.push(modelFinding("rig-no-bind-shape", message, part));
    } else if (isTurned(matrixAt(bindShape))) {
      const message = `"${first.name}" is turned against its skeleton. The viewer warns that its bind shape matrix is not in the standard orientation.`;
      findings.push(modelFinding("rig-turned", message, part));
    }
    for (const mesh of meshes) {
      mesh.skin = {
        joints,
        inverseBindMatrices: joints.map((_, at) =>
          binds && binds.length >= 16 * (at + 1) ? matrixAt(binds, 16 * at) : identity(),
        ),
        bindShapeMatrix: bindShape ? product(matrixAt(bindShape), fromUnitCube(mesh)) : identity(),
        jointPositions: joints.map((joint) => positions.get(joint) ?? [0, 0, 0]),
      };
      table.applyTo(mesh, (joint) => joint, findings);
    }
  }
}
