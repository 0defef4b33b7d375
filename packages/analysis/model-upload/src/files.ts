import { GridlensError } from "@gridlens/core";
import {
  loadModel,
  type Model,
  type ModelFinding,
  type ModelFindingCode,
  modelFinding,
  type Skeleton,
} from "@gridlens/model/internal";
import { PHYSICS } from "./estimate/levels.ts";

/** One file of a model. It is plain data, so that it can be sent to a thread. */
export interface ModelFile {
  path: string;
  bytes: Uint8Array;
  /** The files that a `.gltf` refers to, by their paths from its folder. */
  references?: Map<string, Uint8Array>;
}

/** High, and then whichever there are of Medium, Low, Lowest and the physics shape. */
export type ModelFiles = [high: ModelFile, ...others: (ModelFile | null)[]];

/** Besides errors, only these matter in a lower level. The rest repeats what is said of High. */
const OF_LEVELS: ModelFindingCode[] = [
  "mesh-dropped",
  "shapes-ignored",
  "rig-unknown-joint",
  "rig-too-many-joints",
  "weights-missing",
];
const OF_PHYSICS: ModelFindingCode[] = ["mesh-dropped", "shapes-ignored"];

export function loadFile({ bytes, references }: ModelFile, skeleton: Skeleton): Promise<Model> {
  return loadModel(bytes, { skeleton, read: (path) => references?.get(path) ?? null });
}

/** Loads a lower level or the physics shape. Damage to it is a finding, so that the other files are still checked. */
export async function loadOtherFile(file: ModelFile, level: number, skeleton: Skeleton): Promise<Model> {
  try {
    const model = await loadFile(file, skeleton);
    const matters = ({ severity, code }: ModelFinding): boolean =>
      severity === "error" || (level === PHYSICS ? OF_PHYSICS : OF_LEVELS).includes(code);
    const findings = model.findings
      .filter(matters)
      .map((each) => ({ ...each, part: each.part && { ...each.part, level } }));
    return { ...model, findings };
  } catch (error) {
    if (!(error instanceof GridlensError)) throw error;
    if (error.code === "limit-exceeded")
      throw new GridlensError(error.code, error.message, { path: file.path, cause: error });
    const where = error.line === undefined ? null : `line ${error.line}`;
    return {
      meshes: [],
      prims: [],
      findings: [modelFinding("model-unreadable", `The file cannot be read: ${error.message}.`, null, where)],
    };
  }
}
