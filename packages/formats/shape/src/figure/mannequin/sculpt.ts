// Melts the solids into one body, and binds its skin to the joints. This is done once for each sex.
import type { Sex, Vector } from "../../avatar/data.ts";
import { combine } from "../geometry.ts";
import type { SkinnedVertices } from "../skinning.ts";
import { SOLIDS } from "./anatomy.ts";
import { type Distance, type Frame, type PlacedSolid, placeSolid } from "./solids.ts";
import { type Grid, traceSurface } from "./surface.ts";

/** The body on the default shape, in metres and in the viewer's axes. */
export interface Sculpture extends SkinnedVertices {
  indices: Uint16Array;
}

interface Part extends PlacedSolid {
  blend: number;
  isHollow: boolean;
  isSingle: boolean;
}

const MILLIMETRES = 1000;
/** Further than this from every solid, the distance does not matter. */
const FAR = 120;
/** A cell is smaller than this, so a solid further away has no say in where the surface crosses it. */
const MARGIN = 22;

/** The smaller of two distances, rounded off where they are within `blend` of each other. */
function melt(a: number, b: number, blend: number): number {
  const near = Math.max(0, 1 - Math.abs(a - b) / blend);
  return Math.min(a, b) - (blend * near * near * near) / 6;
}

function isNear({ low, high, blend }: Part, x: number, y: number, z: number): boolean {
  const reach = blend + MARGIN;
  return (
    z > low[2] - reach &&
    z < high[2] + reach &&
    y > low[1] - reach &&
    y < high[1] + reach &&
    x > low[0] - reach &&
    x < high[0] + reach
  );
}

function bodyDistance(parts: readonly Part[]): Distance {
  return (x, y, z) => {
    // The right side mirrors the left. Rounding the middle off leaves no crease there.
    const left = Math.sqrt(y * y + 9);
    let distance = FAR;
    for (const part of parts) {
      if (!isNear(part, x, left, z)) continue;
      const own = part.distance(x, left, z);
      distance = part.isHollow ? -melt(-distance, own, part.blend) : melt(distance, own, part.blend);
    }
    // The soles are flat.
    return -melt(-distance, z, 8);
  };
}

/** Places from `start` to past `end`, each as far from the last as `gapAt` says. */
function planes(start: number, end: number, gapAt: (place: number) => number): number[] {
  const places = [start];
  for (let place = start; place < end; places.push(place)) place += gapAt(place);
  return places;
}

/** A grid that is finest around the face and the hands. */
function gridFor(parts: readonly Part[], frame: Frame): Grid {
  const low = combine((k) => Math.min(...parts.map((part) => part.low[k])) - 2 * MARGIN);
  const high = combine((k) => Math.max(...parts.map((part) => part.high[k])) + 2 * MARGIN);
  const [[, wrist, arms], [, , head]] = [frame.place("mWristLeft", [0, 0, 0]), frame.place("mHead", [0, 0, 0])];
  const left = planes(-2, high[1], (y) => (y < 2 ? 4 : y < 46 ? 5 : y < 96 ? 9 : y > wrist + 20 ? 7 : 18));
  const isFine = (z: number): boolean => Math.abs(z - arms - 5) < 26 || (z > head - 56 && z < head + 100) || z < 8;
  return [
    planes(low[0], high[0], () => 9.5),
    left,
    planes(low[2], high[2], (z) => (isFine(z) ? 5 : z > arms - 100 ? 12 : 21)),
  ];
}

const OPPOSITES: Record<string, string> = {
  Left: "Right",
  Right: "Left",
  LEFT: "RIGHT",
  RIGHT: "LEFT",
  L_: "R_",
  R_: "L_",
};

function mirrored(joint: string): string {
  return joint.replace(/Left|Right|LEFT|RIGHT|^[LR]_/, (side) => OPPOSITES[side] ?? side);
}

/** The share of each joint in the skin at a point. A solid's say falls off with its distance. */
function weigh(
  parts: readonly Part[],
  [x, y, z]: Vector,
  jointOf: (name: string, side: number) => number,
): Map<number, number> {
  const shares = new Map<number, number>();
  for (const part of parts) {
    for (let side = 1; side >= (part.isSingle ? 1 : -1); side -= 2) {
      if (part.isHollow || !isNear(part, x, side * y, z)) continue;
      // A leg has no say in the other leg, however close they stand.
      const ownSide = part.isSingle ? 1 : Math.min(1, Math.max(0, 0.5 + (side * y) / 20));
      const say = ownSide * Math.max(0, 1 - part.distance(x, side * y, z) / (part.blend + MARGIN)) ** 3;
      if (say === 0) continue;
      for (const [weights, share] of part.weightsAt([x, side * y, z])) {
        for (const name in weights) {
          const joint = jointOf(name, side);
          shares.set(joint, (shares.get(joint) ?? 0) + say * share * (weights[name] ?? 0));
        }
      }
    }
  }
  return shares;
}

/** Adds the mirror image of the left half. The vertices in the middle belong to both. */
function withRightHalf(left: SkinnedVertices, triangles: number[], otherSide: readonly number[]): Sculpture {
  // For each vertex of the whole, the one of the left half that it is made from.
  const sources = Array.from({ length: left.positions.length / 3 }, (_, vertex) => vertex);
  const twins = sources.map((vertex) => (left.positions[3 * vertex + 1] === 0 ? vertex : sources.push(vertex) - 1));
  const whole = (half: ArrayLike<number>, width: number, mirror: (value: number, k: number) => number): number[] => {
    const values = Array.from(half);
    for (const source of sources.slice(twins.length))
      for (let k = 0; k < width; k++) values.push(mirror(half[width * source + k] as number, k));
    return values;
  };
  const flip = (value: number, axis: number): number => (axis === 1 ? -value : value);
  return {
    positions: new Float32Array(whole(left.positions, 3, flip)),
    normals: new Float32Array(whole(left.normals, 3, flip)),
    skinJoints: new Uint16Array(whole(left.skinJoints, 4, (joint) => otherSide[joint] ?? joint)),
    skinWeights: new Float32Array(whole(left.skinWeights, 4, (weight) => weight)),
    // A mirrored triangle runs the other way round.
    indices: new Uint16Array(triangles.concat(triangles.map((vertex) => twins[vertex] ?? 0).reverse())),
  };
}

/** `joints` has the name and the place of each joint on the default shape of the sex, standing on z = 0. */
export function sculpt(sex: Sex, joints: readonly { name: string; position: Vector }[]): Sculpture {
  const indexOf = new Map(joints.map(({ name }, index) => [name, index]));
  const otherSide = joints.map(({ name }) => indexOf.get(mirrored(name)) ?? 0);
  const jointOf = (name: string, side: number): number => {
    const index = indexOf.get(name) ?? 0;
    return side < 0 ? (otherSide[index] ?? 0) : index;
  };
  const frame: Frame = {
    sex: sex === "male" ? 1 : 0,
    place: (name, offset) => combine((k) => MILLIMETRES * (joints[jointOf(name, 1)]?.position[k] ?? 0) + offset[k]),
  };
  const parts = SOLIDS.map((solid): Part => {
    const { distance, low, high, weightsAt } = placeSolid(solid, frame);
    const [isHollow, isSingle] = ["isHollow" in solid, "isSingle" in solid];
    return { distance, low, high, weightsAt, blend: solid.blend, isHollow, isSingle };
  });
  const inside = frame.place("mTorso", [0, 0, 0]);
  const { positions, normals, indices } = traceSurface(bodyDistance(parts), gridFor(parts, frame), inside);

  const [skinJoints, skinWeights] = [
    new Uint16Array((4 * positions.length) / 3),
    new Float32Array((4 * positions.length) / 3),
  ];
  for (let vertex = 0; vertex < positions.length / 3; vertex++) {
    const point = combine((k) => positions[3 * vertex + k] ?? 0);
    const shares = [...weigh(parts, point, jointOf)].sort((a, b) => b[1] - a[1]);
    // Taking the fifth share off the four that are kept lets a joint fade out, where dropping it would leave a step.
    const dropped = shares[4]?.[1] ?? 0;
    const kept = shares.slice(0, 4).filter(([, share]) => share > dropped);
    const total = kept.reduce((sum, [, share]) => sum + share - dropped, 0);
    kept.forEach(([joint, share], slot) => {
      skinJoints[4 * vertex + slot] = joint;
      skinWeights[4 * vertex + slot] = (share - dropped) / total;
    });
  }
  const inMetres = positions.map((length) => length / MILLIMETRES);
  return withRightHalf({ positions: inMetres, normals, skinJoints, skinWeights }, indices, otherSide);
}
