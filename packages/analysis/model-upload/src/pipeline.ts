// The viewer's steps from the files of a model to the levels of each prim.
import { formatCount } from "@gridlens/core";
import {
  type Face,
  type Mesh,
  type Model,
  type ModelFinding,
  modelFinding,
  type Skeleton,
  type Vector,
  vertexCount,
} from "@gridlens/model/internal";
import { LEVEL_NAMES, PHYSICS } from "./estimate/levels.ts";
import { sum } from "./estimate/weights.ts";
import { loadFile, loadOtherFile, type ModelFiles } from "./files.ts";
import { Pairing } from "./pairing.ts";
import { degenerateFindings } from "./physics.ts";
import { Simplifier } from "./simplify.ts";

export interface Level {
  faces: Face[];
  /** The size of the mesh that the faces were scaled from. */
  size: Vector;
}

/** What is uploaded for one mesh of High. */
export interface Asset {
  /** From High to Lowest. */
  levels: Level[];
  physics: Mesh | null;
}

export interface Upload {
  high: Model;
  assets: Map<Mesh, Asset>;
  /** The path of each of the files that was loaded, or `null`. */
  paths: (string | null)[];
  findings: ModelFinding[];
}

function heavierFindings({ high, assets, paths }: Upload): ModelFinding[] {
  const vertices = LEVEL_NAMES.map((_, level) =>
    sum(high.prims.map(({ mesh }) => vertexCount(assets.get(mesh)?.levels[level] as Level))),
  );
  return vertices.flatMap((count, level) => {
    const above = vertices[level - 1] ?? Infinity;
    const path = paths[level] ?? paths[level - 1];
    // The levels that the viewer makes itself are not the creator's to fix.
    if (count <= above || !path || (level === 1 && !paths[1])) return [];
    const message = `${LEVEL_NAMES[level]} has ${formatCount(count)} vertices, which is more than the ${formatCount(above)} of ${LEVEL_NAMES[level - 1]}.`;
    return [{ ...modelFinding("level-heavier", message), path }];
  });
}

/** Loads the files, pairs their meshes, and makes the levels that have no file. It throws if High cannot be read. */
export async function prepareUpload(files: ModelFiles, skeleton: Skeleton): Promise<Upload> {
  const high = await loadFile(files[0], skeleton);
  const upload: Upload = { high, assets: new Map(), paths: [files[0].path], findings: [...high.findings] };
  const partners: (Map<Mesh, Mesh> | undefined)[] = [];
  for (let level = 1; level <= PHYSICS; level++) {
    const file = files[level];
    upload.paths[level] = null;
    if (!file) continue;
    const model = await loadOtherFile(file, level, skeleton);
    let { findings } = model;
    if (model.prims.length > 0 && high.prims.length > 0) {
      const pairing = new Pairing(high, model, level);
      const owners = new Map([...pairing.partners].map(([mesh, partner]) => [partner, mesh.name]));
      const physics = level === PHYSICS ? model.meshes : [];
      const degenerate = physics.flatMap((mesh) => degenerateFindings(mesh, owners.get(mesh) ?? mesh.name));
      findings = [...findings, ...pairing.findings, ...degenerate];
      partners[level] = pairing.partners;
      upload.paths[level] = file.path;
    }
    for (const finding of findings) upload.findings.push({ ...finding, path: file.path });
  }

  for (const mesh of new Set(high.prims.map((prim) => prim.mesh))) {
    const levels: Level[] = [mesh];
    let simplifier: Simplifier | undefined;
    for (let level = 1; level < LEVEL_NAMES.length; level++) {
      const given = partners[level];
      if (given) levels.push(given.get(mesh) ?? (levels.at(-1) as Level));
      else {
        simplifier ??= new Simplifier(mesh.faces);
        levels.push({ faces: await simplifier.level(level), size: mesh.size });
      }
    }
    upload.assets.set(mesh, { levels, physics: partners[PHYSICS]?.get(mesh) ?? null });
  }
  upload.findings.push(...heavierFindings(upload));
  return upload;
}
