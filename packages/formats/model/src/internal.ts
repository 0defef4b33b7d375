// The model loaders, for the other packages of gridlens. None of it is promised to stay.

export {
  listNames,
  MAX_POINTS,
  type ModelFinding,
  type ModelFindingCode,
  type ModelPart,
  modelFinding,
} from "./findings.ts";
export { type Box, boxAround, vectorOf } from "./geometry/box.ts";
export { fromUnitCube, scaleOf, transformPoints } from "./geometry/matrix.ts";
export { concat, weldIndices, withTriangles } from "./geometry/weld.ts";
export type { ReadReference } from "./gltf/references.ts";
export { type LoadOptions, loadModel, triangleCount, vertexCount } from "./load.ts";
export type { Face, Geometry, Matrix, Mesh, Model, Prim, Skin, Vector } from "./model.ts";
export { type JointOffset, jointOffsets, type Skeleton } from "./skeleton.ts";
