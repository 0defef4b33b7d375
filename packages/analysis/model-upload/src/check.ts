// The check of a model, for the other packages of gridlens. None of it is promised to stay.
import { compareText } from "@gridlens/core";
import {
  boxAround,
  type Mesh,
  type ModelFinding,
  type ModelPart,
  modelFinding,
  type Prim,
  type Skeleton,
  scaleOf,
  transformPoints,
  triangleCount,
  vertexCount,
} from "@gridlens/model/internal";
import { estimate, MAX_MODEL_SIDE, MAX_PRIM_SIDE, rounded } from "./estimate/estimate.ts";
import { LEVEL_NAMES, PHYSICS } from "./estimate/levels.ts";
import { levelWeights, sum } from "./estimate/weights.ts";
import { describeSize, formatMetres } from "./estimate/words.ts";
import type { ModelFacts, PrimFacts } from "./facts.ts";
import type { ModelFiles } from "./files.ts";
import { levelBytes } from "./level-bytes.ts";
import { type Asset, prepareUpload, type Upload } from "./pipeline.ts";
import { withoutRepeats } from "./summarize.ts";

export type { ModelFile, ModelFiles } from "./files.ts";
export { type Asset, prepareUpload, type Upload } from "./pipeline.ts";
export { drawUpload } from "./preview/draw-upload.ts";

export interface ModelCheck {
  /** `null` if the viewer finds nothing to upload in it. */
  facts: ModelFacts | null;
  findings: ModelFinding[];
}

interface AssetBytes {
  plain: number[];
  rigged: number[] | null;
}

function bytesOf({ skin }: Mesh, { levels }: Asset): AssetBytes {
  const measure = (withWeights: boolean): number[] =>
    levels.map(({ faces, size }) => levelBytes(faces, size, withWeights));
  return { plain: measure(false), rigged: skin && measure(true) };
}

function primFacts({ mesh, matrix }: Prim, { levels }: Asset, { plain, rigged }: AssetBytes, scale: number): PrimFacts {
  const size = scaleOf(matrix).map((side) => side * scale);
  const weightOf = (bytes: number[]): number => rounded(sum(levelWeights(bytes, size)), 3);
  return {
    name: mesh.name,
    size: size.map((side) => rounded(side, 4)),
    faces: mesh.faces.length,
    vertices: vertexCount(mesh),
    triangles: triangleCount(mesh),
    joints: mesh.jointCount,
    materials: mesh.faces.map((face) => face.materialName),
    lodTriangles: levels.map(triangleCount),
    lodBytes: plain,
    downloadWeight: weightOf(plain),
    withWeights: rigged && { lodBytes: rigged, downloadWeight: weightOf(rigged) },
  };
}

/** The sides of the box around the prims. Like the viewer, it goes by the corners of each mesh's own box. */
function sizeOfAll(prims: Prim[]): number[] {
  const corners = new Map<Mesh, Float32Array>();
  const placed = prims.map(({ mesh, matrix }) => {
    if (!corners.has(mesh)) {
      const { min, max } = boxAround(mesh.faces.map((face) => face.positions));
      const sideOf = (at: number): number => ((Math.floor(at / 3) >> (at % 3)) & 1 ? max : min)[at % 3] as number;
      corners.set(
        mesh,
        Float32Array.from({ length: 24 }, (_, at) => sideOf(at)),
      );
    }
    return transformPoints(corners.get(mesh) as Float32Array, matrix);
  });
  const { min, max } = boxAround(placed);
  return max.map((high, axis) => high - (min[axis] as number));
}

function factsOf({ high, assets, paths }: Upload, scale: number): ModelFacts {
  const bytes = new Map([...assets].map(([mesh, asset]) => [mesh, bytesOf(mesh, asset)]));
  const prims = high.prims
    .map((prim) => primFacts(prim, assets.get(prim.mesh) as Asset, bytes.get(prim.mesh) as AssetBytes, scale))
    .sort((a, b) => compareText(a.name, b.name));
  const size = sizeOfAll(high.prims).map((side) => rounded(side * scale, 4));
  const uploaded = estimate({ size, prims });
  const physicsPath = paths[PHYSICS];
  const physicsTriangles = high.prims.map(({ mesh }) => triangleCount(assets.get(mesh)?.physics ?? { faces: [] }));
  return {
    downloadWeight: rounded(sum(prims.map((prim) => prim.downloadWeight)), 3),
    landImpact: uploaded.landImpact,
    scale,
    size,
    prims,
    lodFiles: paths.slice(0, LEVEL_NAMES.length),
    physics: physicsPath ? { path: physicsPath, triangles: sum(physicsTriangles) } : null,
    uploaded,
  };
}

function shrinkFindings({ prims, size, uploaded }: ModelFacts): ModelFinding[] {
  if (uploaded.shrink === 1) return [];
  const longest = prims.reduce((most, prim) => (Math.max(...prim.size) > Math.max(...most.size) ? prim : most));
  const [side, whole] = [Math.max(...longest.size), Math.max(...size)];
  const isForPrim = side / MAX_PRIM_SIDE >= whole / MAX_MODEL_SIDE;
  const cause = isForPrim
    ? `"${longest.name}" is ${formatMetres(side)} m long, and a prim may have ${MAX_PRIM_SIDE} m`
    : `The model is ${formatMetres(whole)} m long, and may have ${MAX_MODEL_SIDE} m`;
  const share = Number((uploaded.shrink * 100).toPrecision(3));
  const message = `${cause}, so the whole upload will be scaled to ${share}%: ${describeSize(uploaded.size)}.`;
  return [modelFinding("scaled-down", message, isForPrim ? { mesh: longest.name } : null)];
}

function withoutPoints({ points: _, ...part }: ModelPart): ModelPart {
  return part;
}

/** Weighs an upload at `scale` times the size that its file gives it. */
export function weighUpload(upload: Upload, scale = 1): ModelCheck {
  const facts = upload.high.prims.length > 0 ? factsOf(upload, scale) : null;
  const findings = withoutRepeats([...upload.findings, ...(facts ? shrinkFindings(facts) : [])]);
  // The points of a finding are for drawing it, and would swamp a record.
  return {
    facts,
    findings: findings.map(({ part, ...finding }) => ({ ...finding, part: part && withoutPoints(part) })),
  };
}

/** Whether the viewer uploads a model, what it changes, and what it costs. It throws if High cannot be read. */
export async function checkModel(files: ModelFiles, skeleton: Skeleton, scale = 1): Promise<ModelCheck> {
  return weighUpload(await prepareUpload(files, skeleton), scale);
}
