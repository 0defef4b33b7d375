import type { AssetSummary } from "@gridlens/assets";
import { readBindShape, readMeshLevel } from "@gridlens/assets/internal";
import { countOf, describeError } from "@gridlens/core";
import type { Drawing } from "@gridlens/model-upload/drawing/internal";
import { sum, switchDistances } from "@gridlens/model-upload/estimate/internal";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { ModelViewer } from "./model-viewer.tsx";

const BLOCKS = ["high_lod", "medium_lod", "low_lod", "lowest_lod", "physics_mesh"];

type MeshSummary = Extract<AssetSummary, { kind: "mesh" }>;

/** Damage to one block leaves the others to be drawn. */
function readLevel(bytes: Uint8Array, { blocks }: MeshSummary, name: string) {
  const block = blocks.find((each) => each.name === name);
  if (!block?.present) return { faces: [], size: null, caption: block ? "was not downloaded" : "is not in the mesh" };
  try {
    const { faces, size } = readMeshLevel(bytes, block);
    return { faces, size, caption: countOf(sum(faces.map(({ indices }) => indices.length / 3)), "triangle") };
  } catch (error) {
    return { faces: [], size: null, caption: `cannot be read: ${describeError(error).message}` };
  }
}

function bindShapeOf(bytes: Uint8Array, { blocks }: MeshSummary): number[] | null {
  const block = blocks.find(({ name, present }) => name === "skin" && present);
  try {
    return block ? readBindShape(bytes, block) : null;
  } catch {
    // The rig only gives the proportions, and the page says when those are not known.
    return null;
  }
}

function read(bytes: Uint8Array, mesh: MeshSummary) {
  const levels = BLOCKS.map((name) => readLevel(bytes, mesh, name));
  const size = levels.find((level) => level.size)?.size;
  const [x = 1, y = 1, z = 1] = size ?? [];
  const bindShape = bindShapeOf(bytes, mesh);
  const matrix = bindShape ?? [x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1];
  const faces = levels.map((level) => level.faces.map((face, at) => ({ ...face, material: String(at) })));
  const drawing: Drawing = { meshes: [{ name: "mesh", levels: faces, matrices: [matrix] }], marks: [] };
  return {
    drawing,
    captions: levels.map(({ caption }) => caption),
    switches: switchDistances(matrix.slice(0, 11)),
    hasProportions: Boolean(size ?? bindShape),
  };
}

/** A mesh from a cache or an archive. It is only drawn: nothing here saves or converts it. */
export function MeshStage({ bytes, mesh }: { bytes: Uint8Array; mesh: MeshSummary }): VNode {
  const { drawing, captions, switches, hasProportions } = useMemo(() => read(bytes, mesh), [bytes]);
  const isEmpty = drawing.meshes.every(({ levels }) => levels.flat().length === 0);
  if (isEmpty) return <p class="muted">None of its levels of detail can be drawn. High {captions[0]}.</p>;
  return (
    <>
      <ModelViewer drawing={drawing} captions={captions} switches={switches} />
      {!hasProportions && (
        <p class="muted small">This mesh does not store its proportions, so it is drawn to fill a cube.</p>
      )}
    </>
  );
}
