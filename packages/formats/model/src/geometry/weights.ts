// The viewer keeps skin weights by position, so vertices at one place always move together.
import { countOf } from "@gridlens/core";
import { MAX_POINTS, type ModelFinding, modelFinding } from "../findings.ts";
import type { Mesh } from "../model.ts";
import { intoUnitCube } from "./meshes.ts";
import { concat, pick, sequence, weldIndices } from "./weld.ts";

export type Influence = [joint: number, weight: number];

/** The search for the nearest weighted point gives up after this many, on each side. */
const SEARCH_STEPS = 256;

/** The weights of a mesh's points, in the coordinates of its file. */
export class WeightTable {
  readonly #points: number[] = [];
  readonly #joints: number[] = [];
  readonly #weights: number[] = [];
  /** The rows that had more than four weights. */
  readonly #trimmed = new Set<number>();

  get isEmpty(): boolean {
    return this.#points.length === 0;
  }

  /** The joints that have a weight. */
  jointsInUse(): Set<number> {
    return new Set(this.#joints.filter((_, at) => this.#weights[at]));
  }

  /** Keeps the four largest weights, scaled to add up to 1. `hadMore` says that the viewer never saw some. */
  add(point: Iterable<number>, influences: Influence[], hadMore = false): void {
    const all = influences.filter(([, weight]) => weight > 0).sort((a, b) => b[1] - a[1]);
    if (hadMore || all.length > 4) this.#trimmed.add(this.#points.length / 3);
    const total = all.slice(0, 4).reduce((sum, [, weight]) => sum + weight, 0);
    this.#points.push(...point);
    for (let at = 0; at < 4; at++) {
      const [joint, weight] = all[at] ?? [0, 0];
      this.#joints.push(joint);
      this.#weights.push(weight && weight / total);
    }
  }

  /**
   * Gives every vertex of a mesh the last weights that were added at its place, or else those of the nearest place.
   * `placeOf` turns a joint's number in the file into its place in the skin.
   */
  applyTo(mesh: Mesh, placeOf: (joint: number) => number, findings: ModelFinding[]): void {
    const points = intoUnitCube(Float32Array.from(this.#points), mesh);
    const joints = Uint8Array.from(this.#joints, (joint, at) => (this.#weights[at] ? placeOf(joint) : 0));
    const weights = Float32Array.from(this.#weights);
    const rowCount = points.length / 3;
    const all = concat(Float32Array, [points, ...mesh.faces.map((face) => face.positions)]);
    const order = sequence(all.length / 3);
    order.subarray(0, rowCount).reverse();
    const firsts = weldIndices(order, order.length, [all]);

    const nearest = nearestFinder(points);
    const pointOf = (vertex: number): Float32Array => all.subarray(vertex * 3, vertex * 3 + 3);
    const [borrowed, unweighted, trimmed] = [new Set<number>(), new Set<number>(), new Set<number>()];
    const rows = firsts.slice(rowCount).map((first) => {
      if (first >= rowCount) borrowed.add(first);
      else if (!weights[first * 4]) unweighted.add(first);
      else if (this.#trimmed.has(first)) trimmed.add(first);
      return first < rowCount ? first : nearest(pointOf(first));
    });
    let start = 0;
    for (const face of mesh.faces) {
      const own = rows.subarray(start, start + face.positions.length / 3);
      face.joints = pick(joints, 4, own);
      face.weights = pick(weights, 4, own);
      start += own.length;
    }

    const report = (code: "weights-missing" | "weights-past-four", vertices: Set<number>, what: string): void => {
      if (vertices.size === 0) return;
      const shown = [...vertices].slice(0, MAX_POINTS).flatMap((vertex) => [...pointOf(vertex)]);
      const message = `"${mesh.name}" has ${countOf(vertices.size, "vertex", "vertices")} ${what}.`;
      findings.push(modelFinding(code, message, { mesh: mesh.name, points: shown }));
    };
    report("weights-past-four", trimmed, "with more than four weights, and the viewer keeps only four");
    report("weights-missing", unweighted, "without weight, which will not stay with the body");
    report(
      "weights-missing",
      borrowed,
      "without weight on a known joint, which will follow the nearest weighted vertex",
    );
  }
}

/** Gives the function that finds the nearest of the points, among those that are close to it along x. */
function nearestFinder(points: Float32Array): (point: Float32Array) => number {
  const xOf = (row: number): number => points[row * 3] as number;
  let byX: Uint32Array | undefined;
  return ([x = 0, y = 0, z = 0]) => {
    byX ??= sequence(points.length / 3).sort((a, b) => xOf(a) - xOf(b));
    let [low, high] = [0, byX.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (xOf(byX[middle] as number) < x) low = middle + 1;
      else high = middle;
    }
    let [best, bestDistance] = [0, Infinity];
    for (const row of byX.subarray(Math.max(0, low - SEARCH_STEPS), low + SEARCH_STEPS)) {
      const [dy, dz] = [(points[row * 3 + 1] as number) - y, (points[row * 3 + 2] as number) - z];
      const distance = (xOf(row) - x) ** 2 + dy * dy + dz * dz;
      if (distance < bestDistance) [best, bestDistance] = [row, distance];
    }
    return best;
  };
}
