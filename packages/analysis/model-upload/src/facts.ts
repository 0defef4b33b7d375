import type { Estimate } from "./estimate/estimate.ts";

/** One prim of a model. Lists run from High to Lowest. */
export interface PrimFacts {
  name: string;
  /** In metres, before the viewer scales down a model that is too large. */
  size: number[];
  faces: number;
  vertices: number;
  triangles: number;
  /** The joints that the viewer lists for it, even if it then drops the rig. */
  joints: number;
  /** The material of each face. */
  materials: string[];
  lodTriangles: number[];
  /** Without skin weights. */
  lodBytes: number[];
  /** At `size`, and without skin weights. */
  downloadWeight: number;
  /** The same two figures with skin weights, or `null` if it is uploaded without a rig. */
  withWeights: { lodBytes: number[]; downloadWeight: number } | null;
}

export interface ModelFacts {
  /** The sum of the prims' download weights. */
  downloadWeight: number;
  /** An estimate for the model as it is uploaded. `uploaded` has the details. */
  landImpact: number;
  /** The option `scale`, which all sizes include. */
  scale: number;
  /** The sides of the box around all prims, in metres, before the viewer scales it down. */
  size: number[];
  /** In the order of their names. */
  prims: PrimFacts[];
  /** The file of each level of detail, or `null` where the viewer makes the level. */
  lodFiles: (string | null)[];
  physics: { path: string; triangles: number } | null;
  uploaded: Estimate;
}
