import { countOf, GridlensError } from "@gridlens/core";
import { listNames, type ModelFinding, type ModelFindingCode, modelFinding } from "../findings.ts";
import { fromUnitCube } from "../geometry/matrix.ts";
import { type Influence, WeightTable } from "../geometry/weights.ts";
import type { Mesh } from "../model.ts";
import { MAX_JOINTS, type Skeleton } from "../skeleton.ts";
import type { PreparedPrimitive } from "./primitive.ts";
import { chooseJoints, type RigJoint } from "./rig.ts";

/** A primitive whose positions have been moved into the scene. */
export type PlacedAttributes = PreparedPrimitive["attributes"];

function weightsOf(name: string, primitives: PlacedAttributes[], rig: RigJoint[]) {
  const table = new WeightTable();
  const dropped = new Set<string>();
  for (const { POSITION, JOINTS_0, WEIGHTS_0, WEIGHTS_1 } of primitives) {
    if (!JOINTS_0 || !WEIGHTS_0) continue;
    for (let vertex = 0; vertex * 3 < POSITION.length; vertex++) {
      const influences: Influence[] = [];
      for (let at = vertex * 4; at < vertex * 4 + 4; at++) {
        const [index, weight] = [JOINTS_0[at] as number, WEIGHTS_0[at] as number];
        if (!(weight > 0 && weight < Infinity)) continue;
        const joint = rig[index];
        if (!joint)
          throw new GridlensError("malformed", `"${name}" refers to joint ${index}, but its skin has ${rig.length}`);
        if (joint.name === undefined) dropped.add(joint.label || `joint ${index}`);
        else influences.push([index, weight]);
      }
      const hadMore = WEIGHTS_1?.subarray(vertex * 4, vertex * 4 + 4).some((weight) => weight > 0);
      if (influences.length > 0) table.add(POSITION.subarray(vertex * 3, vertex * 3 + 3), influences, hadMore);
    }
  }
  return { table, dropped };
}

/** Gives the meshes of one node their rig. */
export function applySkin(
  meshes: Mesh[],
  primitives: PlacedAttributes[],
  rig: RigJoint[],
  skeleton: Skeleton,
  findings: ModelFinding[],
): void {
  const name = meshes[0]?.name ?? "";
  const report = (code: ModelFindingCode, message: string): void => {
    findings.push(modelFinding(code, `"${name}" ${message}.`, { mesh: name }));
  };
  const { table, dropped } = weightsOf(name, primitives, rig);
  const inUse = table.jointsInUse();
  const chosen = chooseJoints(rig, inUse, skeleton);
  for (const mesh of meshes) mesh.jointCount = chosen.length;
  if (dropped.size > 0) {
    const result = table.isEmpty ? "It has no other weights, so it uploads as a statue" : "These weights are dropped";
    const what = `${countOf(dropped.size, "joint")} that the viewer does not know: ${listNames(dropped)}`;
    report(table.isEmpty ? "rig-unknown-joint" : "rig-joints-dropped", `is weighted to ${what}. ${result}`);
  } else if (table.isEmpty) report("weights-missing", "has a skeleton but no weights, so it uploads as a statue");
  if (table.isEmpty) return;
  if (chosen.length > MAX_JOINTS) {
    report(
      "rig-too-many-joints",
      `is weighted to ${chosen.length} joints, and a mesh can be worn with at most ${MAX_JOINTS}`,
    );
  }

  const turned = new Set(skeleton.filter(({ rotation }) => rotation.some(Boolean)).map((joint) => joint.name));
  const volumes = [...inUse].map((at) => rig[at]?.name ?? "").filter((joint) => turned.has(joint));
  if (volumes.length > 0) {
    const result =
      "The viewer's glTF loader leaves out their rotation, which can move the worn mesh by a few centimetres";
    report(
      "rig-volumes-shifted",
      `is weighted to collision volumes that are turned: ${listNames(volumes, 3)}. ${result}`,
    );
  }

  const joints = chosen.map((at) => rig[at] as RigJoint);
  const places = new Map(chosen.map((at, place) => [at, place]));
  for (const mesh of meshes) {
    mesh.skin = {
      joints: joints.map((joint) => joint.name as string),
      inverseBindMatrices: joints.map((joint) => joint.inverseBindMatrix),
      bindShapeMatrix: fromUnitCube(mesh),
      jointPositions: joints.map((joint) => joint.position),
    };
    table.applyTo(mesh, (joint) => places.get(joint) ?? 0, findings);
  }
}
