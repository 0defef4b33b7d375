import { GridlensError } from "@gridlens/core";
import { parseXml } from "@gridlens/core/xml";
import { childrenNamed } from "../forms/archetype/read.ts";
import { applySplices } from "../forms/splice.ts";
import { quote } from "../lines.ts";
import { parseWhole } from "../numbers.ts";
import type { Shape, ShapeFile } from "../shape.ts";
import { removeElement } from "../xml/splices.ts";

function listOf(shapes: Shape[]): string {
  const listed = shapes.slice(0, 30).map(({ name }, index) => `${index + 1} ${quote(name?.trim() ?? "")}`);
  return listed.join(", ") + (shapes.length > listed.length ? " and more" : "");
}

/**
 * One shape of a file, by its name in any letter case or by its number from 1. A lone shape needs neither.
 *
 * @example
 * const dancer = pickShape(readShapeFile(bytes), "Dancer");
 */
export function pickShape({ shapes }: Pick<ShapeFile, "shapes">, which?: string | number): Shape {
  if (which === undefined) {
    if (shapes.length === 1) return shapes[0];
    const message = `it holds ${shapes.length} archetypes; choose one by number or name: ${listOf(shapes)}`;
    throw new GridlensError("ambiguous", message);
  }
  const key = String(which).trim().toLowerCase();
  const numbered = shapes[(parseWhole(key) ?? 0) - 1];
  const [found, another] = numbered ? [numbered] : shapes.filter(({ name }) => name?.trim().toLowerCase() === key);
  if (another)
    throw new GridlensError(
      "ambiguous",
      `several archetypes are called ${quote(key)}; give a number: ${listOf(shapes)}`,
    );
  if (!found)
    throw new GridlensError("not-found", `it has no archetype ${quote(String(which))}; it holds ${listOf(shapes)}`);
  return found;
}

/** A file without any of its shapes but the one given. */
export function keepShape(file: ShapeFile, shape: Shape): ShapeFile {
  const { source } = file;
  if (source?.format !== "xml") return { ...file, shapes: [shape] };
  const others = childrenNamed(parseXml(source.text), "archetype").filter((_, index) => file.shapes[index] !== shape);
  const text = applySplices(
    source.text,
    others.map((archetype) => removeElement(source.text, archetype)),
  );
  return { ...file, shapes: [shape], source: { format: "xml", text } };
}
