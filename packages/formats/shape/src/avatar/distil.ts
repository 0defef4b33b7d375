import { GridlensError } from "@gridlens/core";
import { parseXml, type XmlElement } from "@gridlens/core/xml";
import { quote } from "../lines.ts";
import { clamp, parseDecimal } from "../numbers.ts";
import type { AttachmentRow, ChangeRow, DrivenRow, JointRow, ParamDetails, ParamRow, Vector } from "./data.ts";

function badAttribute({ name, attributes, line }: XmlElement, key: string): GridlensError {
  return new GridlensError("malformed", `<${name}> has ${quote(attributes[key] ?? "")} as its ${key}`, { line });
}

function numberOf(element: XmlElement, key: string, fallback?: number): number {
  const text = element.attributes[key];
  const value = text === undefined ? fallback : parseDecimal(text);
  if (value === undefined || value === null) throw badAttribute(element, key);
  return value;
}

/** As in the viewer, a vector that is absent or cannot be read is zero. */
function vectorOf(element: XmlElement, key: string): Vector {
  const [x, y, z] = (element.attributes[key] ?? "").trim().split(/\s+/).map(Number.parseFloat);
  const vector = [x, y, z].map((part) => (part ?? Number.NaN) + 0);
  return vector.every(Number.isFinite) ? (vector as Vector) : [0, 0, 0];
}

function descendants(element: XmlElement, name: string): XmlElement[] {
  return element.children.flatMap((child) => (child.name === name ? [child] : descendants(child, name)));
}

function rootOf(text: string, name: string): XmlElement {
  const root = parseXml(text);
  if (root.name === name) return root;
  throw new GridlensError("wrong-format", `its root element is <${root.name}>, and <${name}> is needed`);
}

function changesOf(param: XmlElement): ChangeRow[] {
  const read = (name: string, offset: string): ChangeRow[] =>
    descendants(param, name).map((each) => [
      each.attributes.name ?? "",
      vectorOf(each, "scale"),
      vectorOf(each, offset),
    ]);
  return [...read("bone", "offset"), ...read("volume_morph", "pos")];
}

function tabOf(param: XmlElement): ParamDetails["tab"] {
  const { edit_group: group, wearable } = param.attributes;
  if (group === undefined || group === "dummy") return undefined;
  // Every garment has a colour picker, and "eyes" is the name by which people know a tab of the shape.
  const id = group === "colorpicker" || group === "eyes" ? `${wearable}_color` : group;
  return [id, numberOf(param, "edit_group_order", 1000)];
}

function paramRow(param: XmlElement, repeats: XmlElement[], masked: Set<string | undefined>): ParamRow {
  const { name = "", label, sex, wearable = null, label_min, label_max } = param.attributes;
  const [min, max, group] = [
    numberOf(param, "value_min", 0),
    numberOf(param, "value_max", 1),
    numberOf(param, "group", 0),
  ];
  if (min > max) throw badAttribute(param, "value_min");
  const initial = "value_default" in param.attributes ? clamp(numberOf(param, "value_default"), min, max) : 0;
  const driven = descendants(param, "driven").map((each): DrivenRow => {
    const at = (key: string, fallback: number): number => numberOf(each, key, fallback);
    return [numberOf(each, "id"), at("min1", min), at("max1", max), at("max2", max), at("min2", max)];
  });
  const changes = repeats.flatMap(changesOf).filter(([, ...vectors]) => vectors.flat().some((part) => part !== 0));

  const details: ParamDetails = {};
  if (label && label !== name) details.label = label;
  if (sex === "female" || sex === "male") details.sex = sex;
  if (group === 0 || group === 2) {
    details.tab = tabOf(param);
    if (label_min && label_max) details.ends = [label_min, label_max];
  }
  if (driven.length > 0) details.driven = driven;
  if (changes.length > 0) details.changes = changes;
  if (masked.has(name)) details.masked = true;

  const kind = param.children.find((child) => child.name.startsWith("param_"))?.name.slice(6) ?? "unknown";
  const row: ParamRow = [numberOf(param, "id"), name, kind, wearable, group, min, max, initial];
  if (Object.keys(details).length > 0) row.push(details);
  return row;
}

export function parseLad(text: string): XmlElement {
  return rootOf(text, "linden_avatar");
}

/**
 * The ids of the params that act on each mesh at its full detail, by the mesh's type. A morph's name does not tell:
 * eight params are called "Eyeball_Size", of which each eye takes two.
 */
export function distilMeshParams(lad: XmlElement): Map<string | undefined, Set<number>> {
  const meshes = descendants(lad, "mesh").filter((mesh) => numberOf(mesh, "lod", 0) === 0);
  return new Map(
    meshes.map((mesh) => [
      mesh.attributes.type,
      new Set(descendants(mesh, "param").map((param) => numberOf(param, "id"))),
    ]),
  );
}

/** The params of `avatar_lad.xml`, by id. One that is defined for several meshes has the range of the first. */
export function distilParams(lad: string | XmlElement): ParamRow[] {
  const root = typeof lad === "string" ? parseLad(lad) : lad;
  const masked = new Set(descendants(root, "mask").map((mask) => mask.attributes.morph_name));
  const byId = new Map<number, [XmlElement, ...XmlElement[]]>();
  for (const param of descendants(root, "param")) {
    const id = numberOf(param, "id");
    if (!byId.get(id)?.push(param)) byId.set(id, [param]);
  }
  return [...byId.values()].map((repeats) => paramRow(repeats[0], repeats, masked)).sort((a, b) => a[0] - b[0]);
}

/** The attachment points of `avatar_lad.xml`. */
export function distilAttachments(lad: string): AttachmentRow[] {
  return descendants(parseLad(lad), "attachment_point").map((point) => {
    const { name = "", joint = "" } = point.attributes;
    return [name, joint, vectorOf(point, "position"), vectorOf(point, "rotation")];
  });
}

/** The bones and collision volumes of `avatar_skeleton.xml`, depth first. */
export function distilJoints(skeleton: string): JointRow[] {
  const rows: JointRow[] = [];
  const visit = (element: XmlElement, parent: number): void => {
    const isBone = element.name === "bone";
    if (!isBone && element.name !== "collision_volume") return;
    const { name = "", support } = element.attributes;
    const kind = isBone ? (support === "extended" ? "extended" : "base") : "volume";
    const extra = vectorOf(element, isBone ? "pivot" : "rot");
    const index = rows.push([name, kind, parent, vectorOf(element, "pos"), vectorOf(element, "scale"), extra]) - 1;
    for (const child of element.children) visit(child, index);
  };
  for (const top of rootOf(skeleton, "linden_skeleton").children) visit(top, -1);
  if (rows.length === 0) throw new GridlensError("malformed", "the skeleton has no bones");
  return rows;
}
