import { type Avatar, SEX_ID, standardAvatar } from "../avatar/avatar.ts";
import type { Sex } from "../avatar/data.ts";
import type { ShapeFile } from "../shape.ts";

export interface NewShapeOptions {
  /** Female unless given, as in the viewer. */
  sex?: Sex;
  name?: string;
}

/**
 * A file of one shape with every slider at its default, as the viewer's "New Shape" makes it.
 *
 * @example
 * const xml = writeShapeFile(newShapeFile({ sex: "male", name: "Sam" }));
 */
export function newShapeFile(
  { sex = "female", name = "New Shape" }: NewShapeOptions = {},
  avatar: Avatar = standardAvatar(),
): ShapeFile {
  const params = [...avatar.params.values()]
    .filter(({ isSlider, wearable }) => isSlider && wearable === "shape")
    .map(({ id, default: initial }) => ({ id, value: id === SEX_ID ? Number(sex === "male") : initial }));
  return { format: "xml", shapes: [{ name, wearable: "shape", params, textures: [] }], source: null, warnings: [] };
}
