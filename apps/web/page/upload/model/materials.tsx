import { describeMaterials, materialLines } from "@gridlens/operations/upload/model/materials";
import type { MaterialBeside } from "@gridlens/operations/upload/record";
import type { VNode } from "preact";
import { gltfAs } from "../options.ts";

/** The materials in a model's file, with the way to their own check. */
export function Materials({ materials }: { materials: MaterialBeside[] }): VNode {
  const checkAsMaterials = (): void => {
    gltfAs.value = "material";
  };
  return (
    <section class="card stack" aria-label="Materials">
      <h2>Materials</h2>
      <p>{describeMaterials(materials)}</p>
      <ul>
        {materialLines(materials).map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
      <div class="row">
        <button type="button" onClick={checkAsMaterials}>
          Check them as materials
        </button>
      </div>
    </section>
  );
}
