import { standardAvatar } from "@gridlens/shape";
import { loadModel, scaleOf, triangleCount } from "../src/internal.ts";

export const skeleton = standardAvatar().joints;

export const load = (bytes, read?) => loadModel(bytes, { skeleton, read });

export const near = (values) => [...values].map((value) => Number(value.toFixed(4)) + 0);

export const codesOf = ({ findings }) => findings.map(({ code }) => code);

export const findingOf = ({ findings }, code) => findings.find((finding) => finding.code === code);

export const primsOf = ({ prims }) =>
  prims.map(({ mesh, matrix }) => ({
    name: mesh.name,
    faces: mesh.faces.length,
    triangles: triangleCount(mesh),
    size: near(scaleOf(matrix)),
  }));

/** The joints and weights of the vertex at a place in the file's own coordinates. */
export function weightsAt({ faces: [face], size, center, skin }, place) {
  const placeOf = (vertex) =>
    near([0, 1, 2].map((axis) => face.positions[vertex * 3 + axis] * size[axis] + center[axis]));
  const vertex = [...face.indices].find((index) => placeOf(index).join() === place.join());
  const weights = near(face.weights.subarray(vertex * 4, vertex * 4 + 4));
  return weights.flatMap((weight, at) => (weight > 0 ? [[skin.joints[face.joints[vertex * 4 + at]], weight]] : []));
}
