import { type Face, fromUnitCube, type Mesh, scaleOf } from "@gridlens/model/internal";
import type { Upload } from "../pipeline.ts";
import type { Drawing, DrawnFace, DrawnMesh, Mark } from "./drawing.ts";

function drawnFaces(faces: Face[]): DrawnFace[] {
  return faces.map(({ material, positions, normals, indices }) => {
    // A level that was made from a face without normals has zeros for them.
    return { material, positions, normals: normals?.some(Boolean) ? normals : null, indices };
  });
}

export function drawUpload({ high, assets, findings }: Upload): Drawing {
  const meshes = new Map<Mesh, DrawnMesh>();
  for (const [mesh, { levels, physics }] of assets) {
    const faces = [...levels, physics].map((level) => drawnFaces(level?.faces ?? []));
    meshes.set(mesh, { name: mesh.name, levels: faces, matrices: [] });
  }
  for (const { mesh, matrix } of high.prims) {
    // A prim with a size of 0 could not be seen, so it is drawn as its mesh lies in the file.
    meshes.get(mesh)?.matrices.push([...(scaleOf(matrix).includes(0) ? fromUnitCube(mesh) : matrix)]);
  }
  const marks = findings.flatMap(({ code, part }): Mark[] =>
    part?.points ? [{ code, mesh: part.mesh, level: part.level ?? 0, points: part.points }] : [],
  );
  return { meshes: [...meshes.values()], marks };
}
