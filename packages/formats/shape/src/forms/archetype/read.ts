import { checkLimit, countOf, GridlensError, parseUuid } from "@gridlens/core";
import type { XmlElement } from "@gridlens/core/xml";
import { quote } from "../../lines.ts";
import { parseDecimal, parseWhole } from "../../numbers.ts";
import type { ReadContext, Shape, ShapeFile, ShapeParam, ShapeTexture } from "../../shape.ts";

export const ROOT_NAME = "linden_genepool";
/** The only root version that viewers import. */
export const ROOT_VERSION = "1.0";
export const PARAM_PLACE = "viewers read only a <param>, in lower case, directly inside an <archetype>";

export function childrenNamed(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((child) => child.name === name);
}

/** Elements that look like params but that no viewer reads: not directly in an archetype, or in other letter case. */
export function strayParams(root: XmlElement): XmlElement[] {
  const strays: XmlElement[] = [];
  const visit = (parent: XmlElement, holdsParams: boolean): void => {
    for (const child of parent.children) {
      if (!(holdsParams && child.name === "param") && child.name.toLowerCase() === "param") strays.push(child);
      visit(child, parent === root && child.name === "archetype");
    }
  };
  visit(root, false);
  return strays;
}

function badAttribute({ name, attributes, line }: XmlElement, key: string, needed: string): GridlensError {
  const text = attributes[key];
  const fault = text === undefined ? `has no ${key}` : `has ${quote(text)} as its ${key}, which is not ${needed}`;
  return new GridlensError("malformed", `a <${name}> ${fault}`, { line });
}

export function readParam(element: XmlElement): ShapeParam | GridlensError {
  const { attributes, line } = element;
  const [id, value] = [parseWhole(attributes.id ?? ""), parseDecimal(attributes.value ?? "")];
  if (id === null) return badAttribute(element, "id", "a whole number");
  if (value === null) return badAttribute(element, "value", "a number");
  return { id, value, u8: parseDecimal(attributes.u8 ?? "") ?? undefined, name: attributes.name, line };
}

export function readTexture(element: XmlElement): ShapeTexture | GridlensError {
  const [te, uuid] = [parseWhole(element.attributes.te ?? ""), parseUuid(element.attributes.uuid ?? "")];
  if (te === null) return badAttribute(element, "te", "a whole number");
  return uuid === null ? badAttribute(element, "uuid", "a UUID") : { te, uuid };
}

export function readArchetype(archetype: XmlElement, refuse: ReadContext["refuse"]): Shape {
  const shape: Shape = { name: archetype.attributes.name ?? null, wearable: null, params: [], textures: [] };
  for (const child of archetype.children) {
    const item = child.name === "param" ? readParam(child) : child.name === "texture" ? readTexture(child) : null;
    if (item instanceof GridlensError) refuse(item);
    else if (item && "te" in item) shape.textures.push(item);
    else if (item) shape.params.push(item);
  }
  return shape;
}

function checkVersion({ attributes: { version }, line }: XmlElement, context: ReadContext): void {
  if (version === ROOT_VERSION) return;
  const found = version === undefined ? "the root has no version" : `the root version is ${quote(version)}`;
  // Shape Mixer writes "2.0" over content of version 1.0.
  if (version === undefined || /^\s*[12](?:[.,]\d+)?\s*$/.test(version)) {
    context.warn(`${found}, and viewers import only "${ROOT_VERSION}"`);
  } else {
    context.refuse(new GridlensError("unsupported", `${found}, and only 1.0 and 2.0 are known`, { line }));
  }
}

/** The shapes of a `linden_genepool` document. */
export function readArchetypes(root: XmlElement, context: ReadContext): ShapeFile["shapes"] {
  if (root.name !== ROOT_NAME) {
    const message = `this XML is not a shape: its root is <${root.name}>, and a shape's is <${ROOT_NAME}>`;
    throw new GridlensError("wrong-format", message, { line: root.line });
  }
  checkVersion(root, context);
  const archetypes = childrenNamed(root, "archetype");
  checkLimit("archetypes", archetypes.length, "archetypes");
  const [first, ...rest] = archetypes.map((archetype) => readArchetype(archetype, context.refuse));
  if (!first) throw new GridlensError("malformed", `<${ROOT_NAME}> holds no <archetype>`, { line: root.line });
  const strays = strayParams(root);
  if (strays[0]) {
    const count = countOf(strays.length, "param is", "params are");
    context.warn(`${count} not read, from line ${strays[0].line} on: ${PARAM_PLACE}`);
  }
  return [first, ...rest];
}

/** Whether a value has a decimal comma or a typeset minus. gridlens reads both, but Firestorm takes "0,5" for 0. */
export function isMisreadNumber(text: string): boolean {
  return /[,\u2212]/.test(text);
}
