// A body to rig clothes on. The viewer's loader (llgltfloader.cpp) takes a skin's nodes as the unshaped skeleton, and
// the wearer's sliders then scale it. So the nodes and vertices here are unshaped, and the shape lies beside them.
import type { Avatar } from "../avatar/avatar.ts";
import type { Vector } from "../avatar/data.ts";
import { sexOf } from "../maths/weights.ts";
import type { Shape } from "../shape.ts";
import type { Character } from "./character.ts";
import { buildFigure, type Figure, type FigureJoint, neutralFigure } from "./figure.ts";
import { combine, type FigureMesh } from "./geometry.ts";

/** What a shape adds to the vertices of a mesh, before its pose moves them. */
export interface MorphTarget {
  positions: Float32Array;
  normals: Float32Array;
}

/** How a body to rig on is made. */
export interface RigOptions {
  /**
   * Adds the collision volumes, for fitted mesh. They carry fat and muscle themselves, so the morph target is then off.
   * The viewer's glTF loader drops their rotation, which can move a garment by a few centimetres.
   */
  volumes?: boolean;
}

/** In the loader's axes: y up, and facing +x. */
export interface Rig {
  /** The bind pose. */
  bind: Figure;
  /** For each joint, as glTF wants it: local to the parent, whose scale passes on. */
  pose: { translation: Vector; scale: Vector }[];
  /** For each mesh. */
  morphs: MorphTarget[];
  /** Whether the morph targets are on to begin with. */
  isMorphed: boolean;
}

const ROOT: Pick<FigureJoint, "position" | "scale"> = { position: [0, 0, 0], scale: [1, 1, 1] };

/** The loader takes (x, y, z) to the viewer's (x, −z, y), so what faces +z must turn to face +x. */
function turn([x, y, z]: Vector): Vector {
  return [z, y, 0 - x];
}

function vectorAt(array: Float32Array, at: number): Vector {
  return combine((axis) => array[at + axis] ?? 0);
}

function turnAll(array: Float32Array): Float32Array {
  const turned = new Float32Array(array.length);
  for (let at = 0; at < array.length; at += 3) turned.set(turn(vectorAt(array, at)), at);
  return turned;
}

/** The weights of a mesh on other joints. Where two become the same joint, their weights are added. */
function rebound(mesh: FigureMesh, jointOf: (joint: number) => number): Pick<FigureMesh, "skinJoints" | "skinWeights"> {
  const [skinJoints, skinWeights] = [new Uint16Array(mesh.skinJoints.length), new Float32Array(mesh.skinJoints.length)];
  mesh.skinWeights.forEach((weight, from) => {
    if (weight === 0) return;
    const joint = jointOf(mesh.skinJoints[from] ?? 0);
    let slot = from - (from % 4);
    while (skinWeights[slot] && skinJoints[slot] !== joint) slot++;
    skinJoints[slot] = joint;
    skinWeights[slot] = Math.min(1, (skinWeights[slot] ?? 0) + weight);
  });
  return { skinJoints, skinWeights };
}

/** A figure in the loader's axes, with its skin on bones alone, and with or without its collision volumes. */
function forLoader(figure: Figure, keepsVolumes: boolean): Figure {
  const kept = figure.joints.filter(({ kind }) => keepsVolumes || kind === "bone");
  const boneIndices = figure.joints.map((joint) =>
    kept.indexOf(joint.kind === "volume" ? (figure.joints[joint.parent] ?? joint) : joint),
  );
  const joints = kept.map(({ parent, position, scale: [x, y, z], ...joint }): FigureJoint => {
    return { ...joint, parent: boneIndices[parent] ?? -1, position: turn(position), scale: [z, y, x] };
  });
  const meshes = figure.meshes.map((mesh) => ({
    ...mesh,
    positions: turnAll(mesh.positions),
    normals: turnAll(mesh.normals),
    ...rebound(mesh, (joint) => boneIndices[joint] ?? 0),
  }));
  return { ...figure, joints, meshes };
}

/** No joint turns, so skinning is a stretch and a shift along each axis. Undoing both gives the morphed vertex. */
function morphOf(mesh: FigureMesh, shaped: FigureMesh, rest: FigureJoint[], posed: FigureJoint[]): MorphTarget {
  const { length } = mesh.positions;
  const morph = { positions: new Float32Array(length), normals: new Float32Array(length) };
  for (let vertex = 0; vertex < length / 3; vertex++) {
    const sum = (term: (from: typeof ROOT, to: typeof ROOT) => number): number =>
      [0, 1, 2, 3].reduce((total, slot) => {
        const [joint = 0, share = 0] = [mesh.skinJoints[4 * vertex + slot], mesh.skinWeights[4 * vertex + slot]];
        return total + share * term(rest[joint] ?? ROOT, posed[joint] ?? ROOT);
      }, 0);
    const stretch = combine((k) => sum((_, to) => to.scale[k]));
    const shift = combine((k) => sum((from, to) => to.position[k] - to.scale[k] * from.position[k]));
    const at = 3 * vertex;
    const [position, normal] = [vectorAt(shaped.positions, at), vectorAt(shaped.normals, at)];
    const size = Math.hypot(...combine((k) => normal[k] * stretch[k]));
    for (const k of [0, 1, 2] as const) {
      morph.positions[at + k] = (position[k] - shift[k]) / stretch[k] - (mesh.positions[at + k] ?? 0);
      morph.normals[at + k] = (normal[k] * stretch[k]) / size - (mesh.normals[at + k] ?? 0);
    }
  }
  return morph;
}

export function buildRig(shape: Shape, model: Character | Avatar, { volumes = false }: RigOptions): Rig {
  const shaped = forLoader(buildFigure(shape, model), volumes);
  const bind = { ...forLoader(neutralFigure(sexOf(shape), model), volumes), name: shaped.name, height: shaped.height };
  const growthOf = (index: number): Vector =>
    combine((k) => (shaped.joints[index] ?? ROOT).scale[k] / (bind.joints[index] ?? ROOT).scale[k]);
  const pose = shaped.joints.map(({ parent, position }, index) => {
    const [origin, own, inherited] = [(shaped.joints[parent] ?? ROOT).position, growthOf(index), growthOf(parent)];
    return {
      translation: combine((k) => (position[k] - origin[k]) / inherited[k]),
      scale: combine((k) => own[k] / inherited[k]),
    };
  });
  const morphs = bind.meshes.map((mesh, at) => morphOf(mesh, shaped.meshes[at] ?? mesh, bind.joints, shaped.joints));
  return { bind, pose, morphs, isMorphed: !volumes };
}
