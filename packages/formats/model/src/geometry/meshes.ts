// What both of the viewer's loaders do with the faces of a mesh (llmodel.cpp).
import { countOf, formatCount } from "@gridlens/core";
import { listNames, type ModelFinding, modelFinding } from "../findings.ts";
import type { Face, Mesh, Vector } from "../model.ts";
import { boxAround, vectorOf } from "./box.ts";
import { normalizeAll } from "./matrix.ts";
import { weld } from "./weld.ts";

export const MAX_FACES = 8;
/** The viewer makes at most this many extra prims for a file, shared evenly among its meshes. */
const EXTRA_PRIMS = 768;
/** A side that is shorter than this counts as 1. */
const NO_LENGTH = 1e-5;

const f32 = Math.fround;

/** A mesh of a file, before the viewer has sorted, scaled and split it. */
export interface SourceMesh {
  name: string;
  faces: Face[];
  /** Points that count towards its box, besides the vertices of its faces. */
  extraPoints: ArrayLike<number>[];
}

/** The viewer cuts a name that holds `_LOD` or `_PHYS` at its last underscore. */
export function withoutLevelSuffix(name: string): string {
  return /_LOD|_PHYS/.test(name) ? name.slice(0, name.lastIndexOf("_")) : name;
}

/** Orders names as the viewer does, which ignores the case of English letters. */
export function compareNames(a: string, b: string): number {
  const [first, second] = [a.toLowerCase(), b.toLowerCase()];
  return first < second ? -1 : Number(first > second);
}

function scaled(points: Float32Array, shift: Vector, scale: Vector): Float32Array {
  const result = new Float32Array(points.length);
  for (const axis of [0, 1, 2] as const) {
    const [add, factor] = [shift[axis], scale[axis]];
    for (let at = axis; at < points.length; at += 3) result[at] = f32((points[at] as number) + add) * factor;
  }
  return result;
}

/** Moves points of the file into a mesh's unit cube. */
export function intoUnitCube(points: Float32Array, { size, center }: Pick<Mesh, "size" | "center">): Float32Array {
  const shift = vectorOf((axis) => -center[axis]);
  const scale = vectorOf((axis) => f32(1 / size[axis]));
  return scaled(points, shift, scale);
}

function reportCuts({ name, faces }: SourceMesh, kept: number, findings: ModelFinding[]): void {
  const prims = Math.ceil(kept / MAX_FACES);
  if (prims > 1) {
    const message = `"${name}" has ${formatCount(faces.length)} faces, and a prim takes ${MAX_FACES}, so it becomes ${prims} prims.`;
    findings.push(modelFinding("extra-prims", message, { mesh: pieceName(name, 1) }, `object ${name}`));
  }
  if (kept < faces.length) {
    const lost = faces.slice(kept).map((face) => face.materialName);
    const message = `"${name}" loses ${countOf(lost.length, "face")}, because the file needs too many prims: ${listNames(lost)}.`;
    findings.push(modelFinding("faces-dropped", message, { mesh: name }));
  }
}

function pieceName(name: string, piece: number): string {
  return piece === 0 ? name : name + String.fromCharCode("a".charCodeAt(0) + piece);
}

/** Sorts the faces by material, scales them into the unit cube, and makes a mesh of every eight. */
export function makeMeshes(source: SourceMesh, meshesInFile: number, findings: ModelFinding[]): Mesh[] {
  const sorted = source.faces.toSorted((a, b) => compareNames(a.material, b.material));
  const faces = sorted.slice(0, (Math.floor(EXTRA_PRIMS / meshesInFile) + 1) * MAX_FACES);
  reportCuts({ ...source, faces: sorted }, faces.length, findings);

  const { min, max } = boxAround([...faces.map((face) => face.positions), ...source.extraPoints]);
  const center = vectorOf((axis) => f32(min[axis] + max[axis]) / 2);
  const size = vectorOf((axis) => (max[axis] - min[axis] < NO_LENGTH ? 1 : f32(max[axis] - min[axis])));
  const finished = faces.map((face): Face => {
    const positions = intoUnitCube(face.positions, { size, center });
    const normals = face.normals && normalizeAll(scaled(face.normals, [-0, -0, -0], size));
    return { ...face, ...weld({ ...face, positions, normals }) };
  });

  return Array.from({ length: Math.ceil(faces.length / MAX_FACES) }, (_, piece): Mesh => {
    const own = finished.slice(piece * MAX_FACES, (piece + 1) * MAX_FACES);
    const materials = own.map((face) => face.material);
    return {
      name: pieceName(source.name, piece),
      piece,
      faces: own,
      materials,
      size,
      center,
      jointCount: 0,
      skin: null,
    };
  });
}

/** Says that a material became several faces. `limit` is what one face may have, in words. */
export function faceCutFinding(mesh: string, pieces: Face[], limit: string): ModelFinding[] {
  const [first, second] = pieces;
  if (!first || !second) return [];
  const message = `The material "${first.materialName}" of "${mesh}" has over ${limit}, so it is cut into ${pieces.length} faces, each to be textured on its own.`;
  const where = `object ${mesh}, material ${first.materialName}`;
  return [modelFinding("face-cut", message, { mesh, material: first.material }, where)];
}
