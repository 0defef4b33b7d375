import { modelFinding, refused } from "../findings.ts";
import { fromUnitCube, product } from "../geometry/matrix.ts";
import { compareNames } from "../geometry/meshes.ts";
import type { Model } from "../model.ts";
import { ColladaDocument, childOf } from "./document.ts";
import { readMeshes } from "./meshes.ts";
import { refusalOf } from "./refusals.ts";
import { readScene, sceneMatrix } from "./scene.ts";
import { applySkins, type SkinnedMesh, skinFault } from "./skins.ts";

export function loadCollada(bytes: Uint8Array): Model {
  const document = new ColladaDocument(bytes);
  const refusal = refusalOf(bytes, document.root);
  if (refusal) return refused(refusal);
  for (const skin of document.all("skin")) {
    const fault = skinFault(document, skin);
    const name = skin.parent?.name || skin.parent?.id || "";
    if (fault) return refused(modelFinding("skin-damaged", `The skin "${name}" ${fault}.`, null, `line ${skin.line}`));
  }

  const findings: Model["findings"] = [];
  const meshesOf = readMeshes(document, findings);
  const skinned = document.all("skin").flatMap((skin): SkinnedMesh[] => {
    const element = childOf(document.resolve(skin.source, "geometry"), "mesh");
    return element ? [{ skin, element, meshes: meshesOf.get(element) ?? [] }] : [];
  });
  applySkins(document, skinned, findings);

  // A skin is placed by the unit and the up axis alone, whichever node uses it.
  const matrix = sceneMatrix(document);
  const skins = skinned.flatMap(({ meshes }) =>
    meshes.map((mesh) => ({ mesh, matrix: product(matrix, fromUnitCube(mesh)) })),
  );
  const prims = [...skins, ...readScene(document, meshesOf, findings)];
  const meshes = [...meshesOf.values()].flat().sort((a, b) => a.piece - b.piece || compareNames(a.name, b.name));
  return { meshes, prims, findings };
}
