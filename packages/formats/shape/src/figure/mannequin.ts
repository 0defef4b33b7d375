import type { Avatar } from "../avatar/avatar.ts";
import type { Vector } from "../avatar/data.ts";
import { combine, type FigureMesh, type PlacedJoint, putVertex } from "./geometry.ts";

const RINGS = 12;
const SEGMENTS = 16;

/** A unit sphere as rings of points from pole to pole. */
function sphere(): { points: Vector[]; triangles: number[] } {
  const points: Vector[] = [];
  const triangles: number[] = [];
  for (let ring = 0; ring <= RINGS; ring++) {
    for (let segment = 0; segment < SEGMENTS; segment++) {
      const [down, around] = [(Math.PI * ring) / RINGS, (2 * Math.PI * segment) / SEGMENTS];
      points.push([Math.sin(down) * Math.cos(around), Math.sin(down) * Math.sin(around), Math.cos(down)]);
      const [here, next] = [ring * SEGMENTS + segment, ring * SEGMENTS + ((segment + 1) % SEGMENTS)];
      if (ring > 0 && ring < RINGS) triangles.push(here, here + SEGMENTS, next);
      if (ring < RINGS - 1) triangles.push(next, here + SEGMENTS, next + SEGMENTS);
    }
  }
  return { points, triangles };
}

/** Turns about x, then y, then z, by degrees. */
function rotation(degrees: Vector): (vector: Vector) => Vector {
  const [sx, sy, sz] = combine((axis) => Math.sin((degrees[axis] * Math.PI) / 180));
  const [cx, cy, cz] = combine((axis) => Math.cos((degrees[axis] * Math.PI) / 180));
  return ([x, y, z]) => {
    const [y1, z1] = [cx * y - sx * z, sx * y + cx * z];
    const [x2, z2] = [cy * x + sy * z1, cy * z1 - sy * x];
    return [cz * x2 - sz * y1, sz * x2 + cz * y1, z2];
  };
}

/** The collision volumes as ellipsoids, each bound to its own joint. A volume's scale gives its three radii. */
export function buildMannequin(joints: readonly PlacedJoint[], avatar: Avatar): FigureMesh {
  const { points, triangles } = sphere();
  const volumes = avatar.joints.flatMap(({ kind, rotation: degrees }, index) => {
    const joint = joints[index];
    return kind === "volume" && joint ? { ...joint, index, turn: rotation(degrees) } : [];
  });
  const count = volumes.length * points.length;
  const mesh: FigureMesh = {
    name: "mannequin",
    positions: new Float32Array(3 * count),
    normals: new Float32Array(3 * count),
    uvs: null,
    indices: new Uint16Array(volumes.length * triangles.length),
    skinJoints: new Uint16Array(4 * count),
    skinWeights: new Float32Array(4 * count),
  };
  volumes.forEach(({ position, scale, index, turn }, number) => {
    const first = number * points.length;
    const radii = combine((axis) => Math.max(0.001, scale[axis]));
    mesh.indices.set(
      triangles.map((point) => first + point),
      number * triangles.length,
    );
    points.forEach((point, offset) => {
      const reach = turn(combine((axis) => point[axis] * radii[axis]));
      const normal = turn(combine((axis) => point[axis] / radii[axis]));
      putVertex(
        mesh,
        first + offset,
        combine((axis) => position[axis] + reach[axis]),
        normal,
      );
      mesh.skinJoints[4 * (first + offset)] = index;
      mesh.skinWeights[4 * (first + offset)] = 1;
    });
  });
  return mesh;
}
