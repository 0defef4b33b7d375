import { countOf, formatCount } from "@gridlens/core";
import { describeSize, type PrimFacts } from "@gridlens/model-upload/estimate/internal";
import type { VNode } from "preact";

const LISTED = 200;

interface Props {
  prims: PrimFacts[];
  chosen: string | undefined;
  onChoose(name: string): void;
}

const weightOf = (prim: PrimFacts): number => (prim.withWeights ?? prim).downloadWeight;

/** The prims at the size of the file, the costliest first. Choosing one highlights it. */
export function Prims({ prims, chosen, onChoose }: Props): VNode {
  const listed = prims.toSorted((a, b) => weightOf(b) - weightOf(a)).slice(0, LISTED);
  return (
    <details class="card" open={prims.length <= 12}>
      <summary>
        <b>{countOf(prims.length, "prim")}</b>, at the size of the file
      </summary>
      <table class="model-prims">
        <thead>
          <tr>
            <th>Name</th>
            <th>Faces</th>
            <th>Size</th>
            <th class="number">Triangles</th>
            <th class="number">Joints</th>
            <th class="number">Download weight</th>
          </tr>
        </thead>
        <tbody>
          {listed.map((prim, index) => (
            <tr key={index}>
              <td>
                <button type="button" aria-pressed={prim.name === chosen} onClick={() => onChoose(prim.name)}>
                  {prim.name}
                </button>
              </td>
              <td>{prim.materials.join(", ")}</td>
              <td>{describeSize(prim.size)}</td>
              <td class="number">{formatCount(prim.triangles)}</td>
              <td class="number">{prim.withWeights ? prim.joints : "none"}</td>
              <td class="number">{weightOf(prim).toFixed(2)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {prims.length > LISTED && <p class="muted small">and {formatCount(prims.length - LISTED)} lighter ones</p>}
    </details>
  );
}
