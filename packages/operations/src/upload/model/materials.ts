// What the command and the app say about the materials in a model's file.
import { countOf, formatCount } from "@gridlens/core";
import type { MaterialBeside } from "../record.ts";

export function describeMaterials(materials: MaterialBeside[]): string {
  const fee = materials.reduce((sum, material) => sum + (material.fee ?? 0), 0);
  const own = `${materials.length === 1 ? "an upload of its" : "uploads of their"} own`;
  return `A model upload takes only the base colour of its ${countOf(materials.length, "material")}. As ${own}, the fee is L$${formatCount(fee)}, which is not in the total.`;
}

/** A line for each material that has textures or problems, those with problems first. */
export function materialLines(materials: MaterialBeside[]): string[] {
  return materials
    .map((material) => ({ ...material, problems: material.findings.filter(({ severity }) => severity !== "note") }))
    .filter(({ textures, problems }) => textures.length + problems.length > 0)
    .sort((a, b) => b.problems.length - a.problems.length)
    .map(({ name, accepted, fee, textures, problems }) => {
      const result = accepted ? `${countOf(textures.length, "texture")}, L$${fee}` : "refused";
      return [`${name}: ${result}`, ...problems.map(({ message }) => message)].join("; ");
    });
}
