import { checkLimit, countOf, decodeText, GridlensError, hasText } from "@gridlens/core";
import { listNames, type ModelFinding, modelFinding, refused } from "./findings.ts";
import { scaleOf } from "./geometry/matrix.ts";
import type { ReadReference } from "./gltf/references.ts";
import type { Mesh, Model } from "./model.ts";
import { jointOffsets, type Skeleton } from "./skeleton.ts";

export interface LoadOptions {
  /** The viewer's skeleton, such as `standardAvatar().joints`. */
  skeleton: Skeleton;
  /** Gives the files that a `.gltf` refers to. Without it, there are none. */
  read?: ReadReference;
}

export function triangleCount({ faces }: Pick<Mesh, "faces">): number {
  return faces.reduce((sum, face) => sum + face.indices.length / 3, 0);
}

export function vertexCount({ faces }: Pick<Mesh, "faces">): number {
  return faces.reduce((sum, face) => sum + face.positions.length / 3, 0);
}

async function loadByContent(bytes: Uint8Array, { skeleton, read = () => null }: LoadOptions): Promise<Model> {
  const first = hasText(bytes, "glTF")
    ? "{"
    : decodeText(bytes.subarray(0, 4096), { partial: true }).text.trimStart()[0];
  if (first === "<") return (await import("./collada/load.ts")).loadCollada(bytes);
  if (first !== "{") throw new GridlensError("wrong-format", "this is not a COLLADA or glTF file");
  const [{ parseGltf }, { loadGltf }] = await Promise.all([import("./gltf/file.ts"), import("./gltf/load.ts")]);
  try {
    return await loadGltf(parseGltf(bytes, read), skeleton);
  } catch (error) {
    if (!(error instanceof GridlensError && error.code === "unsupported")) throw error;
    return refused(
      modelFinding("gltf-version", "The file is not glTF 2, which is the only version that the viewer reads."),
    );
  }
}

function offsetFindings({ meshes }: Model, skeleton: Skeleton): ModelFinding[] {
  const offsets = meshes.flatMap(({ skin }) => (skin ? jointOffsets(skin, skeleton) : []));
  const [furthest] = offsets.sort((a, b) => b.distance - a.distance);
  if (!furthest) return [];
  const joints = new Set(offsets.map(({ joint }) => joint));
  const most = `"${furthest.joint}" is moved most, by ${(furthest.distance * 1000).toFixed(1)} mm`;
  const message = `The rig has ${countOf(joints.size, "joint offset")}: ${listNames(joints, 3)}. ${most}.`;
  return [modelFinding("joint-offsets", message, null, `joint ${furthest.joint}`)];
}

function sceneFindings({ meshes, prims, findings }: Model): ModelFinding[] {
  if (prims.length === 0) {
    const isExplained = findings.some(({ severity }) => severity === "error");
    return isExplained
      ? []
      : [modelFinding("model-empty", "Its scene has no mesh that the viewer reads, so there is nothing to upload.")];
  }
  const found: ModelFinding[] = [];
  const placed = new Set(prims.map(({ mesh }) => mesh));
  const unused = meshes.filter((mesh) => mesh.piece === 0 && !placed.has(mesh)).map(({ name }) => name);
  if (unused.length > 0) {
    const result = `The viewer loads the file, but its upload window can then stop with "Material of model is not a subset of reference model"`;
    const message = `No object of the scene uses ${listNames(unused)}. ${result}.`;
    found.push(modelFinding("mesh-unused", message, null, `mesh ${unused[0]}`));
  }
  const flat = prims.filter(({ matrix }) => scaleOf(matrix).includes(0)).map(({ mesh }) => mesh.name);
  if (flat[0] !== undefined) {
    found.push(
      modelFinding("size-zero", `The file's unit or a scale leaves ${listNames(flat)} with a size of 0.`, {
        mesh: flat[0],
      }),
    );
  }
  return found;
}

/**
 * Loads a COLLADA, glTF or GLB file as a viewer does for an upload. What the viewer refuses or changes is in the
 * findings. It throws for a file that is damaged, is no model, or passes a limit.
 */
export async function loadModel(bytes: Uint8Array, options: LoadOptions): Promise<Model> {
  if (bytes.length === 0) throw new GridlensError("empty", "the file is empty");
  checkLimit("fileBytes", bytes.length, "bytes");
  const model = await loadByContent(bytes, options);
  checkLimit("modelParts", model.prims.length, "prims");
  const stray = model.prims.find(({ matrix }) => !matrix.every(Number.isFinite));
  if (stray) throw new GridlensError("malformed", `the place or the size of "${stray.mesh.name}" is not a number`);
  model.findings.push(...sceneFindings(model), ...offsetFindings(model, options.skeleton));
  return model;
}
