import type { Avatar } from "../avatar/avatar.ts";
import type { Vector } from "../avatar/data.ts";
import type { BodyPart } from "./character.ts";
import { type FigureMesh, type PlacedJoint, putVertex } from "./geometry.ts";
import type { MeshFile } from "./mesh-file.ts";

/** The viewer softens what a morph does to normals. */
const NORMAL_SHARE = 0.65;

function addDeltas(target: Float32Array, vertices: Uint32Array, deltas: Float32Array, weight: number): void {
  const width = deltas.length / vertices.length;
  for (let i = 0; i < vertices.length; i++) {
    const at = width * (vertices[i] ?? 0);
    for (let k = 0; k < width; k++) target[at + k] = (target[at + k] ?? 0) + weight * (deltas[width * i + k] ?? 0);
  }
}

function morphed(
  { mesh, params }: BodyPart,
  weights: ReadonlyMap<number, number>,
  avatar: Avatar,
): Pick<MeshFile, "positions" | "normals" | "uvs"> {
  const [positions, normals, uvs] = [mesh.positions.slice(), mesh.normals.slice(), mesh.uvs.slice()];
  for (const { id, type, morph: name, masked } of avatar.params.values()) {
    const [morph, weight] = [mesh.morphs.get(name), weights.get(id)];
    if (!morph || !weight || masked || type !== "param_morph" || params?.has(id) === false) continue;
    addDeltas(positions, morph.vertices, morph.positions, weight);
    addDeltas(normals, morph.vertices, morph.normals, weight * NORMAL_SHARE);
    addDeltas(uvs, morph.vertices, morph.uvs, weight);
  }
  return { positions, normals, uvs };
}

/** Morphs a part of the body, then lets each vertex follow the place and scale of its joints. */
export function shapeBodyPart(
  part: BodyPart,
  weights: ReadonlyMap<number, number>,
  joints: readonly PlacedJoint[],
  avatar: Avatar,
): FigureMesh {
  const { name, mesh: file, skinJoints, skinWeights } = part;
  const { positions, normals, uvs } = morphed(part, weights, avatar);
  const mesh: FigureMesh = { name, positions, normals, uvs, indices: file.indices, skinJoints, skinWeights };
  for (let vertex = 0; vertex < positions.length / 3; vertex++) {
    const position: Vector = [0, 0, 0];
    const normal: Vector = [0, 0, 0];
    for (let slot = 4 * vertex; slot < 4 * vertex + 2; slot++) {
      const joint = joints[skinJoints[slot] ?? 0];
      const share = skinWeights[slot];
      if (!joint || !share) continue;
      for (let axis = 0; axis < 3; axis++) {
        const [at, k] = [3 * vertex + axis, axis as 0 | 1 | 2];
        // A weighted part is modelled around the avatar's origin. An eyeball is modelled around its joint, and takes
        // its size from its morphs alone: the joint's scale is for mesh eyes.
        const local = (positions[at] ?? 0) - (file.weights ? joint.pivot[k] : 0);
        const scale = file.weights ? joint.scale[k] : 1;
        position[k] += share * (joint.position[k] + scale * local);
        normal[k] += (share * (normals[at] ?? 0)) / (scale || 1);
      }
    }
    putVertex(mesh, vertex, position, normal);
    uvs[2 * vertex + 1] = 1 - (uvs[2 * vertex + 1] ?? 0);
  }
  return mesh;
}
