import type { ModelFinding } from "./findings.ts";

/** x points forward, y to the left and z up. */
export type Vector = [x: number, y: number, z: number];

/** 16 numbers, column by column, as glTF and WebGL store them. */
export type Matrix = Float32Array;

/** Triangles and their vertices. */
export interface Geometry {
  /** Three numbers for each vertex. */
  positions: Float32Array;
  /** Three numbers for each vertex, or `null` if the file has none. */
  normals: Float32Array | null;
  /** Two texture coordinates for each vertex, or `null` if the file has none. */
  uvs: Float32Array | null;
  /** Three vertices for each triangle. */
  indices: Uint32Array;
  /** Four places in `Skin.joints` for each vertex, or `null` if the mesh is not rigged. */
  joints: Uint8Array | null;
  /** The four weights of those joints, largest first. They add up to 1, or are all 0 for a vertex without weight. */
  weights: Float32Array | null;
}

/** The part of a mesh that has one material. Its positions lie in the unit cube, from -0.5 to 0.5. */
export interface Face extends Geometry {
  /** The name by which the viewer sorts and compares materials. */
  material: string;
  /** The name that the material has in the creator's program. */
  materialName: string;
}

/**
 * A rig as it is uploaded. A worn vertex `v` lies at the sum of `weight × J × inverseBindMatrix × bindShapeMatrix × v`,
 * where `J` has the joint's place and rotation and its own scale.
 */
export interface Skin {
  /** The viewer's own names of bones, collision volumes and attachment points. Aliases are resolved. */
  joints: string[];
  inverseBindMatrices: Matrix[];
  /** From the unit cube to the space of the joints. */
  bindShapeMatrix: Matrix;
  /** Where the file has each joint, relative to its parent. This is what "Include joint positions" uploads. */
  jointPositions: Vector[];
}

/** Up to eight faces, which become one asset. */
export interface Mesh {
  /** Without the suffix of a level of detail. */
  name: string;
  /** 0 for the first eight faces of a mesh in the file, 1 for the next eight, and so on. */
  piece: number;
  faces: Face[];
  /** The materials that a lower level of detail may use. */
  materials: string[];
  /** The sides and the middle of the box that was scaled into the unit cube. */
  size: Vector;
  center: Vector;
  /** How many joints the viewer lists for it, even if it then drops the rig. */
  jointCount: number;
  /** `null` if it has no rig, or loses it. */
  skin: Skin | null;
}

/** A mesh at one place. Several prims may share a mesh. */
export interface Prim {
  mesh: Mesh;
  /** From the unit cube to the scene, in metres and with z up. */
  matrix: Matrix;
}

/** What a viewer has after it has loaded one file. */
export interface Model {
  /** In the order of the viewer's list, by which it pairs levels whose names differ. Some may be in no prim. */
  meshes: Mesh[];
  prims: Prim[];
  /** The viewer refuses the file if one of these is an error. */
  findings: ModelFinding[];
}
