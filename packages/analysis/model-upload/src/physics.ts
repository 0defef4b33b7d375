import { countOf, formatCount } from "@gridlens/core";
import {
  type Face,
  MAX_POINTS,
  type Mesh,
  type ModelFinding,
  modelFinding,
  type Vector,
  vectorOf,
} from "@gridlens/model/internal";
import { PHYSICS } from "./estimate/levels.ts";
import { formatMetres } from "./estimate/words.ts";

/** The least squared length of the cross product of two edges, for a thin triangle and for a well-shaped one. */
const THIN_BOUND = 1e-7;
const PLUMP_BOUND = 1e-11;
/** A triangle is thin if one edge is over 10 times as long as another. */
const THIN_RATIO_SQUARED = 100;

/** The viewer's test (`ll_is_degenerate` in llmodel.cpp), which it makes on a mesh of half the unit cube. */
export function isDegenerate(a: Vector, b: Vector, c: Vector): boolean {
  const edge = (from: Vector, to: Vector): Vector => vectorOf((axis) => (to[axis] - from[axis]) / 2);
  const squared = ([x, y, z]: Vector): number => x * x + y * y + z * z;
  const [u, v] = [edge(a, b), edge(a, c)];
  const [ab, ac, bc] = [squared(u), squared(v), squared(edge(b, c))];
  // The viewer compares each edge with ab, and never ac with bc.
  const isPlump = [ac, bc].every((other) => ab <= THIN_RATIO_SQUARED * other && other <= THIN_RATIO_SQUARED * ab);
  const cross: Vector = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  return squared(cross) < (isPlump ? PLUMP_BOUND : THIN_BOUND);
}

function cornersOf({ positions, indices }: Face, triangle: number): [Vector, Vector, Vector] {
  const corner = (at: number): Vector =>
    vectorOf((axis) => positions[(indices[triangle * 3 + at] as number) * 3 + axis] as number);
  return [corner(0), corner(1), corner(2)];
}

/** `owner` is the name of the mesh of High that this physics mesh serves. */
export function degenerateFindings(mesh: Mesh, owner: string): ModelFinding[] {
  const points: number[] = [];
  let first: { face: Face; triangle: number } | undefined;
  let count = 0;
  for (const face of mesh.faces) {
    for (let triangle = 0; triangle * 3 < face.indices.length; triangle++) {
      const corners = cornersOf(face, triangle);
      // The viewer takes a triangle of vertex 0 alone for a placeholder.
      if (
        !isDegenerate(...corners) ||
        face.indices.subarray(triangle * 3, triangle * 3 + 3).every((index) => index === 0)
      )
        continue;
      first ??= { face, triangle };
      if (++count * 3 <= MAX_POINTS) points.push(...corners.flat());
    }
  }
  if (!first) return [];
  const { face, triangle } = first;
  const place = vectorOf((axis) => (points[axis] as number) * mesh.size[axis] + mesh.center[axis]);
  const material = mesh.faces.length > 1 ? ` in the material "${face.materialName}"` : "";
  const which = `triangle ${formatCount(triangle + 1)} of ${formatCount(face.indices.length / 3)}${material}`;
  const at = place.map((value) => (Math.abs(value) < 1e-6 ? 0 : formatMetres(value))).join(", ");
  const message = `The physics mesh "${mesh.name}" has ${countOf(count, "degenerate triangle")}, too small or too thin to collide with. ${count > 1 ? "The first" : "It"} is ${which}, with a corner at (${at}).`;
  const part = { mesh: owner, level: PHYSICS, points };
  return [modelFinding("physics-degenerate", message, part, `object ${mesh.name}, triangle ${triangle + 1}`)];
}
