import { NULL_UUID } from "@gridlens/core";
import { parseXml, type XmlElement } from "@gridlens/core/xml";
import { type Avatar, standardAvatar } from "../avatar/avatar.ts";
import { formatVector } from "../forms/archetype/tags.ts";
import { applySplices, type Splice } from "../forms/splice.ts";
import { patchWearable } from "../forms/wearable.ts";
import { mapShapes, type ShapeFile } from "../shape.ts";
import { removeElement, setAttributes } from "../xml/splices.ts";

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;

function scrubXml(text: string): string {
  const splicesOf = (element: XmlElement): Splice[] => {
    const { name, attributes, children } = element;
    if (name === "texture") return [removeElement(text, element)];
    const values: Record<string, string> = {};
    if (name === "root" && "position" in attributes) values.position = formatVector([0, 0, 0]);
    if ("mesh_id" in attributes) values.mesh_id = NULL_UUID;
    // Singularity notes the folder of the inventory that held the shape.
    if (name === "meta" && "path" in attributes) values.path = "";
    const own = Object.keys(values).length > 0 ? [setAttributes(text, element, values)] : [];
    return [...own, ...children.flatMap(splicesOf)];
  };
  return applySplices(text, splicesOf(parseXml(text))).replace(UUID, NULL_UUID);
}

/** The creator stays, as credit. Every other UUID names someone who held the wearable, or stands in its description. */
function scrubWearable(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => (/^\s*creator_id\s/.test(line) ? line : line.replace(UUID, NULL_UUID)));
}

/**
 * A file that is fit to share: without the place where the avatar stood, and without the UUIDs of textures and meshes.
 * A wearable loses its owner, last owner and group, and keeps its creator and permissions.
 *
 * @example
 * const toShare = writeShapeFile(scrubShapeFile(readShapeFile(bytes)));
 */
export function scrubShapeFile(file: ShapeFile, avatar: Avatar = standardAvatar()): ShapeFile {
  const shapes = mapShapes(file.shapes, (shape) => ({
    ...shape,
    name: shape.name?.replace(UUID, NULL_UUID) ?? null,
    textures: [],
  }));
  const { typed: _, source, ...rest } = file;
  if (!source || source.format === "params") return { ...rest, shapes, source: null };
  const text =
    source.format === "xml" ? scrubXml(source.text) : scrubWearable(patchWearable(source.text, shapes[0], avatar));
  return { ...file, shapes, source: { format: source.format, text } };
}
